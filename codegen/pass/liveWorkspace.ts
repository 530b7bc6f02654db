import { resolve } from "node:path";
import type { ts } from "ts-morph";
import { FileStamps } from "../files/fileStamps";
import { isDeclarationFile, isTypeScript, kindOf } from "../files/findFiles";
import { importCandidates } from "../files/importCandidates";
import { Projects } from "../files/projects";
import { readSourceText } from "../files/readSource";
import type { Tsconfig } from "../files/tsconfig";
import { isUserError, UserError } from "../files/userError";
import type { LoweredFile } from "./api";
import type { FileOptions } from "./fileOptions";
import type { Resolution } from "./moduleResolver";
import { Workspace } from "./workspace";

/** The ways of the tool that a workspace serves. */
export interface Host extends Partial<Pick<Resolution, "aliasOf" | "followsLinks">> {
  /** It asks for a project's files one by one, so all are read ahead and the program is built once. */
  readonly readsAhead?: boolean;
  /** It wants what can be lowered of a file with errors. */
  readonly despiteErrors?: boolean;
}

interface Lowering {
  readonly file: LoweredFile;
  dependencies?: readonly string[];
}

/**
 * Workspaces over files that change, one for each tsconfig, for commands and build tools. It keeps each result
 * until `refresh` finds that the file, or one that it depends on, is not what was read.
 */
export class LiveWorkspace {
  projects!: Projects;
  stamps!: FileStamps;
  private primitiveModules?: string[];
  private readonly workspaces = new Map<Tsconfig | undefined, Workspace>();
  private readonly lowerings = new Map<string, Lowering>();
  private readonly texts = new Map<string, string>();
  private isOpen = false;

  /** `start` is the file or folder whose nearest tsconfig speaks for the files that have none. */
  constructor(
    private readonly options: FileOptions,
    private readonly start: string,
    private readonly host: Host = {},
  ) {
    this.open();
  }

  compilerOptionsOf(path: string): ts.CompilerOptions {
    return this.projects.of(path)?.options ?? {};
  }

  /** The results, in the order of `paths`. A result is the same object for as long as it is current. */
  lower(paths: readonly string[]): LoweredFile[] {
    const missing = paths.map((path) => resolve(path)).filter((path) => !this.lowerings.has(path));
    for (const workspace of new Set(missing.map((path) => this.workspaceOf(path)))) {
      const own = missing.filter((path) => this.workspaceOf(path) === workspace);
      for (const file of workspace.lower(own).files) this.lowerings.set(resolve(file.path), { file });
    }
    return paths.map((path) => this.lowerings.get(resolve(path))!.file);
  }

  /** Lowers text that a tool holds for a file. It counts only until the file is read from disk again. */
  lowerText(path: string, text: string): LoweredFile {
    const file = resolve(path);
    this.stamps.note(file);
    if (this.lowerings.get(file)?.file.source !== text) {
      this.lowerings.delete(file);
      this.workspaceOf(file).setText(file, text);
    }
    return this.lower([file])[0];
  }

  /** Gives a file a text that counts in place of the disk's. Without one, the disk counts again. */
  setText(path: string, text: string | undefined): void {
    const file = resolve(path);
    if (this.texts.get(file) === text) return;
    if (text === undefined) this.texts.delete(file);
    else this.texts.set(file, text);
    if (text === undefined || this.lowerings.get(file)?.file.source !== text) this.forget(new Set([file]));
  }

  has(path: string): boolean {
    return this.texts.has(resolve(path)) || kindOf(path) === "file";
  }

  /** What a file imports, directly or not, types included. */
  importsOf(path: string): string[] {
    return this.workspaceOf(path)
      .dependenciesOf(path)
      .map((dependency) => resolve(dependency));
  }

  /** The files whose change can change the result for `path`. */
  dependenciesOf(path: string): readonly string[] {
    const lowering = this.lowerings.get(resolve(path));
    const found = lowering?.dependencies ?? this.findDependencies(path);
    if (lowering) lowering.dependencies = found;
    return found;
  }

  resolveImport(specifier: string, importer: string): string | undefined {
    return this.workspaceOf(importer).resolveImport(specifier, importer);
  }

  /** The workspace of the project that a file belongs to. */
  workspaceOf(path: string): Workspace {
    const config = this.projects.of(path);
    return this.workspaces.get(config) ?? this.createWorkspace(config);
  }

