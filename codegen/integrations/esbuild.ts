// `javashim/esbuild`
import { basename, dirname, resolve } from "node:path";
import type { Diagnostic } from "../diagnostic";
import { isTypeScript } from "../files/findFiles";
import { kindOf, readBytes } from "../files/observe";
import { displayPath, isUserError } from "../files/userError";
import { inlineMapComment } from "../run/stripTypes";
import { BundlerSession, virtualPath } from "./bundlerSession";
import { checkComponent, COMPONENT } from "./components";
import { type Build, type Loaded, type Module, type Transform, transformPlugins, transformStdin } from "./esbuildParts";
import type { PluginOptions } from "./pluginOptions";

export type { PluginOptions };

/** A plugin that esbuild accepts. Its own types are left out, so that these declarations need no other package. */
export interface EsbuildPlugin {
  readonly name: string;
  setup(build: object): void;
}

/** Lowers TypeScript as it is loaded. esbuild then strips the types. */
export function javashim(options: PluginOptions = {}): EsbuildPlugin {
  return { name: "javashim", setup: (build) => setUp(build as Build, options) };
}

export default javashim;

function setUp(build: Build, options: PluginOptions): void {
  const { absWorkingDir: root = process.cwd(), tsconfig } = build.initialOptions;
  const session = new BundlerSession({ tsconfig: tsconfig && resolve(root, tsconfig), ...options }, root);
  const ask = async (specifier: string, importer: string): Promise<string> =>
    (await build.resolve(specifier, { importer, resolveDir: dirname(importer), kind: "import-statement" })).path;

  /** The modules that came by here, named as in esbuild's list of inputs. */
  const seen = new Set<string>();
  const see = ({ path, namespace }: Module): unknown =>
    seen.add(resolve(root, namespace === "file" ? path : `${namespace}:${path}`));

  const reporting = (path: string, work: Promise<Loaded | undefined>): Promise<Loaded | undefined> =>
    work.catch((error: unknown) => {
      if (!isUserError(error)) throw error;
      return {
        errors: [{ text: error.problem, notes: [{ text: `remedy: ${error.remedy}` }] }],
        watchFiles: [path, ...session.workspace.stamps.files],
      };
    });

  const lower = async (path: string, text?: string): Promise<Loaded> => {
    const { code, source, map, diagnostics } = await session.lower(path, ask, text);
    const messages = (severity: string): object[] =>
      diagnostics.filter((one) => one.severity === severity).map((one) => toMessage(one, source));
    return {
      contents: code === source ? code : `${code}\n${inlineMapComment({ ...map, sources: [basename(path)] })}`,
      loader: path.endsWith("x") ? "tsx" : "ts",
      watchFiles: [path, ...session.dependenciesOf(path)],
      errors: messages("error"),
      warnings: messages("warning"),
    };
  };

  const lowerVirtual: Transform = async (module, loaded) => {
    see(module);
    const { contents = "", loader, resolveDir, watchFiles = [], errors = [], warnings = [] } = loaded;
    const isTyped = loader === "default" ? isTypeScript(module.path) : loader === "ts" || loader === "tsx";
    const name = module.namespace === "file" ? module.path : basename(module.path);
    const path = virtualPath(name, resolve(root, resolveDir ?? dirname(module.path)), loader === "tsx");
    if (!isTyped || !session.selects(path)) return loaded;
    // A file of the same name keeps its own text.
    const ownPath = module.namespace !== "file" && kindOf(path) ? path.replace(/\.\w+$/, ".virtual$&") : path;
    const lowered = (await reporting(path, lower(ownPath, Buffer.from(contents).toString())))!;
    return {
      ...loaded,
      contents: lowered.contents,
      watchFiles: [...watchFiles, ...lowered.watchFiles!],
      errors: [...errors, ...lowered.errors!],
      warnings: [...warnings, ...(lowered.warnings ?? [])],
    };
  };

  transformStdin(build, lowerVirtual);
  transformPlugins(build, lowerVirtual);
  build.onStart(() => session.refresh());
  build.onLoad({ filter: /\.([cm]?ts|tsx)$/, namespace: "file" }, (module) => {
    const { path } = module;
    if (!session.selects(path) || !kindOf(path)) return undefined;
    see(module);
    return reporting(path, lower(path));
  });
  build.onLoad({ filter: COMPONENT, namespace: "file" }, ({ path }) => {
    if (!kindOf(path)) return undefined;
    const checked = checkComponent(session, ask, path, readBytes(path).toString());
    return reporting(
      path,
      checked.then(() => undefined),
    );
  });

  // Only the list of inputs shows what a plugin before this one has loaded.
  const { plugins = [] } = build.initialOptions;
  if (plugins[0]?.name === "javashim") return;
  build.initialOptions.metafile = true;
  build.onEnd(({ metafile }) => ({
    errors: Object.keys(metafile?.inputs ?? {})
      .filter((name) => !name.startsWith("(disabled)"))
      .filter((name) => session.selects(resolve(root, name)) && !seen.has(resolve(root, name)))
      .map((name) => ({
        text: `${name} was loaded by another plugin, and so was not lowered`,
        notes: [{ text: "remedy: List javashim first among the plugins." }],
      })),
  }));
}

/** esbuild counts columns in bytes. */
function toMessage({ code, message, remedy, file, line, column }: Diagnostic, source: string): object {
  const lineText = source.split(/\r\n?|\n/, line)[line - 1];
  const location = {
    file: displayPath(file),
    line,
    column: Buffer.byteLength(lineText.slice(0, column - 1)),
    lineText,
  };
  return { text: `${message} [${code}]`, location, notes: [{ text: `remedy: ${remedy}` }] };
}
