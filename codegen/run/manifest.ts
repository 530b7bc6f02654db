/** A module, ready for Node. */
export interface LoadedModule {
  readonly format: "module" | "commonjs";
  readonly source: string;
  /** The URLs of the specifiers that only the compiler can resolve, such as those of `paths`. */
  readonly aliases: Readonly<Record<string, string>>;
}

/** What the process that runs a program is told. */
export interface Manifest {
  readonly entryUrl: string;
  readonly mainClass?: string;
  /** Of the runtime's build, with a final slash. */
  readonly runtimeUrl: string;
  /** If it is installed. Its `main` names a folder, which `import` would warn about on stderr. */
  readonly jreeUrl?: string;
  /** By URL. */
  readonly modules: Readonly<Record<string, LoadedModule>>;
}
