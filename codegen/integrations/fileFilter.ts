import { isAbsolute, relative, sep } from "node:path";
import picomatch from "picomatch";

/** Globs, which are relative to the project's root, or regular expressions, which see the absolute path. */
export type FilePattern = string | RegExp | readonly (string | RegExp)[];

export function matches(pattern: FilePattern, root: string, path: string): boolean {
  const withSlashes = (text: string): string => text.split(sep).join("/");
  return [pattern].flat().some((one) => {
    if (typeof one !== "string") return withSlashes(path).search(one) >= 0;
    const isAnywhere = isAbsolute(one) || one.startsWith("**");
    return picomatch.isMatch(withSlashes(isAnywhere ? path : relative(root, path)), withSlashes(one), { dot: true });
  });
}
