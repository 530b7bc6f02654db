package org.junit.internal.engine;

/** A test or a group of tests, as Jest will show it. test/junit/Report.ts implements it. */
public interface Report {
  Report addTest(String title);

  Report addGroup(String title);

  /** If the action fails for a group, so do those of its tests that have not run. */
  void run(Action action);

  void skip();
}
