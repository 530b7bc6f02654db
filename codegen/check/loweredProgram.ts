import { Project, ts } from "ts-morph";
import { isInPackage, isTypeScript } from "../files/findFiles";
import { runtimeTypesPath } from "../files/packagePaths";
import type { Tsconfig } from "../files/tsconfig";
import type { LiveWorkspace } from "../pass/liveWorkspace";
import { isRuntimeFile, normalise } from "../pass/sourceFiles";
import { RUNTIME_MODULE } from "../pass/syntax/imports";

/** Where ts-morph pretends that the standard library is. */
const LIBRARY_FOLDER = "/node_modules/typescript/lib";

const WITHOUT_TSCONFIG: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.Preserve,
  types: ["*"],
  allowImportingTsExtensions: true,
  skipLibCheck: true,
};

/** Whether a file is one that the pass may change. */
export function isOwnSource(path: string): boolean {
  return isTypeScript(path) && !isInPackage(path) && !isRuntimeFile(normalise(path));
}

/** The program that `tsc` would build for a project, were its files lowered. Unchanged files are parsed once. */
export class LoweredProgram {
  private readonly options: ts.CompilerOptions;
  private readonly parsed = new Map<string, ts.SourceFile>();
  private readonly library = new Project().getModuleResolutionHost();
  private program?: ts.Program;

  constructor(
    private readonly workspace: LiveWorkspace,
    private readonly config: Tsconfig | undefined,
  ) {
    this.options = { ...(config?.options ?? WITHOUT_TSCONFIG), noEmit: true, ignoreDeprecations: "6.0" };
  }

  /** Whether a file is for another project to check, one that this one refers to. */
  isForeign(path: string): boolean {
    const { projects } = this.workspace;
    return projects.of(path) !== this.config && projects.withReferences(this.config).includes(projects.of(path)!);
  }

  update(roots: readonly string[]): ts.Program {
    // All at once, so that the pass builds its own program once.
    this.workspace.lower(roots.filter(isOwnSource));
    const host = ts.createCompilerHost(this.options);
    const cache = ts.createModuleResolutionCache(host.getCurrentDirectory(), host.getCanonicalFileName, this.options);
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    host.getDefaultLibLocation = () => LIBRARY_FOLDER;
    host.getDefaultLibFileName = (options) => `${LIBRARY_FOLDER}/${ts.getDefaultLibFileName(options)}`;
    host.getSourceFile = (path, options) => this.sourceFile(path, options);
    host.hasInvalidatedResolutions = (path) => !isInPackage(path);
    host.resolveModuleNameLiterals = (literals, importer, _reference, options, file) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(file, literal, options);
        const found = ts.resolveModuleName(literal.text, importer, options, host, cache, undefined, mode);
        return this.amended(found, literal.text, importer);
      });
    return (this.program = ts.createProgram(roots, this.options, host, this.program));
  }

  /** The runtime need not be installed, nor a referenced project built. */
  private amended(
    found: ts.ResolvedModuleWithFailedLookupLocations,
    specifier: string,
    importer: string,
  ): typeof found {
    const outside = (path: string): typeof found => ({
      resolvedModule: {
        resolvedFileName: normalise(path),
        extension: /(\.d)?\.\w+$/.exec(path)![0],
        isExternalLibraryImport: true,
      },
    });
    if (specifier === RUNTIME_MODULE) return outside(runtimeTypesPath);
    if (!this.config?.references.length || !isOwnSource(importer)) return found;
    const path = found.resolvedModule?.resolvedFileName ?? this.workspace.resolveImport(specifier, importer);
    return path && isOwnSource(path) && this.isForeign(path) ? outside(path) : found;
  }

  private sourceFile(path: string, options: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    const known = this.parsed.get(path);
    const isFixed = isInPackage(path) || isRuntimeFile(path);
    if (known && isFixed) return known;
    if (!isFixed) this.workspace.stamps.note(path);
    const text = this.textOf(path);
    if (text === undefined) return undefined;
    if (known?.text !== text) this.parsed.set(path, ts.createSourceFile(path, text, options));
    return this.parsed.get(path);
  }

  private textOf(path: string): string | undefined {
    if (path.startsWith(`${LIBRARY_FOLDER}/`)) return this.library.readFile(path);
    const isThere = isOwnSource(path) && this.workspace.has(path);
    return isThere ? this.workspace.lower([path])[0].code : ts.sys.readFile(path);
  }
}
