// What a build describes, whichever tool it is for.
import type { SourceTree } from "../../files/sourceTree";
import type { TestSettings } from "../testSuite";

export interface License {
  readonly name: string;
  readonly url?: string;
}

export interface Identity {
  readonly name: string;
  readonly group?: string;
  readonly version?: string;
  readonly description?: string;
  /** A user may choose any of them. */
  readonly licenses: readonly License[];
}

/** The code of a library, or of its tests. */
export interface SourceSet {
  /** The Java files. */
  readonly sources: SourceTree;
  /** Absolute paths of the sources in other languages. */
  readonly otherSources: readonly string[];
  /** By their names on the class path, and with the content that they have there. */
  readonly resources: SourceTree;
  /** The absolute paths of the folders that the resources come from. */
  readonly resourceFolders: readonly string[];
  /** The absolute path of the folder that the build copies the resources to. */
  readonly outputFolder: string;
  /** The folders of the project's other modules that it names as dependencies. */
  readonly dependencies: readonly string[];
}

/** What the build makes one jar of. */
export interface JavaModule extends Identity {
  /** Absolute. For a sources jar, the jar. */
  readonly folder: string;
  readonly encoding?: string;
  readonly main: SourceSet;
  readonly test: SourceSet;
  readonly testSettings: TestSettings;
}

export interface Build extends Identity {
  readonly modules: readonly JavaModule[];
}

/** What a reader of builds is given. */
export interface Reading {
  /** Lists a folder as a build tool does, with its dotfiles. One that is missing is empty. */
  open(folder: string): SourceTree;
  /** Notes a part of a file that is not followed. `what` is a sentence. */
  ignore(file: string, what: string): void;
}
