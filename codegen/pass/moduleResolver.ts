import { resolve } from "node:path";
import { ts } from "ts-morph";
import { isInPackage, isTypeScript } from "../files/findFiles";
import { realPathOf } from "../files/writeFiles";
import { analysisOptions } from "./compilerOptions";

/** What the user's tool knows of imports, beyond one tsconfig. */
export interface Resolution {
  /** The options of the projects that speak for a file, best first. */
  optionsFor(importer: string): readonly ts.CompilerOptions[];
  /** The file that a bundler takes for an import, if it has said so. */
  aliasOf(specifier: string, importer: string): string | undefined;
  /** The sources of referenced projects, by the paths of their declarations. */
  unbuiltSources(): ReadonlyMap<string, string>;
  /** Told of each file or folder that was looked for in vain. */
  noteAbsent(path: string): void;
  /** A module is known by its real path, as in Node and the bundlers. */
  readonly followsLinks: boolean;
}

/** Finds the file that an import means. */
export class ModuleResolver {
  private readonly caches = new Map<ts.CompilerOptions, [ts.CompilerOptions, ts.ModuleResolutionCache]>();
  private readonly host: ts.ModuleResolutionHost;

  constructor(
    private readonly options: ts.CompilerOptions,
    host: ts.ModuleResolutionHost,
    private readonly resolution?: Resolution,
  ) {
    const noting = (exists: (path: string) => boolean) => (path: string) => {
      if (exists(path)) return true;
      if (!isInPackage(`${path}/`)) resolution?.noteAbsent(path);
      return false;
    };
    this.host = { ...host, fileExists: noting(host.fileExists), directoryExists: noting(host.directoryExists!) };
  }

  resolve(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
    const { resolution } = this;
    if (!resolution || isInPackage(importer)) return this.resolveInPackage(specifier, importer);
    const alias = resolution.aliasOf(specifier, importer);
    const aliased = alias === undefined ? undefined : this.resolveInPackage(alias, importer);
    // Where the bundler takes JavaScript, TypeScript knows better where its types are.
    let found = alias !== undefined && isTypeScript(alias) ? aliased : undefined;
    const choices = [...resolution.optionsFor(importer), this.options];
    for (const options of choices) found ??= this.lookUp(specifier, importer, options);
    found ??= aliased;
    if (!found || !isTypeScript(found.resolvedFileName))
      found =
        findUnbuilt(specifier, importer, analysisOptions(choices[0]), this.host, resolution.unbuiltSources()) ?? found;
    if (!found || !resolution.followsLinks) return found;
    return { ...found, resolvedFileName: realPathOf(found.resolvedFileName).replaceAll("\\", "/") };
  }

  /** No project or bundler has a say in the imports of an installed package. */
  resolveInPackage(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
    return this.lookUp(specifier, importer, this.options);
  }

  /** For when a file has come or gone. */
  forget(): void {
    this.caches.clear();
  }

  private lookUp(specifier: string, importer: string, given: ts.CompilerOptions): ts.ResolvedModuleFull | undefined {
    if (!this.caches.has(given)) {
      const options = analysisOptions(given);
      this.caches.set(given, [options, ts.createModuleResolutionCache("/", (name) => name, options)]);
    }
    const [options, cache] = this.caches.get(given)!;
    return ts.resolveModuleName(specifier, importer, options, this.host, cache).resolvedModule;
  }
}

/** Resolves as if the referenced projects were built, and gives the source of the declarations that this finds. */
function findUnbuilt(
  specifier: string,
  importer: string,
  options: ts.CompilerOptions,
  host: ts.ModuleResolutionHost,
  sources: ReadonlyMap<string, string>,
): ts.ResolvedModuleFull | undefined {
  if (sources.size === 0) return undefined;
  const sourceOf = (path: string): string | undefined => sources.get(realPathOf(resolve(path)));
  const fileExists = (path: string): boolean => host.fileExists(path) || sourceOf(path) !== undefined;
  const found = ts.resolveModuleName(specifier, importer, options, {
    fileExists,
    readFile: host.readFile,
  }).resolvedModule;
  const source = found && sourceOf(found.resolvedFileName);
  return source ? { resolvedFileName: source, extension: /\.\w+$/.exec(source)![0] } : undefined;
}
