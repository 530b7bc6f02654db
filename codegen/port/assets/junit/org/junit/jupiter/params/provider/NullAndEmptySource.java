package org.junit.jupiter.params.provider;

import java.lang.annotation.Inherited;

@Inherited
@NullSource
@EmptySource
public @interface NullAndEmptySource {}
