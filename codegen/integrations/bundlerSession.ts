// What all bundlers' plugins share: which files to lower, how the bundler resolves imports, and what a result rests on.
import { isAbsolute, join, resolve } from "node:path";
import type { ts } from "ts-morph";
import { isDeclarationFile, isInPackage, isTypeScript, kindOf } from "../files/findFiles";
import { importCandidates } from "../files/importCandidates";
import type { LoweredFile } from "../pass/api";
import { LiveWorkspace } from "../pass/liveWorkspace";
import { matches } from "./fileFilter";
import type { PluginOptions } from "./pluginOptions";

/** Asks the bundler for the path that an import means. It may throw if there is none. */
export type AskBundler = (specifier: string, importer: string) => Promise<string | undefined>;

interface Import {
  readonly specifier: string;
  readonly importer: string;
}

/** The path under which a module that is no TypeScript file on disk is lowered. Its imports start from `folder`. */
export function virtualPath(id: string, folder: string, isTsx = false): string {
  const name = id.replace("\0", "");
  const path = isAbsolute(name) ? name : join(folder, name.replace(/[\\/]/g, "_"));
  return isTypeScript(path) ? path : `${path}.${isTsx ? "tsx" : "ts"}`;
}

export class BundlerSession {
  private opened?: LiveWorkspace;
  /** By importer and specifier. */
  private readonly answers = new Map<string, string | undefined>();
  private readonly questions = new Map<string, Import>();
  private asking?: Promise<void>;

  constructor(
    private readonly options: PluginOptions,
    private readonly root: string,
  ) {}

  get workspace(): LiveWorkspace {
    const aliasOf = (specifier: string, importer: string): string | undefined => {
      const key = `${importer}\0${specifier}`;
      if (!this.answers.has(key)) this.questions.set(key, { specifier, importer });
      return this.answers.get(key);
    };
    return (this.opened ??= new LiveWorkspace(this.options, this.root, {
      aliasOf,
      readsAhead: true,
      followsLinks: true,
    }));
  }

  selects(path: string): boolean {
    const { include } = this.options;
    if (!isTypeScript(path) || isDeclarationFile(path)) return false;
    // Nobody thinks of a virtual module when listing files.
    const isIncluded = !include || !kindOf(path) || matches(include, this.root, path);
    return isIncluded && !this.excludes(path);
  }

  excludes(path: string): boolean {
    const { exclude } = this.options;
    return exclude !== undefined && matches(exclude, this.root, path);
  }

  /** To be called when files may have changed. */
  refresh(): void {
    const before = this.opened?.projects;
    this.opened?.refresh();
    if (this.opened?.projects !== before) this.answers.clear();
  }

  /** To be called when a file has come or gone. */
  reset(): void {
    this.opened = undefined;
    this.answers.clear();
  }

  /** Lowers a file from disk, or the text of a module that another plugin made. */
  async lower(path: string, ask: AskBundler, text?: string): Promise<LoweredFile> {
    this.workspace.setText(path, text);
    // The bundler answers in its own time, so imports are first found without it, and again where it disagrees.
    for (;;) {
      this.workspace.importsOf(path);
      const [file] = this.questions.size === 0 ? this.workspace.lower([path]) : [];
      if (this.questions.size === 0) return file;
      await (this.asking ??= this.askAll(ask).finally(() => (this.asking = undefined)));
    }
  }

  /** The files to watch for a result. */
  dependenciesOf(path: string): string[] {
    return this.workspace.dependenciesOf(path).filter((dependency) => !isInPackage(dependency) && kindOf(dependency));
  }

  compilerOptionsOf(path: string): ts.CompilerOptions {
    return this.workspace.compilerOptionsOf(path);
  }

  private async askAll(ask: AskBundler): Promise<void> {
    const questions = [...this.questions];
    const paths = await Promise.all(
      questions.map(([, { specifier, importer }]) => ask(specifier, importer).catch(() => undefined)),
    );
    const affected = new Set<string>();
    for (const [index, [key, { specifier, importer }]] of questions.entries()) {
      // An alias may leave the extension to us.
      const answer = paths[index];
      const path =
        answer &&
        isAbsolute(answer) &&
        [answer, ...importCandidates(answer, importer)].find((path) => kindOf(path) === "file");
      const assumed = this.workspace.resolveImport(specifier, importer);
      this.answers.set(key, path ? resolve(path) : undefined);
      this.questions.delete(key);
      if (this.workspace.resolveImport(specifier, importer) !== assumed) affected.add(importer);
    }
    if (affected.size > 0) this.workspace.forget(affected);
  }
}
