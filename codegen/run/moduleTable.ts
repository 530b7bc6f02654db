import { realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isInPackage, isTypeScript, kindOf } from "../files/findFiles";
import { importCandidates } from "../files/importCandidates";
import { packageRoot } from "../files/packagePaths";
import type { Compiler } from "./compiler";
import type { Format, LoadedModule, Loading } from "./manifest";

/**
 * The TypeScript modules of a process. They are served from memory at their own URLs, so `import.meta.url`,
 * node_modules and stack traces are those of the user's files, and nothing has to be cleaned up.
 */
export class ModuleTable {
  private readonly modules: Map<string, LoadedModule>;
  private compiler?: Compiler;

  constructor(private readonly loading: Loading) {
    this.modules = new Map(Object.entries(loading.modules));
  }

  /** The URL that an import means, or nothing where Node knows. */
  locate(specifier: string, parentUrl: string | undefined, isRequired: boolean): string | undefined {
    if (this.modules.has(specifier)) return specifier;
    if (!parentUrl?.startsWith("file:") || isBuiltin(specifier)) return undefined;
    if (specifier === "javashim")
      return toUrl(join(packageRoot, "dist/runtime", isRequired ? "index.cjs" : "index.mjs"));
    if (specifier === "jree" && this.loading.jreeUrl) return this.loading.jreeUrl;
    const importer = fileURLToPath(parentUrl);
    if (!isTypeScript(importer)) return isInPackage(importer) ? undefined : this.sourceInPlaceOf(specifier, importer);
    const { imports } = this.modules.get(parentUrl) ?? {};
    const isWritten = imports && Object.hasOwn(imports, specifier);
    if (isWritten && imports[specifier]) return imports[specifier];
    const candidates = importCandidates(specifier, importer);
    if (candidates.length > 0) return this.firstOf(candidates);
    const computed =
      imports && !isWritten && !URL.canParse(specifier) && this.compilerAt(importer).sourceOf(specifier, importer);
    return computed ? toUrl(computed) : undefined;
  }

  /** Nothing for what is not TypeScript. A file that was not lowered ahead is lowered now. */
  load(url: string, format?: Format): LoadedModule | undefined {
    const known = this.modules.get(url);
    if (known && (!format || known.format === format)) return known;
    const path = url.startsWith("file:") ? fileURLToPath(url) : "";
    if (!isTypeScript(path)) return undefined;
    const module = this.compilerAt(path).compile(path, format);
    this.modules.set(url, module);
    return module;
  }

  /** JavaScript may name a TypeScript file as it would name the compiled one. */
  private sourceInPlaceOf(specifier: string, importer: string): string | undefined {
    const [source] = /\.[cm]?js$/.test(specifier) ? importCandidates(specifier, importer) : [];
    return source && !kindOf(source.replace(/ts$/, "js")) ? this.firstOf([source]) : undefined;
  }

  private firstOf(candidates: readonly string[]): string | undefined {
    const inMemory = candidates.map(toUrl).find((url) => this.modules.has(url));
    const onDisk = inMemory ? undefined : candidates.find((path) => kindOf(path) === "file");
    return inMemory ?? (onDisk && toUrl(realpathSync(onDisk)));
  }

  private compilerAt(start: string): Compiler {
    if (!this.compiler) {
      const load = createRequire(join(packageRoot, "package.json"));
      const { Compiler } = load("./dist/codegen/compiler.cjs") as typeof import("./compiler");
      this.compiler = new Compiler(this.loading.options, start);
    }
    return this.compiler;
  }
}

function toUrl(path: string): string {
  return pathToFileURL(path).href;
}
