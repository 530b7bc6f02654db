package org.junit.jupiter.api;

import java.lang.annotation.Inherited;
import java.util.concurrent.TimeUnit;

@Inherited
public @interface Timeout {
  enum ThreadMode { INFERRED, SAME_THREAD, SEPARATE_THREAD }

  long value();
  TimeUnit unit() default TimeUnit.SECONDS;
  ThreadMode threadMode() default ThreadMode.INFERRED;
}
