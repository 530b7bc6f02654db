import type { Diagnostic } from "../diagnostic";

/** How to lower. */
export interface LowerOptions {
  /** Whether `Byte`'s parsing refuses a leading `+` (`classpath`, the default) or accepts it. */
  readonly profile?: "classpath" | "openjdk";
  /** Throw Java's exceptions for a bad array index or a negative size. On by default. */
  readonly boundsChecks?: boolean;
  /** Paths of modules whose own aliases (`type byte = number`…) mean Java's primitives. */
  readonly primitiveModules?: readonly string[];
  /** Path of the `tsconfig.json` that gives `paths`, `lib` and the like, or whose `references` do. */
  readonly tsconfig?: string;
}

/** The kinds of place that the pass rewrites. */
export type SiteKind =
  | "cast"
  | "conversion"
  | "boxing"
  | "unboxing"
  | "arithmetic"
  | "compound-assignment"
  | "string-conversion"
  | "literal"
  | "array"
  | "default-value"
  | "bounds-check"
  | "call"
  | "exception";

/** A source map, version 3. */
export interface SourceMap {
  version: 3;
  file: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** The outcome for one file. */
export interface LoweredFile {
  /** Absolute, with forward slashes. */
  readonly path: string;
  /** The text that was read. */
  readonly source: string;
  /** The lowered text. It is `source` for a file that passes through or has an error. */
  readonly code: string;
  /** Leads from `code` to `source`. Computed when first read. */
  readonly map: SourceMap;
  readonly diagnostics: readonly Diagnostic[];
  /** How many places of each kind were rewritten. */
  readonly sites: Readonly<Partial<Record<SiteKind, number>>>;
}

/** The outcome for a set of files. */
export interface LowerResult {
  readonly files: readonly LoweredFile[];
  /** The diagnostics of all the files. */
  readonly diagnostics: readonly Diagnostic[];
}
