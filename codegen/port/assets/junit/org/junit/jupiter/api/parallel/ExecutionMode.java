package org.junit.jupiter.api.parallel;

public enum ExecutionMode { SAME_THREAD, CONCURRENT }