  isStale(): boolean {
    return this.stamps.hasArrivals() || this.stamps.files.some((path) => !this.stamps.isCurrent(path));
  }

  /** Forgets what changed on disk, and the results that rest on it. */
  refresh(): void {
    const changed = this.stamps.takeChanges();
    // Configuration that changes, and a file that comes or goes, may change what any import means.
    const isReshaped = [...changed].some((path) => !isTypeScript(path) || !kindOf(path)) || this.stamps.hasArrivals();
    if (!this.isOpen || isReshaped || this.awaitsImport) this.open();
    else if (changed.size > 0) this.forget(changed);
  }

  /** Starts afresh. */
  open(): void {
    this.isOpen = false;
    this.lowerings.clear();
    this.workspaces.clear();
    this.stamps = new FileStamps();
    this.projects = new Projects(this.options.tsconfig, this.start, this.stamps);
    this.primitiveModules = this.options.primitiveModules?.map(findModule);
    this.isOpen = true;
  }

  /** Has files read again, and drops the results that rest on them. */
  forget(changed: ReadonlySet<string>): void {
    const stale = [...this.lowerings.keys()].filter(
      (path) => changed.has(path) || this.dependenciesOf(path).some((dependency) => changed.has(dependency)),
    );
    for (const path of stale) this.lowerings.delete(path);
    for (const workspace of this.workspaces.values()) {
      for (const path of changed) {
        const text = this.texts.get(path);
        workspace.invalidate(path);
        if (text !== undefined) workspace.setText(path, text);
      }
    }
  }

  private createWorkspace(config: Tsconfig | undefined): Workspace {
    const { projects, stamps, primitiveModules, host } = this;
    const { profile, boundsChecks, encoding } = this.options;
    let unbuiltSources: Map<string, string> | undefined;
    const resolution: Resolution = {
      optionsFor: (importer) =>
        [projects.of(importer), projects.root].flatMap((project) => (project ? [project.options] : [])),
      aliasOf: (specifier, importer) => host.aliasOf?.(specifier, resolve(importer)),
      unbuiltSources: () =>
        (unbuiltSources ??= config?.references.length ? projects.sourcesByOutput(config) : new Map()),
      noteAbsent: (path) => stamps.noteAbsent(path),
      followsLinks: host.followsLinks ?? false,
    };
    const readFile = (path: string): string => {
      stamps.note(path);
      return readSourceText(path, encoding);
    };
    const options = {
      profile,
      boundsChecks,
      primitiveModules,
      resolution,
      readFile,
      despiteErrors: host.despiteErrors,
    };
    const workspace = new Workspace({ ...options, tsconfig: config?.path });
    this.workspaces.set(config, workspace);
    for (const [path, text] of this.texts) workspace.setText(path, text);
    if (host.readsAhead) readAhead(workspace, config?.fileNames.filter(isTypeScript) ?? []);
    return workspace;
  }

  /** A package may have been installed since, or the file that a bundler's alias names may have come. */
  private get awaitsImport(): boolean {
    return [...this.lowerings.values()].some(({ file }) =>
      file.diagnostics.some(({ code }) => code === "missing-import"),
    );
  }

  private findDependencies(path: string): string[] {
    const config = this.projects.of(path);
    const workspace = this.workspaceOf(path);
    const declarations = config?.fileNames.filter(isDeclarationFile) ?? [];
    const imported = [path, ...declarations].flatMap((file) => workspace.dependenciesOf(file));
    const configs = [...this.projects.withReferences(), ...this.projects.withReferences(config)];
    const all = [...imported, ...declarations, ...configs.flatMap(({ configFiles }) => configFiles)];
    return [...new Set(all.map((file) => resolve(file)))];
  }
}

function readAhead(workspace: Workspace, paths: readonly string[]): void {
  try {
    workspace.add(paths);
  } catch (error) {
    // A file that cannot be read matters only if it is asked for.
    if (!isUserError(error)) throw error;
  }
}

/** A module of primitive aliases may be named as an import would name it. */
function findModule(name: string): string {
  const candidates = [name, ...importCandidates(`./${name}`, resolve("importer")), `${name}.d.ts`];
  const path = candidates.find((candidate) => kindOf(candidate) === "file");
  if (path) return resolve(path);
  throw new UserError(`cannot find the module of primitives ${name}`, "Give the path of the file with your aliases.");
}
