package org.junit.experimental.runners;

public class Enclosed {}
