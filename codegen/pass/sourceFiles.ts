import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Project, ts, type FileSystemHost } from "ts-morph";
import type { Problem } from "../diagnostic";
import { applyEdits, type EditedText } from "./edits/textEdit";
import { isInPackage, isTypeScript } from "../files/findFiles";
import { runtimeTypesPath } from "../files/packagePaths";
import { adaptJreeDeclarations, linkEmitted } from "./emitted/index";
import { RuntimeScope } from "./runtimeScope";
import { factsOf } from "./syntax/fileFacts";
import { importsOf, isMarkedLowered, JREE_MODULE, RUNTIME_MODULE } from "./syntax/imports";
import { DOM_REFERENCE, mayUseBrowserGlobals } from "./browserGlobals";
import { isStackOverflow, nestingProblem } from "./limits";
import { ModuleResolver, type Resolution } from "./moduleResolver";
import { tagPrimitiveAliases } from "./primitiveAliases";

/** A file as it was read, and as the analysis sees it. */
export interface Input {
  readonly path: string;
  readonly source: string;
  readonly file: ts.SourceFile;
  /** Set for converter output, which is analysed after it is linked to this runtime. */
  readonly linked?: EditedText;
  /** Found before analysis, and placed in `source`. */
  readonly problems: readonly Problem[];
}

export interface SourceOptions {
  readonly compilerOptions: ts.CompilerOptions;
  readonly primitiveModules: ReadonlySet<string>;
  /** Whether files that import `jree` are converter output that has yet to be linked. */
  readonly linksJree: boolean;
  /** No `lib` was given, so the DOM is added when a file seems to need it. */
  readonly guessesLibrary: boolean;
  readonly readFile: (path: string) => string;
  readonly fileSystem?: FileSystemHost;
  readonly resolution?: Resolution;
}

export function normalise(path: string): string {
  return resolve(path).replaceAll("\\", "/");
}

const RUNTIME_ENTRY = normalise(runtimeTypesPath);
const RUNTIME_FOLDER = `${dirname(RUNTIME_ENTRY)}/`;
const DOM_FILE = normalise("/javashim-dom.d.ts");

export function isRuntimeFile(path: string): boolean {
  return path.startsWith(RUNTIME_FOLDER);
}

export function isJreeFile(path: string): boolean {
  return path.includes(`/node_modules/${JREE_MODULE}/`);
}

/** The files of one ts-morph project: reads them, follows their imports, and forgets them when they change. */
export class SourceFiles {
  private readonly project: Project;
  private readonly inputs = new Map<string, Input>();
  private readonly peeked = new Map<string, ts.SourceFile>();
  private readonly scope = new RuntimeScope();
  private readonly overlay = new Map<string, string>();
  private readonly imports = new Map<string, Set<string>>();
  private readonly resolutionHost: ts.ModuleResolutionHost;
  /** While a file is added to the project: the text to give for it. */
  private analysedText: string | undefined;
  private readonly resolver: ModuleResolver;

  constructor(private readonly options: SourceOptions) {
    const disk = new Project({ skipLoadingLibFiles: true }).getFileSystem();
    const files = options.fileSystem ?? disk;
    const hostFor = (path: string): FileSystemHost => (isRuntimeFile(`${path}/`) ? disk : files);
    const fileExists = (path: string): boolean => this.overlay.has(path) || hostFor(path).fileExistsSync(path);
    const directoryExists = (path: string): boolean =>
      hostFor(path).directoryExistsSync(path) ||
      [...this.overlay.keys()].some((file) => file.startsWith(`${path.replace(/\/$/, "")}/`));
    const readOriginal = (path: string): string => {
      const text = isRuntimeFile(path) || isInPackage(path) ? hostFor(path).readFileSync(path) : this.read(path);
      return isJreeFile(path) && path.endsWith(".d.ts") ? adaptJreeDeclarations(path, text) : text;
    };
    const readFileSync = (path: string): string => {
      const text = this.analysedText ?? readOriginal(path);
      if (isRuntimeFile(path)) this.scope.noteRuntime(path, text);
      else if (isInPackage(path)) this.scope.notePackage(text);
      else this.scope.noteSource(text);
      return text;
    };
    this.resolutionHost = {
      fileExists,
      directoryExists,
      readFile: readOriginal,
      realpath: (path) =>
        this.overlay.has(path) || !path.includes("/node_modules/") ? path : files.realpathSync(path),
    };
    this.resolver = new ModuleResolver(options.compilerOptions, this.resolutionHost, options.resolution);
    this.project = new Project({
      compilerOptions: options.compilerOptions,
      fileSystem: Object.assign(Object.create(files), {
        fileExistsSync: fileExists,
        directoryExistsSync: directoryExists,
        readFileSync,
      }),
      resolutionHost: () => ({
        resolveModuleNames: (names, importer) => names.map((name) => this.resolve(name, importer)),
      }),
    });
    this.project.addSourceFileAtPath(RUNTIME_ENTRY);
  }

  get program(): ts.Program {
    for (let program: ts.Program | undefined; ; program = this.project.getProgram().compilerObject) {
      const stale = this.scope.takeStale();
      if (program && stale.size === 0) return program;
      for (const path of stale) this.project.getSourceFile(path)?.forget();
      if (stale.has(RUNTIME_ENTRY)) this.project.addSourceFileAtPath(RUNTIME_ENTRY);
    }
  }

