package org.junit.jupiter.api.condition;

import org.junit.internal.engine.Running;

public enum OS {
  AIX, FREEBSD, LINUX, MAC, OPENBSD, SOLARIS, WINDOWS, OTHER;

  public static OS current() { return valueOf(Running.host.operatingSystem()); }
  public boolean isCurrentOs() { return this == current(); }
}
