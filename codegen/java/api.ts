import type { Diagnostic } from "../diagnostic";
import type { SourceTree } from "../files/sourceTree";
import type { LowerOptions, SourceMap } from "../pass/api";
import type { NamedClass } from "./classPath/namedClasses";
import type { Blocked } from "./translate/gaps";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "./types/index";

/** Java sources, and the folder that their modules go to. */
export interface JavaRoot {
  readonly tree: SourceTree;
  readonly outFolder?: string;
  /** Whether private members must stay within reach of code that is written later. */
  readonly exposed?: boolean;
  /** That of its files, in place of the one for the whole conversion. */
  readonly encoding?: string;
  /** Its resources, in which `META-INF/services` is read. */
  readonly resources?: readonly SourceTree[];
  /** Among several modules, a name for this root, and then those of the roots that it depends on. */
  readonly classPath?: readonly string[];
  /** Whether only what others use is converted. */
  readonly onDemand?: boolean;
  /** Whether it has only a part of the library that it stands for. What it lacks is then missing, and no mistake. */
  readonly isSubset?: boolean;
}

/** Every Java file below `root` or in `roots`, or else the file `entry` and those that it uses. */
export type JavaInput =
  { readonly root: string } | { readonly roots: readonly JavaRoot[] } | { readonly entry: string };

/** `profile` defaults to `openjdk`, and `boundsChecks` to true. */
export interface ConvertSettings extends Pick<LowerOptions, "profile" | "boundsChecks"> {
  readonly encoding?: string;
  /** Folders or jars with more sources, of which only what is used is converted. */
  readonly sourcePaths?: readonly string[];
  /** Folders with files that take the place of classes of the same name, or supply missing ones. */
  readonly replace?: readonly string[];
  /** Patterns for the classes that reflection may ask for, though the text does not show it. */
  readonly reflect?: readonly string[];
  /** What cannot be converted throws when it is reached, and is no error. */
  readonly partial?: boolean;
  /** Whether to check the result with TypeScript, which it is by default. */
  readonly typeCheck?: boolean;
  /** Whether `assert` statements become code, which `enableAssertions` of the runtime turns on. */
  readonly assertions?: boolean;
  /** The module to load before a resource is asked for. */
  readonly resourcesModule?: string;
  readonly onProgress?: (done: number, total: number, javaPath: string) => void;
}

export type ConvertOptions = JavaInput & ConvertSettings;

export interface ConvertedFile {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly javaPath: string;
  /** The Java, as it was read. */
  readonly java: string;
  readonly code: string;
  /** Leads from `code` to the Java. Computed when read. */
  readonly map: SourceMap;
}

/** The class whose `main` runs. */
export interface MainClass {
  /** That of its module. */
  readonly path: string;
  readonly exportName: string;
  readonly javaName: string;
  /** How its `main` is called (JLS 12.1.4). */
  readonly method?: { readonly name: string; readonly isStatic: boolean; readonly takesArguments: boolean };
}

/** One place that cannot be converted. */
export interface Cause {
  readonly code: string;
  /** The same text for the same missing thing. */
  readonly cause: string;
  readonly file: string;
  readonly line: number;
  /** A `file` is left out whole. For `nothing`, the code runs, but TypeScript does not check its module. */
  readonly blocks: {
    readonly kind: Blocked | "file" | "nothing";
    readonly className: string;
    readonly member?: string;
  };
  /** The module of the JDK that has the missing class. */
  readonly jdkModule?: string;
  /** The members outside tests that reach any place of this cause. */
  readonly affected?: readonly AffectedMember[];
}

export interface AffectedMember {
  readonly className: string;
  /** As in `size`, `get(int)` or `new Reader(String)`. */
  readonly member: string;
  /** Whether each use of it throws. */
  readonly isCertain: boolean;
  /** Whether it is a part of the library's API. */
  readonly isPublic: boolean;
}

export type Origin = "root" | "sourcePath" | "replace";

/** A top-level or member class. */
export interface ConvertedClass {
  readonly symbol: ClassSymbol;
  readonly javaName: string;
  /** That of its module. */
  readonly path: string;
  readonly exportName: string;
  /** False for an interface that is a mere type. */
  readonly isValue: boolean;
  readonly isPublic: boolean;
  readonly origin: Origin;
}

/** Spells uses of converted members in lowered TypeScript. The arguments must be Java's values already. */
export interface Spelling {
  /** `runtime` gives the local name of one of the runtime's exports. */
  construct(
    constructor: MethodSymbol,
    classValue: string,
    args: readonly string[],
    outer: string | undefined,
    runtime: (name: string) => string,
  ): string;
  /** `target` is the instance, or for a static member the class. */
  call(method: MethodSymbol, target: string, args: readonly string[]): string;
  field(field: FieldSymbol, target: string): string;
}

export interface Conversion {
  /** Empty after an error. */
  readonly files: readonly ConvertedFile[];
  /** Placed in the Java. */
  readonly diagnostics: readonly Diagnostic[];
  readonly causes: readonly Cause[];
  readonly classes: readonly ConvertedClass[];
  readonly spelling: Spelling;
  /** The class path of an `entry`, in its order. */
  readonly resourceFolders: readonly string[];
  /** The classes that code of another output folder may ask for by name, and so cannot register itself. */
  readonly namedApart: readonly NamedClass[];
  /** For an `entry` that has one. */
  readonly main?: MainClass;
}