  get runtimeEntry(): ts.SourceFile {
    return this.program.getSourceFile(RUNTIME_ENTRY)!;
  }

  /** Reads files, and what they import from the user's tree. */
  load(paths: readonly string[]): void {
    const pending = [...paths];
    const seen = new Set(pending);
    for (const path of pending) {
      if (!this.inputs.has(path)) {
        this.inputs.set(path, this.parse(path));
        this.addBrowserGlobalsFor(this.inputs.get(path)!.file);
      }
      for (const { specifier } of importsOf(this.inputs.get(path)!.file)) {
        const target = this.resolve(specifier.text, path);
        if (!target || !isOwnTypeScript(target.resolvedFileName) || seen.has(target.resolvedFileName)) continue;
        seen.add(target.resolvedFileName);
        pending.push(target.resolvedFileName);
      }
    }
  }

  get(path: string): Input | undefined {
    return this.inputs.get(path);
  }

  /** The syntax of a package's module, without adding it to the program. */
  peek(path: string): ts.SourceFile {
    let file = this.peeked.get(path);
    if (!file) {
      file = ts.createSourceFile(path, this.resolutionHost.readFile(path) ?? "", ts.ScriptTarget.Latest, true);
      this.peeked.set(path, file);
    }
    return file;
  }

  setText(path: string, text: string): void {
    const isUnchanged = (this.overlay.get(path) ?? this.inputs.get(path)?.source) === text;
    if (!isUnchanged) this.invalidate(path);
    this.overlay.set(path, text);
  }

  invalidate(path: string): void {
    this.overlay.delete(path);
    this.peeked.delete(path);
    this.imports.delete(path);
    // A file that comes or goes may change what an import means.
    if (!this.inputs.delete(path) || !this.resolutionHost.fileExists(path)) this.resolver.forget();
    this.project.getSourceFile(path)?.forget();
  }

  resolve(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
    if (specifier === RUNTIME_MODULE)
      return { resolvedFileName: RUNTIME_ENTRY, extension: ts.Extension.Ts, isExternalLibraryImport: true };
    if (isRuntimeFile(importer))
      return this.scope.skips(specifier, importer) ? undefined : resolveInRuntime(specifier, importer);
    const target =
      this.resolver.resolve(specifier, importer) ??
      // jree is an optional peer, so it may be installed beside this package instead.
      (specifier === JREE_MODULE ? this.resolver.resolveInPackage(specifier, RUNTIME_ENTRY) : undefined);
    if (target)
      this.imports.set(importer, (this.imports.get(importer) ?? new Set<string>()).add(target.resolvedFileName));
    return target;
  }

  /** Everything that a file imports, directly or not, apart from the runtime. */
  dependenciesOf(path: string): string[] {
    const found = new Set([path]);
    for (const importer of found) for (const target of this.imports.get(importer) ?? []) found.add(target);
    return [...found].slice(1);
  }

  private addBrowserGlobalsFor(file: ts.SourceFile): void {
    if (!this.options.guessesLibrary || this.inputs.has(DOM_FILE) || !mayUseBrowserGlobals(file)) return;
    this.overlay.set(DOM_FILE, DOM_REFERENCE);
    this.inputs.set(DOM_FILE, this.parse(DOM_FILE));
  }

  private read(path: string): string {
    return this.overlay.get(path) ?? this.options.readFile(path);
  }

  private parse(path: string): Input {
    const source = this.read(path).replace(/^\uFEFF/, "");
    const create = (text: string): ts.SourceFile => {
      // Overwriting through ts-morph would parse the old text too, and compare the trees.
      this.project.getSourceFile(path)?.forget();
      this.analysedText = text;
      try {
        return this.project.addSourceFileAtPath(path).compilerNode;
      } finally {
        this.analysedText = undefined;
      }
    };
    // An empty module stands in for a file that the checker could not walk.
    const tooDeep = (start: number): Input => ({
      path,
      source,
      file: create("export {};"),
      problems: [nestingProblem(start)],
    });
    try {
      let file = create(source);
      let linked: ReturnType<typeof linkEmitted> | undefined;
      // The front end has a limit of its own, which is as deep as javac goes.
      const isFromJava = !this.options.linksJree || isMarkedLowered(file);
      if (!isFromJava && factsOf(file).tooDeep) return tooDeep(factsOf(file).tooDeep!.getStart(file));
      if (this.options.primitiveModules.has(path)) file = create(applyEdits(source, tagPrimitiveAliases(file)).text);
      else if (this.options.linksJree && importsJree(file) && !isMarkedLowered(file))
        file = create((linked = linkEmitted(path, source)).text);
      return { path, source, file, linked, problems: linked?.problems ?? [] };
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      return tooDeep(0);
    }
  }
}

/** The runtime has hundreds of imports, all of one plain form, for which the compiler's search is slow. */
function resolveInRuntime(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
  const base = normalise(resolve(dirname(importer), specifier));
  const path = [`${base}.ts`, `${base}/index.ts`].find(existsSync);
  return path ? { resolvedFileName: path, extension: ts.Extension.Ts } : undefined;
}

function isOwnTypeScript(path: string): boolean {
  return isTypeScript(path) && !isInPackage(path) && !isRuntimeFile(path);
}

function importsJree(file: ts.SourceFile): boolean {
  return !file.isDeclarationFile && importsOf(file).some(({ specifier }) => specifier.text === JREE_MODULE);
}
