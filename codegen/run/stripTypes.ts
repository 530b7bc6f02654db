import remapping from "@jridgewell/remapping";
import { ts } from "ts-morph";
import type { SourceMap } from "../pass/api";

export interface JavaScript {
  readonly code: string;
  readonly map: SourceMap;
}

/** Of the user's options, only those that change what a program means. */
const MEANINGFUL_OPTIONS = [
  "emitDecoratorMetadata",
  "experimentalDecorators",
  "jsx",
  "jsxFactory",
  "jsxFragmentFactory",
  "jsxImportSource",
  "useDefineForClassFields",
  "verbatimModuleSyntax",
];

/** Turns one TypeScript file into JavaScript. The result's map leads back to `code`. */
export function stripTypes(
  path: string,
  code: string,
  userOptions: ts.CompilerOptions = {},
  format: "module" | "commonjs" = "module",
  lastStep?: ts.TransformerFactory<ts.SourceFile>,
): JavaScript {
  const { outputText, sourceMapText } = ts.transpileModule(code, {
    // The extension would otherwise decide the format.
    fileName: path.replace(/\.[cm]?ts(x?)$/i, (_, x: string) => (x ? ".tsx" : ".ts")),
    transformers: lastStep && { after: [lastStep] },
    compilerOptions: {
      jsx: ts.JsxEmit.ReactJSX,
      useDefineForClassFields: (userOptions.target ?? ts.ScriptTarget.ES2022) >= ts.ScriptTarget.ES2022,
      ...Object.fromEntries(Object.entries(userOptions).filter(([name]) => MEANINGFUL_OPTIONS.includes(name))),
      target: ts.ScriptTarget.ES2022,
      module: format === "module" ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS,
      sourceMap: true,
      inlineSources: true,
    },
  });
  return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""), map: JSON.parse(sourceMapText!) as SourceMap };
}

/** The map that leads through `last` and then through `first`. */
export function chainMaps(last: SourceMap, first: SourceMap): SourceMap {
  // Sources are URLs to the library and paths to us, so they go through it as numbers.
  const numbered = { ...first, sources: first.sources.map((_, index) => String(index)) };
  const chained = remapping([{ ...last, sources: ["between"] }, numbered], () => null);
  const indexes = chained.sources.map(Number);
  return {
    version: 3,
    file: last.file,
    sources: indexes.map((index) => first.sources[index]),
    sourcesContent: indexes.map((index) => first.sourcesContent[index]),
    names: chained.names,
    mappings: chained.mappings as string,
  };
}

/** The comment that carries a map inside the file that it describes. */
export function inlineMapComment(map: SourceMap): string {
  return `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
}
