import { ts, type FileSystemHost } from "ts-morph";
import { locate, type Problem } from "../diagnostic";
import { buildSourceMap } from "./edits/sourceMap";
import { readSourceText } from "../files/readSource";
import { readTsconfig } from "../files/tsconfig";
import type { PassOptions } from "./rules/lowering";
import { importsOf, isMarkedLowered, JREE_MODULE } from "./syntax/imports";
import { Typer } from "./types/typer";
import type { LoweredFile, LowerResult, SourceMap } from "./api";
import { auditLowered } from "./audit";
import { analysisOptions, hasUncheckedNulls } from "./compilerOptions";
import { Dialects, type DialectOptions } from "./dialects";
import { explain, type Explanation } from "./explain";
import { lowerFile, type Job, type Outcome } from "./lowerFile";
import type { Resolution } from "./moduleResolver";
import { normalise, SourceFiles, type Input } from "./sourceFiles";
import { syntaxProblems } from "./syntaxCheck";
import { unloweredProblems } from "./unlowered";

export interface WorkspaceOptions extends PassOptions {
  /** Gives a file's decoded text. What it throws reaches the caller. */
  readonly readFile?: (path: string) => string;
  /** The files come from `convert`: they are linked already, and any reference in them may be null. */
  readonly fromJava?: boolean;
  /** In place of those that `tsconfig` would give. */
  readonly compilerOptions?: ts.CompilerOptions;
  /** What the user's tool knows of imports, beyond `tsconfig`. */
  readonly resolution?: Resolution;
  /** Where imports are looked for, in place of the disk. */
  readonly fileSystem?: FileSystemHost;
}

/** Imports of anything else, such as `./style.css`, are a bundler's business. */
const NAMES_A_MODULE = /^\.\.?(\/|$)(?!.*\.(?![cm]?[jt]sx?$)\w+(\?.*)?$)(?!.*\?)/;

/** One program shared by all files. It is rebuilt, reusing what has not changed, when a file does. */
export class Workspace {
  private readonly options: WorkspaceOptions;
  private readonly files: SourceFiles;
  private readonly primitiveModules: ReadonlySet<string>;
  private readonly roots: readonly string[];
  private readonly dialectOptions: DialectOptions;
  private knownDialects: Dialects | undefined;
  private current: { readonly program: ts.Program; readonly typer: Typer } | undefined;

