// All modules are converted as one program, with relative imports. Those that leave their package get its name.
import { posix } from "node:path";
import { ts } from "ts-morph";
import type { OutputFile } from "../../files/writeFiles";
import { applyEdits } from "../../pass/edits/textEdit";
import { type Layout, type NpmPackage, packageAt, pathIn } from "./layout";
import { specifierOf } from "./modules";
import { RESOURCES_MODULE } from "./resources";

/** Under this path, which no Java package can have, a workspace exports each of its modules to the others. */
export const INTERNAL_PATH = "internal-modules";

export interface Linked {
  readonly files: readonly OutputFile[];
  /** The packages that the library of each package imports. */
  readonly imported: ReadonlyMap<NpmPackage, ReadonlySet<NpmPackage>>;
}

/** No line moves, so the tables of lines stay right. */
export function linkPackages(layout: Layout, modules: readonly OutputFile[]): Linked {
  const imported = new Map(layout.packages.map((one) => [one, new Set<NpmPackage>()]));
  if (!layout.sharedRuntime) return { files: modules, imported };
  const files = modules.map(({ path, content }) => {
    if (!path.endsWith(".ts")) return { path, content };
    const home = packageAt(layout, path);
    const relinked = (specifier: string): string => {
      const target = posix.join(posix.dirname(path), specifier);
      // The front end knows of one module of resources, and each package has its own.
      if (`${target}.ts` === RESOURCES_MODULE)
        return specifierOf(path, pathIn(home ?? layout.packages[0], RESOURCES_MODULE));
      const owner = packageAt(layout, target);
      if (!owner || owner === home || !target.startsWith(pathIn(owner, "src/"))) return specifier;
      if (home && path.startsWith(pathIn(home, "src/"))) imported.get(home)!.add(owner);
      return `${owner.name}/${INTERNAL_PATH}/${posix.relative(pathIn(owner, "src"), target)}`;
    };
    const code = content.toString();
    const edits = ts
      .preProcessFile(code)
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName, pos }) => ({ start: pos + 1, end: pos + 1 + fileName.length, text: relinked(fileName) }));
    return { path, content: applyEdits(code, edits).text };
  });
  return { files, imported };
}
