// `javashim/esbuild`
import { basename, dirname, resolve } from "node:path";
import type { Diagnostic } from "../diagnostic";
import { displayPath, isUserError } from "../files/userError";
import { inlineMapComment } from "../run/stripTypes";
import { BundlerSession } from "./bundlerSession";
import type { PluginOptions } from "./pluginOptions";

export type { PluginOptions };

/** A plugin that esbuild accepts. Its own types are left out, so that these declarations need no other package. */
export interface EsbuildPlugin {
  readonly name: string;
  setup(build: object): void;
}

/** The little that is used of esbuild. */
interface Build {
  readonly initialOptions: { readonly absWorkingDir?: string; readonly tsconfig?: string };
  onStart(callback: () => void): void;
  onLoad(
    filter: { filter: RegExp; namespace: string },
    callback: (args: { path: string }) => Promise<object | undefined>,
  ): void;
  resolve(
    specifier: string,
    options: { importer: string; resolveDir: string; kind: string },
  ): Promise<{ path: string }>;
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

  build.onStart(() => session.refresh());
  build.onLoad({ filter: /\.([cm]?ts|tsx)$/, namespace: "file" }, async ({ path }) => {
    if (!session.selects(path)) return undefined;
    try {
      const { code, source, map, diagnostics } = await session.lower(path, ask);
      const messages = (severity: string): object[] =>
        diagnostics
          .filter((diagnostic) => diagnostic.severity === severity)
          .map((diagnostic) => toMessage(diagnostic, source));
      return {
        contents: code === source ? code : `${code}\n${inlineMapComment({ ...map, sources: [basename(path)] })}`,
        loader: path.endsWith("x") ? "tsx" : "ts",
        watchFiles: [path, ...session.dependenciesOf(path)],
        errors: messages("error"),
        warnings: messages("warning"),
      };
    } catch (error) {
      if (!isUserError(error)) throw error;
      return {
        errors: [{ text: error.problem, notes: [{ text: error.remedy }] }],
        watchFiles: [path, ...session.workspace.stamps.files],
      };
    }
  });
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
