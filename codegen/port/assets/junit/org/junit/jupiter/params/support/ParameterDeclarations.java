package org.junit.jupiter.params.support;

public interface ParameterDeclarations {}
