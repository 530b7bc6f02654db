import { existsSync, mkdtempSync, rmdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isWithin } from "./findFiles";
import { displayPath, explainFailure, UserError } from "./userError";
import { type OutputFile, realPathOf, writeFiles } from "./writeFiles";

/** Writes files, whose paths are relative, below `outDir`, once `checkOutputs` allows it. Returns those that changed. */
export function writeToOutDir(outDir: string, files: readonly OutputFile[], inputs: readonly string[]): string[] {
  checkOutputs(
    outDir,
    files.map(({ path }) => path),
    inputs,
  );
  return writeFiles(files.map(({ path, content }) => ({ path: join(outDir, path), content })));
}

/** Throws if an output would land outside `outDir`, on one of the `inputs`, or on another output. */
export function checkOutputs(outDir: string, relativePaths: readonly string[], inputs: readonly string[]): void {
  const realOutDir = realPathOf(outDir);
  const realInputs = new Set(inputs.map(realPathOf));
  const taken = new Map<string, string>();
  for (const path of relativePaths.map((relativePath) => join(outDir, relativePath))) {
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
    const folded = real.normalize().toLowerCase();
    const other = taken.get(folded);
    if (other === real) {
      throw new UserError(
        `two inputs would both be written to ${displayPath(path)}`,
        "Name the folder that holds both, so that their paths differ.",
      );
    }
    if (other !== undefined && ignoresCase(realOutDir)) {
      throw new UserError(
        `${displayPath(other)} and ${displayPath(path)} would be one file, since names there ignore case`,
        "Rename one of the inputs, or choose an --out-dir where case counts.",
      );
    }
    taken.set(folded, real);
  }
}

/** Asks the file system that holds a folder, or will hold it. */
function ignoresCase(folder: string): boolean {
  if (!existsSync(folder)) return ignoresCase(dirname(folder));
  const probe = explainFailure("write", folder, () => mkdtempSync(join(folder, ".javashim-case-")));
  try {
    return existsSync(join(folder, basename(probe).toUpperCase()));
  } finally {
    rmdirSync(probe);
  }
}
