package org.junit.runners;

public class BlockJUnit4ClassRunner {}
