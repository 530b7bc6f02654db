import { lstatSync } from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { followLinks, kindOf, listFolder } from "./observe";

export { kindOf };

export interface FoundFile {
  /** Absolute. */
  readonly path: string;
  /** From the folder that was given, or the bare name of a file that was given. */
  readonly relativePath: string;
}

export function isTypeScript(path: string): boolean {
  return /\.([cm]?ts|tsx)$/i.test(path);
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.[cm]?ts$/i.test(path);
}

/** The files given, and those with an accepted name in the folders given. Each real file comes once. */
export function findFiles(
  inputs: readonly string[],
  accepts: (name: string) => boolean,
  skippedFolders: readonly string[] = [],
): FoundFile[] {
  const found = new Map<string, FoundFile>();
  const add = (path: string, relativePath: string): void => {
    const real = followLinks(path);
    if (!found.has(real)) found.set(real, { path, relativePath });
  };
  for (const input of inputs.map((path) => resolve(path))) {
    if (kindOf(input) !== "folder") add(input, basename(input));
    else
      for (const path of walk(input, skippedFolders).files) {
        if (accepts(basename(path))) add(path, relative(input, path));
      }
  }
  return [...found.values()];
}

function isHiddenOrInstalled(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

/**
 * What is below `root`, by default but for node_modules and hidden entries. Links are followed last, so that a
 * file keeps its own name, and never into a folder already seen or one above `root`, so that loops end.
 */
export function walk(
  root: string,
  skippedFolders: readonly string[] = [],
  skipsName = isHiddenOrInstalled,
): { files: string[]; folders: string[] } {
  const files: string[] = [];
  const folders: string[] = [];
  const links: string[] = [];
  const realRoot = followLinks(root);
  const seen = new Set(skippedFolders.filter((path) => kindOf(path) === "folder").map((path) => followLinks(path)));
  seen.delete(realRoot);
  const visit = (folder: string): void => {
    const real = followLinks(folder);
    if (seen.has(real) || (real !== realRoot && isWithin(real, realRoot))) return;
    seen.add(real);
    folders.push(folder);
    for (const name of listFolder(folder)) {
      if (skipsName(name)) continue;
      const path = join(folder, name);
      const kind = kindOf(path);
      if (kind && lstatSync(path).isSymbolicLink()) links.push(path);
      else if (kind === "folder") visit(path);
      else if (kind === "file") files.push(path);
    }
  };
  visit(root);
  for (const link of links) {
    const kind = kindOf(link);
    if (kind === "folder") visit(link);
    else if (kind === "file") files.push(link);
  }
  return { files, folders };
}

/** Whether a file belongs to an installed package. */
export function isInPackage(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

/** Whether `path` is `folder` or lies below it. Both are absolute. */
export function isWithin(folder: string, path: string): boolean {
  return join(path, sep).startsWith(join(folder, sep));
}
