package org.junit.jupiter.api.io;

public @interface TempDir {
  CleanupMode cleanup() default CleanupMode.DEFAULT;
}
