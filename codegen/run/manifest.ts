import type { FileOptions } from "../pass/fileOptions";

export type Format = "module" | "commonjs";

/** A module, ready for Node. */
export interface LoadedModule {
  readonly format: Format;
  readonly source: string;
  /** For each specifier in its text, the URL of the TypeScript that it means, or null to leave it to Node. */
  readonly imports?: Readonly<Record<string, string | null>>;
}

/** What the module hooks of a process are told. */
export interface Loading {
  /** For TypeScript that is loaded and is not among `modules`. */
  readonly options: FileOptions;
  /** If it is installed. Its `main` names a folder, which `import` would warn about on stderr. */
  readonly jreeUrl?: string;
  /** By URL. */
  readonly modules: Readonly<Record<string, LoadedModule>>;
}

/** What the process that runs a program is told. */
export interface Manifest extends Loading {
  readonly entryUrl: string;
  /** The class path of converted Java, in its order. */
  readonly resourceFolders?: readonly string[];
  readonly mainClass?: string;
  /** Of `mainClass`, if that is converted Java. */
  readonly mainMethod?: { readonly name: string; readonly isStatic: boolean; readonly takesArguments: boolean };
}
