import { type Stats, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { kindOf } from "./findFiles";

/** The state of files when they were read, and the files that were looked for in vain. */
export class FileStamps {
  private readonly stamps = new Map<string, string>();
  /** By folder, whose stamp changes when a file comes. */
  private readonly absences = new Map<string, { stamp?: string; readonly paths: Set<string> }>();

  /** Every file that was read. */
  get files(): string[] {
    return [...this.stamps.keys()];
  }

  /** Every file that was looked for in vain. */
  get absentFiles(): string[] {
    return [...this.absences.values()].flatMap(({ paths }) => [...paths]);
  }

  /** To be called before a file is read. The first state counts, until `takeChanges` has reported another. */
  note(path: string): void {
    const file = resolve(path);
    if (!this.stamps.has(file)) this.stamps.set(file, stampOf(file));
  }

  noteAbsent(path: string): void {
    const file = resolve(path);
    const { paths = new Set<string>() } = this.absences.get(dirname(file)) ?? {};
    if (!paths.has(file)) this.absences.set(dirname(file), { paths: paths.add(file) });
  }

  isCurrent(path: string): boolean {
    return this.stamps.get(resolve(path)) === stampOf(path);
  }

  /** The files that have changed or gone since they were read, or since the last call. */
  takeChanges(): Set<string> {
    const changed = new Set(this.files.filter((path) => !this.isCurrent(path)));
    for (const path of changed) this.stamps.set(path, stampOf(path));
    return changed;
  }

  /** Whether a file that was looked for is there now. */
  hasArrivals(): boolean {
    for (const [folder, absence] of this.absences) {
      const stamp = stampOf(folder);
      if (stamp === absence.stamp) continue;
      if (stamp !== MISSING && [...absence.paths].some((path) => kindOf(path))) return true;
      absence.stamp = stamp;
    }
    return false;
  }
}

const MISSING = "missing";

function stampOf(path: string): string {
  let stats: Stats | undefined;
  try {
    stats = statSync(path, { throwIfNoEntry: false });
  } catch {
    // What cannot be reached is as good as missing.
  }
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : MISSING;
}
