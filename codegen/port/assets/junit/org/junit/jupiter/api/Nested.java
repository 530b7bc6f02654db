package org.junit.jupiter.api;

import org.junit.internal.engine.Engine;
import org.junit.internal.engine.jupiter.JupiterClass;

@Engine(JupiterClass.class)
public @interface Nested {}
