import type { LowerOptions } from "./api";

/** How to read files, and how to lower them. */
export interface FileOptions extends LowerOptions {
  /** The encoding of files that are not UTF-8 and have no byte-order mark. */
  readonly encoding?: string;
}
