// The thread in which java2typescript runs. It is ESM only, prints its progress, and recurses deeply.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parentPort, workerData } from "node:worker_threads";

const { manifest, folder } = workerData as { manifest: string; folder: string };
const load = (path: string): Promise<Record<string, never>> => import(pathToFileURL(path).href);
const own = (path: string): string => join(dirname(manifest), "output", path);

// These modules' declarations are not at hand when javashim is built without its optional peer.
/* eslint-disable @typescript-eslint/no-explicit-any */
const [antlr, { JavaLexer }, { JavaParser }, { FileProcessor }]: any[] = await Promise.all([
  load(createRequire(manifest).resolve("antlr4ng")),
  load(own("parser/generated/JavaLexer.js")),
  load(own("parser/generated/JavaParser.js")),
  load(own("src/conversion/FileProcessor.js")),
]);
/* eslint-enable @typescript-eslint/no-explicit-any */

/** ANTLR's SLL mode is several times faster, and either agrees with LL or reports an error. */
function parse(java: string, mode: "SLL" | "LL"): unknown {
  const parser = new JavaParser(new antlr.CommonTokenStream(new JavaLexer(antlr.CharStreams.fromString(java))));
  const errors: string[] = [];
  parser.interpreter.predictionMode = antlr.PredictionMode[mode];
  parser.removeErrorListeners();
  const syntaxError = (...details: unknown[]): void =>
    void errors.push(`${details[4]} in ${java.split("\n")[Number(details[2]) - 1]}`);
  parser.addErrorListener(Object.assign(new antlr.BaseErrorListener(), { syntaxError }));
  const tree = parser.compilationUnit();
  if (errors.length === 0) return tree;
  if (mode === "SLL") return parse(java, "LL");
  throw new Error(errors[0]);
}

/** Prepared Java has no name left to resolve, and the converter's own symbol table takes quadratic time. */
function sourceWithoutSymbols(java: string, targetFile: string): object {
  const nothing = (): undefined => undefined;
  return {
    parseTree: parse(java, "SLL"),
    sourceFile: targetFile,
    targetFile,
    importList: [{ addImportedSymbol: nothing, resolveType: nothing, getImportInfo: () => [[], ""] }],
    getText: ({ start, stop }: { start: number; stop: number }) => java.slice(start, stop + 1),
    getQualifiedSymbol: nothing,
    resolveType: nothing,
  };
}

parentPort!.on("message", async (java: string) => {
  const target = join(folder, "Module.ts");
  try {
    writeFileSync(target, "");
    await new FileProcessor(sourceWithoutSymbols(java, target), { options: { addNullUnionType: false } }).convertFile();
    parentPort!.postMessage({ typescript: readFileSync(target, "utf8") });
  } catch (error) {
    parentPort!.postMessage({ failure: (error as Error).message });
  }
});
