import { join } from "node:path";
import { type Diagnostic, hasErrors } from "../../diagnostic";
import { withTempFolder } from "../../files/tempFolder";
import { TypeCheck } from "../../pass/typeCheck";
import type { LowerOptions, SourceMap } from "../../pass/api";
import { Workspace } from "../../pass/workspace";
import { Origins } from "./origins";
import { pruneImports } from "./repair/pruneImports";
import { type JavaInput, type MainClass, translate, type TranslatedModule } from "./translate";
import { explainTypeError, withoutTables } from "./typeErrors";

/** `profile` defaults to `openjdk`, and `boundsChecks` to true. */
export type ConvertOptions = JavaInput & Pick<LowerOptions, "profile" | "boundsChecks">;

export interface ConvertedFile {
  /** Relative to the package root, with forward slashes. */
  readonly path: string;
  readonly javaPath: string;
  /** The Java, as it was read. */
  readonly java: string;
  readonly code: string;
  /** Leads from `code` to the Java. Computed when read. */
  readonly map: SourceMap;
  readonly usesJree: boolean;
}

export interface Conversion {
  /** Empty after an error. */
  readonly files: readonly ConvertedFile[];
  /** Placed in the Java. */
  readonly diagnostics: readonly Diagnostic[];
  /** For an `entry` that has one. */
  readonly main?: MainClass;
}

/** Converts Java to lowered TypeScript that type-checks. Writes nothing outside a temporary folder. */
export async function convertJava(options: ConvertOptions): Promise<Conversion> {
  const translation = await translate(options);
  if (hasErrors(translation.diagnostics)) return { files: [], diagnostics: translation.diagnostics };
  // An empty folder, so that no file or package near the modules can change what their imports mean.
  const { files, diagnostics } = await withTempFolder((folder) => lowerModules(folder, translation.modules, options));
  return {
    files: hasErrors(diagnostics) ? [] : files,
    diagnostics: [...translation.diagnostics, ...diagnostics],
    main: translation.main,
  };
}

function lowerModules(folder: string, modules: readonly TranslatedModule[], options: ConvertOptions): Conversion {
  const { profile = "openjdk", boundsChecks = true } = options;
  const workspace = new Workspace({ fromJava: true, profile, boundsChecks });
  const paths = modules.map(({ path }) => join(folder, path));
  modules.forEach(({ text }, index) => workspace.setText(paths[index], text));
  workspace.add(paths);
  const lowered = workspace.lower(paths).files;
  const origins = modules.map((module, index) => new Origins(module, lowered[index]));
  const diagnostics = lowered.flatMap((file, index) =>
    file.diagnostics.map((one) =>
      origins[index].place(one, origins[index].beforeLowering(one.line - 1, one.column - 1)),
    ),
  );
  if (!hasErrors(diagnostics)) {
    const check = new TypeCheck(true);
    lowered.forEach(({ code }, index) => check.add(paths[index], withoutTables(code)));
    diagnostics.push(
      ...paths.flatMap((path, index) => check.errorsOf(path).map((error) => explainTypeError(error, origins[index]))),
    );
  }
  const files = modules.map(({ path, file, usesJree }, index) => ({
    path,
    javaPath: file.path,
    java: file.source,
    code: pruneImports(lowered[index].code),
    usesJree,
    get map(): SourceMap {
      return origins[index].sourceMap();
    },
  }));
  return { files, diagnostics };
}
