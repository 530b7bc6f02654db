import { ts } from "ts-morph";

/** The user's options, where they bear on what names mean, under the settings that the analysis relies on. */
export function analysisOptions(user: ts.CompilerOptions): ts.CompilerOptions {
  return {
    ...user,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: user.lib ? [...user.lib, "lib.es2022.d.ts"] : ["lib.esnext.d.ts"],
    jsx: user.jsx ?? ts.JsxEmit.Preserve,
    strictNullChecks: true,
    noImplicitAny: true,
    noUncheckedIndexedAccess: false,
    allowImportingTsExtensions: true,
    // Or a file named `A.TS` would be left out of the program.
    allowNonTsExtensions: true,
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