  constructor(options: WorkspaceOptions = {}) {
    this.options = { ...options, boundsChecks: options.boundsChecks ?? true };
    const readFile = options.readFile ?? ((path: string): string => readSourceText(path));
    const configuration = options.tsconfig === undefined ? undefined : readTsconfig(options.tsconfig);
    const compilerOptions = options.compilerOptions ?? configuration?.options ?? {};
    // A project's own declaration files give globals that nothing imports.
    const declarationFiles = configuration?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)).map(normalise) ?? [];
    this.primitiveModules = new Set(options.primitiveModules?.map(normalise));
    this.roots = [...declarationFiles, ...this.primitiveModules];
    const fromJava = options.fromJava === true;
    const uncheckedNulls = fromJava || hasUncheckedNulls(compilerOptions);
    this.dialectOptions = { primitiveModules: this.primitiveModules, fromJava, uncheckedNulls };
    this.files = new SourceFiles({
      compilerOptions: analysisOptions(compilerOptions),
      primitiveModules: this.primitiveModules,
      linksJree: !options.fromJava,
      guessesLibrary: !compilerOptions.lib,
      readFile,
      fileSystem: options.fileSystem,
      resolution: options.resolution,
    });
  }

  /** Announces files ahead of `lower`, so that the program is built once for all of them. */
  add(paths: readonly string[]): void {
    this.files.load([...this.roots.filter((root) => !this.files.get(root)), ...paths.map(normalise)]);
  }

  /** Gives a file's text, which need not be on disk. */
  setText(path: string, text: string): void {
    this.knownDialects = undefined;
    this.files.setText(normalise(path), text);
  }

  /** Has a file read again, after it changed on disk or went. */
  invalidate(path: string): void {
    this.knownDialects = undefined;
    this.files.invalidate(normalise(path));
  }

  /** Lowers files in memory. Nothing is written. */
  lower(paths: readonly string[]): LowerResult {
    this.add(paths);
    const files = paths.map((path) => {
      const input = this.files.get(normalise(path))!;
      return toLoweredFile(input, this.outcomeOf(input));
    });
    return { files, diagnostics: files.flatMap(({ diagnostics }) => diagnostics) };
  }

  /** The Java type and the lowered text of what stands at an offset of a file that is lowered. */
  describe(path: string, offset: number): Explanation | undefined {
    this.add([path]);
    const { file, linked, problems } = this.files.get(normalise(path))!;
    const isLowered = !linked && problems.length === 0 && !isMarkedLowered(file) && this.dialects.of(file).javaRules;
    return isLowered ? explain(this.jobFor(file, false), offset, this.typer, this.options) : undefined;
  }

  /** Everything that a file imports, directly or not, apart from the runtime. */
  dependenciesOf(path: string): string[] {
    this.add([path]);
    return this.files.dependenciesOf(normalise(path));
  }

  resolveImport(specifier: string, importer: string): string | undefined {
    return this.files.resolve(specifier, normalise(importer))?.resolvedFileName;
  }

  private outcomeOf({ path, file, linked, problems: found }: Input): Outcome {
    const passThrough = (problems: readonly Problem[]): Outcome => ({ problems, sites: {} });
    if (
      found.some(({ severity }) => severity !== "warning") ||
      file.isDeclarationFile ||
      this.primitiveModules.has(path)
    )
      return passThrough([]);
    const broken = syntaxProblems(file);
    if (broken.length > 0) return passThrough(broken);
    if (!this.dialects.of(file).javaRules)
      return passThrough(unloweredProblems(file, this.seesJava(path), this.dialects.origins, () => this.typer));
    if (this.dialects.of(file).lowered) return passThrough(auditLowered(this.jobFor(file, false), this.typer));
    const missing = this.missingImports(file);
    if (missing.length > 0) return passThrough(missing);
    return lowerFile(this.jobFor(file, linked !== undefined), this.typer, this.options);
  }

  /** Whether a file can meet a member that is declared with one of Java's types. */
  private seesJava(path: string): boolean {
    return this.files.dependenciesOf(path).some((dependency) => {
      const file = this.files.get(dependency)?.file;
      return file !== undefined && this.dialects.of(file).javaRules;
    });
  }

  private jobFor(file: ts.SourceFile, isLinked: boolean): Job {
    return { file, javaImports: this.dialects.javaImportsOf(file).map(({ statement }) => statement), isLinked };
  }

  private get dialects(): Dialects {
    return (this.knownDialects ??= new Dialects(this.files, this.dialectOptions));
  }

  private get typer(): Typer {
    const { program } = this.files;
    if (this.current?.program !== program) {
      this.current = {
        program,
        typer: new Typer(program.getTypeChecker(), this.files.runtimeEntry, (file) => this.dialects.of(file)),
      };
    }
    return this.current.typer;
  }

  /** What a missing module exports would pass for `any`, and be left to JavaScript's rules in silence. */
  private missingImports(file: ts.SourceFile): Problem[] {
    return importsOf(file).flatMap(({ specifier }) => {
      const isJree = specifier.text === JREE_MODULE;
      if (!(isJree || NAMES_A_MODULE.test(specifier.text)) || this.resolveImport(specifier.text, file.fileName))
        return [];
      const remedy = isJree ? "Install it: npm install jree@1.3.0" : "Correct the path, or add the file.";
      const message = `cannot find "${specifier.text}", so the types that it exports are unknown`;
      return [{ code: "missing-import", message, remedy, start: specifier.getStart(file), end: specifier.end }];
    });
  }
}

function toLoweredFile(
  { path, source, linked, problems: found }: Input,
  { rendered, problems, sites }: Outcome,
): LoweredFile {
  const originalOffset = (offset: number): number => linked?.originalOffset(offset) ?? offset;
  const placed = problems.map((problem) => ({
    ...problem,
    start: originalOffset(problem.start),
    end: originalOffset(problem.end),
  }));
  let map: SourceMap | undefined;
  return {
    path,
    source,
    code: rendered?.text ?? source,
    diagnostics: locate(path, source, [...found, ...placed]),
    sites,
    get map(): SourceMap {
      const untouched = { text: source, placements: [{ start: 0, end: source.length, at: 0 }] };
      return (map ??= buildSourceMap(
        path,
        source,
        rendered ?? untouched,
        rendered ? originalOffset : (offset) => offset,
      ));
    },
  };
}
