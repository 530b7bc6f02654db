// Where each module goes: one is the package itself, and several are npm workspaces.
import { basename, posix, resolve } from "node:path";
import { legalFilesOf } from "../input/legalFiles";
import type { JavaModule } from "../input/module";
import type { JavaProject } from "../input/project";
import { checkedName, npmName, npmVersion } from "./naming";

export const VENDOR_FOLDER = "vendor/javashim";
export const WORKSPACES_FOLDER = "packages";

/** The root of the workspaces installs these, so no workspace can have their names. */
export const TOOLS = ["@rollup/plugin-typescript", "@types/node", "jest", "rollup", "ts-jest", "tslib", "typescript"];

export interface NpmPackage {
  readonly module: JavaModule;
  readonly name: string;
  readonly version: string;
  /** Relative to the output folder. */
  readonly folder: string;
  /** Licences and notices, by their paths in the package. */
  readonly legalFiles: ReadonlyMap<string, Buffer>;
}

export interface Layout {
  /** Those of the package, or of the workspaces' root. */
  readonly name: string;
  readonly version: string;
  readonly packages: readonly NpmPackage[];
  /** The name of the workspace that holds the runtime. A package that stands alone has none, and carries its own. */
  readonly sharedRuntime?: string;
}

/** With several modules, `name` names the root and the runtime, and its scope is that of every package. */
export function layoutOf(project: JavaProject, name: string | undefined, sourcePaths: readonly string[] = []): Layout {
  if (name !== undefined) checkedName(name);
  const { modules } = project;
  const packageOf = (module: JavaModule, packageName: string, folder: string): NpmPackage => ({
    module,
    name: packageName,
    version: npmVersion(module.version),
    folder,
    // The classes that are taken from the source paths go into the first package.
    legalFiles: allLegalFiles(module, module === modules[0] ? sourcePaths : []),
  });
  if (modules.length === 1) {
    const only = packageOf(modules[0], name ?? npmName(modules[0]), ".");
    return { name: only.name, version: only.version, packages: [only] };
  }

  const scope = /^@.*\//.exec(name ?? "")?.[0];
  const base =
    name ?? npmName({ ...project, name: project.name.replace(/[-_.](parent|root|project|aggregator)$/, "") });
  const [root, sharedRuntime] = [`${base}-workspaces`, `${base}-javashim`];
  const [names, folders] = [new Set([root, sharedRuntime, ...TOOLS]), new Set<string>()];
  const packages = modules.map((module) => {
    const own = npmName(module, (plain) => names.has(plain));
    const packageName = unique(scope ? scope + posix.basename(own) : own, names);
    return packageOf(module, packageName, `${WORKSPACES_FOLDER}/${unique(posix.basename(own), folders)}`);
  });
  return { name: root, version: npmVersion(project.version ?? modules[0].version), packages, sharedRuntime };
}

function unique(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}-${count}`;
  taken.add(name);
  return name;
}

function allLegalFiles({ folder, main }: JavaModule, sourcePaths: readonly string[]): Map<string, Buffer> {
  const [files, folders] = [legalFilesOf(folder, main.resources), new Set<string>()];
  for (const place of sourcePaths.map((path) => resolve(path))) {
    const origin = unique(basename(place).replace(/(-sources)?\.jar$/, ""), folders);
    for (const [path, content] of legalFilesOf(place)) files.set(`licenses/${origin}/${path}`, content);
  }
  return files;
}

/** The path in the output folder of a path in a package. */
export function pathIn({ folder }: NpmPackage, path: string): string {
  return posix.join(folder, path);
}

/** The package that holds a file of the output. */
export function packageAt({ packages }: Layout, path: string): NpmPackage | undefined {
  return packages.find(({ folder }) => folder === "." || path.startsWith(`${folder}/`));
}

/** The packages of the modules that a module names as dependencies, of its library or of its tests. */
export function dependenciesOf({ packages }: Layout, { module }: NpmPackage, kind: "main" | "test"): NpmPackage[] {
  return packages.filter((other) => module[kind].dependencies.includes(other.module.folder));
}

/** The package itself and all that its library or its tests can use, the nearest first. */
export function packagesUsedBy(layout: Layout, own: NpmPackage, kind: "main" | "test"): NpmPackage[] {
  const used = new Set([own, ...dependenciesOf(layout, own, "main"), ...dependenciesOf(layout, own, kind)]);
  for (const one of used) for (const other of dependenciesOf(layout, one, "main")) used.add(other);
  return [...used];
}
