package org.junit.jupiter.params;

import java.lang.annotation.Inherited;
import org.junit.internal.engine.Engine;
import org.junit.internal.engine.jupiter.JupiterClass;

@Inherited
@Engine(JupiterClass.class)
public @interface ParameterizedClass {
  String name() default "{default_display_name}";
  boolean allowZeroInvocations() default false;
}
