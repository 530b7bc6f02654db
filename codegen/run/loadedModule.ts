import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ts } from "ts-morph";
import type { SourceMap } from "../pass/api";
import type { Format, LoadedModule } from "./manifest";
import { formatOf, specifiersIn } from "./moduleSyntax";
import { chainMaps, inlineMapComment, stripTypes } from "./stripTypes";

export interface ProgramModule {
  /** Need not exist on disk. */
  readonly path: string;
  /** Lowered TypeScript. */
  readonly code: string;
  /** Its sources are absolute, or relative to the folder of `path`. */
  readonly map?: SourceMap;
}

/** What a module's project says of it. */
export interface ModuleContext {
  compilerOptionsOf(path: string): ts.CompilerOptions;
  /** The TypeScript file that an import runs, if any. */
  sourceOf(specifier: string, importer: string): string | undefined;
}

// The `require` that Node gives a hook's CommonJS is an imitation, which knows no loader of ours.
const REAL_REQUIRE = 'require = require("node:module").createRequire(__filename);';

/** Turns lowered TypeScript into what Node runs. */
export function toLoadedModule(
  { path, code, map }: ProgramModule,
  context?: ModuleContext,
  format: Format = formatOf(path, code),
): LoadedModule {
  const javaScript = stripTypes(
    path,
    code,
    runnableJsx(context?.compilerOptionsOf(path)),
    format,
    withoutJsonAttributes,
  );
  const chained = map ? chainMaps(javaScript.map, map) : { ...javaScript.map, sources: [path] };
  const sources = chained.sources.map((source) => toUrl(resolve(dirname(path), source)));
  const body = format === "module" ? javaScript.code : javaScript.code.replace('"use strict";', `$&${REAL_REQUIRE}`);
  const urlOf = (specifier: string): string | null => {
    const target = context?.sourceOf(specifier, path);
    return target ? toUrl(target) : null;
  };
  const imports =
    context && Object.fromEntries(specifiersIn(path, code).map((specifier) => [specifier, urlOf(specifier)]));
  return { format, source: body + inlineMapComment({ ...chained, sources }), imports };
}

function runnableJsx(options: ts.CompilerOptions = {}): ts.CompilerOptions {
  const isKept = options.jsx === ts.JsxEmit.Preserve || options.jsx === ts.JsxEmit.ReactNative;
  return isKept ? { ...options, jsx: ts.JsxEmit.ReactJSX } : options;
}

/** No spelling of them parses on every Node, and the hooks need none. */
function withoutJsonAttributes({ factory }: ts.TransformationContext): ts.Transformer<ts.SourceFile> {
  const bare = (node: ts.Statement): ts.Statement => {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) return node;
    if (!node.attributes || !(node.moduleSpecifier as ts.StringLiteral).text.endsWith(".json")) return node;
    return ts.isImportDeclaration(node)
      ? factory.updateImportDeclaration(node, node.modifiers, node.importClause, node.moduleSpecifier, undefined)
      : factory.updateExportDeclaration(
          node,
          node.modifiers,
          false,
          node.exportClause,
          node.moduleSpecifier,
          undefined,
        );
  };
  return (file) =>
    factory.updateSourceFile(
      file,
      ts.setTextRange(factory.createNodeArray(file.statements.map(bare)), file.statements),
    );
}

export function toUrl(path: string): string {
  return pathToFileURL(path).href;
}
