import type { FileOptions } from "../pass/fileOptions";
import type { FilePattern } from "./fileFilter";

/** The options of a bundler's plugin. */
export interface PluginOptions extends FileOptions {
  /** The files to lower. By default, every TypeScript file. */
  readonly include?: FilePattern;
  /** The files to leave to JavaScript's rules. */
  readonly exclude?: FilePattern;
}
