import { dirname, resolve } from "node:path";
import { ts } from "ts-morph";
import { UserError } from "../files/userError";

/** A `tsconfig.json` that cannot be used. */
export class ConfigError extends UserError {}

export interface Configuration {
  readonly compilerOptions: ts.CompilerOptions;
  /** The project's own `.d.ts` files, which declare globals that nothing imports. */
  readonly declarationFiles: readonly string[];
}

const NO_INPUTS = 18003;

/** Reads a `tsconfig.json`, with its comments and its `extends`. */
export function readConfiguration(tsconfig: string | undefined, readFile: (path: string) => string): Configuration {
  if (tsconfig === undefined) return { compilerOptions: {}, declarationFiles: [] };
  const path = resolve(tsconfig);
  const fail = (diagnostic: ts.Diagnostic): never => {
    const { file, start = 0, messageText } = diagnostic;
    const position = file?.getLineAndCharacterOfPosition(start);
    const place = position ? `${file!.fileName}:${position.line + 1}:${position.character + 1}` : path;
    throw new ConfigError(`${place}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`, "Correct the file, or name another with -p.");
  };
  const host = { ...ts.sys, readFile, getCurrentDirectory: () => dirname(path), onUnRecoverableConfigFileDiagnostic: fail };
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, host)!;
  const error = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => code !== NO_INPUTS);
  if (error) fail(error);
  return { compilerOptions: parsed.options, declarationFiles: parsed.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) };
}

/** The user's options, where they bear on what names mean, under the settings that the analysis relies on. */
export function analysisOptions(user: ts.CompilerOptions): ts.CompilerOptions {
  return {
    ...user,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: user.lib && [...user.lib, "lib.es2022.d.ts"],
    jsx: user.jsx ?? ts.JsxEmit.Preserve,
    strictNullChecks: true,
    noImplicitAny: true,
    noUncheckedIndexedAccess: false,
    allowImportingTsExtensions: true,
    libReplacement: false,
    noLib: false,
    noResolve: false,
    noEmit: true,
  };
}

/** Whether a declared `string` or array may be null under these options. */
export function hasUncheckedNulls({ strict, strictNullChecks }: ts.CompilerOptions): boolean {
  return (strictNullChecks ?? strict) === false;
}
