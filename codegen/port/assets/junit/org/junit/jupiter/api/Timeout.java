package org.junit.jupiter.api;

import java.util.concurrent.TimeUnit;

public @interface Timeout {
  long value();
  TimeUnit unit() default TimeUnit.SECONDS;
  /** There is one thread, so every mode lets the test finish, and fails it afterwards. */
  ThreadMode threadMode() default ThreadMode.INFERRED;

  enum ThreadMode { INFERRED, SAME_THREAD, SEPARATE_THREAD }
}
