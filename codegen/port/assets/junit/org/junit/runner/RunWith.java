package org.junit.runner;

import java.lang.annotation.Inherited;
import org.junit.internal.engine.Engine;
import org.junit.internal.engine.vintage.VintageClass;

@Inherited
@Engine(VintageClass.class)
public @interface RunWith {
  Class<?> value();
}
