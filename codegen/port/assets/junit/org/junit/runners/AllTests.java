package org.junit.runners;

public final class AllTests {}
