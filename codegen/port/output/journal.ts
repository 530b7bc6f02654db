import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { explainFailure } from "../../files/userError";
import { STATE_FOLDER } from "./manifest";

/** A decided update. The new content of `writes[i]` is the staged file named `i`. */
export interface Journal {
  readonly writes: readonly string[];
  readonly removals: readonly string[];
}

export function stagingFolder(outDir: string): string {
  return join(outDir, STATE_FOLDER, "staged");
}

export function journalPath(outDir: string): string {
  return join(stagingFolder(outDir), "journal.json");
}

/** Moves the staged files into place. It can be repeated from any point. */
export function applyJournal(outDir: string): void {
  const { writes, removals }: Journal = JSON.parse(readFileSync(journalPath(outDir), "utf8"));
  for (const path of removals.filter((one) => !one.split(/[\\/]/).includes(".."))) {
    rmSync(join(outDir, path), { force: true });
    for (let folder = dirname(path); folder !== "." && isEmptyFolder(join(outDir, folder)); folder = dirname(folder)) {
      rmdirSync(join(outDir, folder));
    }
  }
  writes.forEach((path, index) => {
    const [staged, target] = [join(stagingFolder(outDir), `${index}`), join(outDir, path)];
    if (!existsSync(staged)) return;
    explainFailure("write", target, () => {
      mkdirSync(dirname(target), { recursive: true });
      renameSync(staged, target);
    });
  });
  rmSync(stagingFolder(outDir), { recursive: true, force: true });
}

function isEmptyFolder(path: string): boolean {
  return existsSync(path) && readdirSync(path).length === 0;
}
