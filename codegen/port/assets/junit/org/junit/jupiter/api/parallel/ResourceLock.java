package org.junit.jupiter.api.parallel;

public @interface ResourceLock {
  String value();
  ResourceAccessMode mode() default ResourceAccessMode.READ_WRITE;
}
