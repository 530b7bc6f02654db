import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { ts } from "ts-morph";
import type { LoweredFile } from "./api";
import { Workspace } from "./workspace";
import { importCandidates } from "../files/importCandidates";
import type { FileOptions } from "./fileOptions";
import { isDeclarationFile, kindOf } from "../files/findFiles";
import { readSourceText } from "../files/readSource";
import { nearestTsconfig, readTsconfig, type Tsconfig } from "../files/tsconfig";
import { UserError } from "../files/userError";

interface Lowering {
  readonly file: LoweredFile;
  dependencies?: readonly string[];
}

/**
 * A workspace over files that change, for commands and build tools. It keeps each result until `refresh`
 * finds that the file, or one that it depends on, is not what was read.
 */
export class LiveWorkspace {
  private workspace!: Workspace;
  private config?: Tsconfig;
  /** The state of each file when it was read. */
  private readonly stamps = new Map<string, string>();
  private readonly lowerings = new Map<string, Lowering>();

  /** Without a `tsconfig` in the options, the nearest one above `start` applies. */
  constructor(
    private readonly options: FileOptions,
    private readonly start: string,
  ) {
    this.open();
  }

  get tsconfig(): Tsconfig | undefined {
    return this.config;
  }

  get compilerOptions(): ts.CompilerOptions {
    return this.config?.options ?? {};
  }

  /** Every file that has been read. */
  get knownFiles(): string[] {
    return [...this.stamps.keys()];
  }

  /** Announces files, so that the program is built once for all of them. */
  add(paths: readonly string[]): void {
    this.workspace.add([...paths]);
  }

  /** The results, in the order of `paths`. A result is the same object for as long as it is current. */
  lower(paths: readonly string[]): LoweredFile[] {
    const missing = paths.map((path) => resolve(path)).filter((path) => !this.lowerings.has(path));
    if (missing.length > 0) {
      this.workspace.add(missing);
      for (const file of this.workspace.lower(missing).files) this.lowerings.set(resolve(file.path), { file });
    }
    return paths.map((path) => this.lowerings.get(resolve(path))!.file);
  }

  /** Lowers text that a build tool holds for a file, which need not be what is on disk. */
  lowerText(path: string, text: string): LoweredFile {
    const absolute = resolve(path);
    if (this.lowerings.get(absolute)?.file.source !== text) {
      this.lowerings.delete(absolute);
      if (!this.stamps.has(absolute)) this.stamps.set(absolute, stampOf(absolute));
      this.workspace.setText(absolute, text);
    }
    return this.lower([absolute])[0];
  }

  /** What a file imports, directly or not, types included. */
  importsOf(path: string): string[] {
    return this.workspace.dependenciesOf(path).map((dependency) => resolve(dependency));
  }

  /** The files whose change can change the result for `path`. */
  dependenciesOf(path: string): readonly string[] {
    const lowering = this.lowerings.get(resolve(path));
    const found = lowering?.dependencies ?? [...this.importsOf(path), ...this.globalFiles()];
    if (lowering) lowering.dependencies = found;
    return found;
  }

  resolveImport(specifier: string, importer: string): string | undefined {
    return this.workspace.resolveImport(specifier, importer);
  }

  isStale(): boolean {
    return this.changedFiles().size > 0;
  }

  /** Forgets what changed on disk, and the results that rest on it. */
  refresh(): void {
    const changed = this.changedFiles();
    const configChanged = this.config?.configFiles.some((path) => changed.has(resolve(path)));
    if (configChanged || this.awaitsImport) this.open();
    else if (changed.size > 0) this.forget(changed);
  }

  /** Starts afresh, as is needed when files come or go, since imports may then resolve differently. */
  open(): void {
    const { tsconfig = nearestTsconfig(this.start), encoding, primitiveModules, profile, boundsChecks } = this.options;
    this.config = tsconfig === undefined ? undefined : readTsconfig(tsconfig);
    this.lowerings.clear();
    this.stamps.clear();
    for (const path of this.config?.configFiles ?? []) this.stamps.set(resolve(path), stampOf(path));
    this.workspace = new Workspace({
      profile,
      boundsChecks,
      tsconfig: this.config?.path,
      primitiveModules: primitiveModules?.map(findModule),
      readFile: (path) => {
        this.stamps.set(resolve(path), stampOf(path));
        return readSourceText(path, encoding);
      },
    });
  }

  /** A file that was not found has no stamp, yet may be there now. */
  private get awaitsImport(): boolean {
    return [...this.lowerings.values()].some(({ file }) =>
      file.diagnostics.some(({ code }) => code === "missing-import"),
    );
  }

  private changedFiles(): Set<string> {
    return new Set([...this.stamps].filter(([path, stamp]) => stampOf(path) !== stamp).map(([path]) => path));
  }

  private forget(changed: ReadonlySet<string>): void {
    const stale = [...this.lowerings.keys()].filter(
      (path) => changed.has(path) || this.dependenciesOf(path).some((dependency) => changed.has(dependency)),
    );
    for (const path of stale) this.lowerings.delete(path);
    for (const path of changed) {
      this.stamps.set(path, stampOf(path));
      this.workspace.invalidate(path);
    }
  }

  private globalFiles(): string[] {
    const declarations = this.config?.fileNames.filter(isDeclarationFile) ?? [];
    const ambient = declarations.flatMap((path) => [path, ...this.importsOf(path)]);
    return [...ambient, ...(this.config?.configFiles ?? [])].map((path) => resolve(path));
  }
}

function stampOf(path: string): string {
  if (!kindOf(path)) return "missing";
  const { ino, size, mtimeMs, ctimeMs } = statSync(path);
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

/** A module of primitive aliases may be named as an import would name it. */
function findModule(name: string): string {
  const candidates = [name, ...importCandidates(`./${name}`, resolve("importer")), `${name}.d.ts`];
  const path = candidates.find((candidate) => kindOf(candidate) === "file");
  if (path) return resolve(path);
  throw new UserError(`cannot find the module of primitives ${name}`, "Give the path of the file with your aliases.");
}
