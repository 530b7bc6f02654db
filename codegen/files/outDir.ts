import { join } from "node:path";
import { isWithin } from "./findFiles";
import { displayPath, UserError } from "./userError";
import { type OutputFile, realPathOf, writeFiles } from "./writeFiles";

/**
 * Writes files, whose paths are relative, below `outDir`. Writes nothing if one would land outside it, on one of
 * the `inputs`, or on another output. Returns the paths that changed.
 */
export function writeToOutDir(outDir: string, files: readonly OutputFile[], inputs: readonly string[]): string[] {
  const realOutDir = realPathOf(outDir);
  const realInputs = new Set(inputs.map(realPathOf));
  const taken = new Set<string>();
  const placed = files.map(({ path, content }) => ({ path: join(outDir, path), content }));
  for (const { path } of placed) {
    const real = realPathOf(path);
    if (realInputs.has(real)) {
      throw new UserError(
        `the output would overwrite the input ${displayPath(path)}`,
        "Choose another --out-dir, or use --write to lower in place.",
      );
    }
    if (!isWithin(realOutDir, real)) {
      throw new UserError(
        `${displayPath(path)} leads outside the output folder, to ${real}`,
        "Remove the symbolic link, or choose another --out-dir.",
      );
    }
    if (taken.has(real)) {
      throw new UserError(
        `two inputs would both be written to ${displayPath(path)}`,
        "Name the folder that holds both, so that their paths differ.",
      );
    }
    taken.add(real);
  }
  return writeFiles(placed);
}
