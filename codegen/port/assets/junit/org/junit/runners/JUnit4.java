package org.junit.runners;

public final class JUnit4 {}
