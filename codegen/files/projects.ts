import { dirname, join, resolve } from "node:path";
import { ts } from "ts-morph";
import type { FileStamps } from "./fileStamps";
import { isDeclarationFile, isInPackage, isTypeScript, isWithin, kindOf } from "./findFiles";
import { readTsconfig, type Tsconfig } from "./tsconfig";

/** Finds the tsconfig that governs each file, as an editor does. Each is read once. */
export class Projects {
  /** The one that was named, or else the nearest above the start. */
  readonly root: Tsconfig | undefined;
  private readonly configs = new Map<string, Tsconfig>();
  private readonly members = new Map<Tsconfig, ReadonlySet<string>>();
  private readonly nearestByFolder = new Map<string, Tsconfig | undefined>();

  constructor(
    private readonly named: string | undefined,
    start: string,
    private readonly stamps?: FileStamps,
  ) {
    const folder = kindOf(start) === "folder" ? resolve(start) : dirname(resolve(start));
    this.root = named === undefined ? this.nearest(folder) : this.read(named);
  }

  /** The project that includes a file: the nearest or named one, or one that this refers to. */
  of(path: string): Tsconfig | undefined {
    const file = resolve(path);
    const top = (this.named === undefined && !isInPackage(file) && this.nearest(dirname(file))) || this.root;
    if (!top || top.references.length === 0) return top;
    const family = this.withReferences(top);
    return (
      family.find((config) => this.members.get(config)!.has(file)) ??
      // A project that only lists others has no options to speak of.
      family.find((config) => config.fileNames.length > 0 && isWithin(dirname(config.path), file)) ??
      top
    );
  }

  /** A project, and those that it refers to, directly or not. */
  withReferences(top: Tsconfig | undefined = this.root): Tsconfig[] {
    const family = new Set(top && [top]);
    for (const { references } of family) for (const path of references) if (kindOf(path)) family.add(this.read(path));
    return [...family];
  }

  /** The source of each declaration file that building the projects which `top` refers to would write. */
  sourcesByOutput(top: Tsconfig | undefined): Map<string, string> {
    const pairs = this.withReferences(top).flatMap(({ options, fileNames }) => {
      const sources = fileNames.filter((name) => isTypeScript(name) && !isDeclarationFile(name));
      const project = { options, fileNames: [...fileNames], errors: [] };
      return (options.composite ? sources : []).flatMap((source) =>
        ts
          .getOutputFileNames(project, source, false)
          .flatMap((output) => (isDeclarationFile(output) ? [[resolve(output), source] as const] : [])),
      );
    });
    return new Map(pairs);
  }

  private nearest(folder: string): Tsconfig | undefined {
    if (!this.nearestByFolder.has(folder)) {
      const path = join(folder, "tsconfig.json");
      const isThere = kindOf(path) === "file";
      if (!isThere) this.stamps?.noteAbsent(path);
      const found = isThere ? this.read(path) : dirname(folder) === folder ? undefined : this.nearest(dirname(folder));
      this.nearestByFolder.set(folder, found);
    }
    return this.nearestByFolder.get(folder);
  }

  private read(path: string): Tsconfig {
    const key = resolve(path);
    if (!this.configs.has(key)) {
      this.stamps?.note(key);
      const config = readTsconfig(path);
      for (const file of config.configFiles) this.stamps?.note(file);
      this.configs.set(key, config);
      this.members.set(config, new Set(config.fileNames.map((name) => resolve(name))));
    }
    return this.configs.get(key)!;
  }
}
