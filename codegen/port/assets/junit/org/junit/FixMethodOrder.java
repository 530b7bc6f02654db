package org.junit;

import java.lang.annotation.Inherited;
import org.junit.runners.MethodSorters;

@Inherited
public @interface FixMethodOrder {
  MethodSorters value() default MethodSorters.DEFAULT;
}
