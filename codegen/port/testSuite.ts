import type { SourceTree } from "../files/sourceTree";

/** How the build runs tests: Surefire's configuration, or that of Gradle's `test` task. */
export interface TestSettings {
  /** Whether the build's patterns hand a class, given by its binary name, to JUnit. */
  runsClass(binaryName: string): boolean;
  /** JUnit 5's tag expressions or the names of JUnit 4's categories. A test runs if one matches, or there is none. */
  readonly groups: readonly string[];
  /** The same, for tests that do not run. */
  readonly excludedGroups: readonly string[];
  /** Paths in them are relative to the working folder. JUnit's configuration parameters are among them. */
  readonly systemProperties: Readonly<Record<string, string>>;
  readonly enablesAssertions: boolean;
}

/** The tests of one module. Paths of the output are relative to the output folder. */
export interface TestSuite extends TestSettings {
  /** What the paths of Java files in messages are relative to. */
  readonly root: string;
  readonly sources: SourceTree;
  /** Test sources in other languages than Java, relative to `root`. */
  readonly otherSources: readonly string[];
  /** The test resources, by their names on the class path. */
  readonly resources: SourceTree;
  /** Where the converted tests are, such as `test` or `packages/core/test`. */
  readonly outFolder: string;
  /** The copy of the module's folder, in which the tests run. It is missing if they have no files. */
  readonly workingFolder: string;
  /** The folders of test resources, in the order of the class path. */
  readonly resourceFolders: readonly string[];
  /** The module that adds the library's resources, which come after those. */
  readonly resourcesModule: string;
}
