import { dirname, resolve } from "node:path";
import { ts } from "ts-morph";
import { kindOf } from "./findFiles";
import { readSourceText } from "./readSource";
import { displayPath, UserError } from "./userError";

export interface Tsconfig {
  readonly path: string;
  readonly options: ts.CompilerOptions;
  /** The files that it includes. */
  readonly fileNames: readonly string[];
  /** Itself, and those that it extends. */
  readonly configFiles: readonly string[];
  /** The tsconfig files that its `references` name. */
  readonly references: readonly string[];
}

// "No inputs were found" is no fault in a file that is read for its options, and nor is an option we do not know.
const HARMLESS_ERRORS = [18002, 18003, 5023, 5025];

/** Reads a tsconfig.json, or that of a folder. */
export function readTsconfig(given: string): Tsconfig {
  const path = kindOf(given) === "folder" ? resolve(given, "tsconfig.json") : resolve(given);
  const file: ts.TsConfigSourceFile = ts.parseJsonText(path, readSourceText(path));
  const host = { ...ts.sys, readFile: (name: string) => (kindOf(name) ? readSourceText(name) : undefined) };
  const parsed = ts.parseJsonSourceFileConfigFileContent(file, host, dirname(path), undefined, path);
  const error = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !HARMLESS_ERRORS.includes(code));
  const remedy = "Mend the file, or name another with -p.";
  if (error) throw new UserError(describeTypeScriptError(error, error.file?.fileName ?? path), remedy);
  const configFiles = [path, ...(file.extendedSourceFiles ?? [])];
  const references = parsed.projectReferences?.map(ts.resolveProjectReferencePath) ?? [];
  return { path, options: parsed.options, fileNames: parsed.fileNames, configFiles, references };
}

/** One of the compiler's errors, after its position. */
export function describeTypeScriptError({ file, start, messageText }: ts.Diagnostic, path: string): string {
  const position = file && start !== undefined ? file.getLineAndCharacterOfPosition(start) : undefined;
  const place = position ? `:${position.line + 1}:${position.character + 1}` : "";
  return `${displayPath(path)}${place}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
}
