import { formatDiagnostic, hasErrors } from "../diagnostic";
import { kindOf } from "../files/findFiles";
import { readSourceText } from "../files/readSource";
import { textDiff } from "../files/textDiff";
import { describeTypeScriptError } from "../files/tsconfig";
import { displayPath, isUserError } from "../files/userError";
import type { LoweredFile } from "../pass/api";
import { Workspace } from "../pass/workspace";
import { type Fixture, type FixtureModule, type FixtureOptions, readOptions } from "./fixture";
import { TypeCheck } from "../pass/typeCheck";

export interface LoweredModule extends FixtureModule {
  readonly file: LoweredFile;
}

/** A fixture after the steps that need the compiler. */
export interface Prepared {
  readonly fixture: Fixture;
  readonly failures: string[];
  options: FixtureOptions;
  /** Empty if it could not be lowered. */
  modules: LoweredModule[];
}

/** Lowers, lowers again and type-checks. Each step is taken for all fixtures, because a program is costly to build. */
export function prepare(fixtures: readonly Fixture[]): Prepared[] {
  const all: Prepared[] = fixtures.map((fixture) => ({ fixture, failures: [], options: {}, modules: [] }));
  const workspaces = new Map<string, Workspace>();
  const typeChecks = [new TypeCheck(false), new TypeCheck(true)];

  const workspaceFor = (prepared: Prepared): Workspace => {
    const { profile = "classpath", boundsChecks = true, primitiveModules } = prepared.options;
    // The Java beside it says how a fixture is meant.
    const options = { profile, boundsChecks, primitiveModules, meantAsJava: true };
    const key = JSON.stringify(options);
    return workspaces.get(key) ?? workspaces.set(key, new Workspace(options)).get(key)!;
  };
  const typeCheckFor = ({ modules }: Prepared): TypeCheck =>
    typeChecks[Number(modules.some(({ file }) => /\bfrom\s*["']jree["']/.test(file.source)))];
  const step = (group: Prepared[], work: (prepared: Prepared) => string | void): void => {
    for (const prepared of group) attempt(prepared.failures, () => work(prepared));
  };

  step(all, (prepared) => {
    prepared.options = readOptions(prepared.fixture);
    const { folder, modules } = prepared.fixture;
    if (!kindOf(modules[0].emittedPath)) return `${displayPath(folder)} has no emitted.ts. Add it, or mend its name.`;
    for (const { path, emittedPath } of prepared.fixture.modules) {
      workspaceFor(prepared).setText(path, readSourceText(emittedPath));
    }
  });
  const loaded = all.filter(({ failures }) => failures.length === 0);
  step(loaded, (prepared) => lower(prepared, workspaceFor(prepared)));
  const lowered = all.filter(({ modules }) => modules.length > 0);
  step(lowered, (prepared) => {
    for (const { path, file } of prepared.modules) {
      workspaceFor(prepared).setText(path, file.code);
      typeCheckFor(prepared).add(path, file.code);
    }
  });
  step(lowered, (prepared) => lowerAgain(prepared, workspaceFor(prepared)));
  step(lowered, (prepared) => typeErrors(prepared, typeCheckFor(prepared)));
  return all;
}

/** Takes a step that may return a failure or throw one, so that one bad fixture does not stop the rest. */
export function attempt(failures: string[], step: () => string | void): void {
  try {
    const failure = step();
    if (failure) failures.push(failure);
  } catch (error) {
    failures.push(isUserError(error) ? error.message : `Internal error: ${(error as Error).stack}`);
  }
}

function lower(prepared: Prepared, workspace: Workspace): string | void {
  const modules = prepared.fixture.modules.map((module) => ({
    ...module,
    file: workspace.lower([module.path]).files[0],
  }));
  const diagnostics = modules.flatMap(({ emittedPath, file }) =>
    file.diagnostics.map((diagnostic) => ({ ...diagnostic, file: displayPath(emittedPath) })),
  );
  if (hasErrors(diagnostics)) return diagnostics.map(formatDiagnostic).join("\n\n");
  prepared.modules = modules;
}

function lowerAgain({ modules }: Prepared, workspace: Workspace): string | void {
  for (const { path, loweredPath, file } of modules) {
    const [{ code, diagnostics }] = workspace.lower([path]).files;
    const change = textDiff("lowered once", file.code, "lowered twice", code);
    const found = change || (hasErrors(diagnostics) && diagnostics.map(formatDiagnostic).join("\n\n"));
    if (found) return `A second lowering does not leave ${displayPath(loweredPath)} alone.\n${found}`;
  }
}

function typeErrors({ modules }: Prepared, typeCheck: TypeCheck): string | void {
  const errors = modules.flatMap(({ path, loweredPath }) =>
    typeCheck.errorsOf(path).map((error) => describeTypeScriptError(error, loweredPath)),
  );
  if (errors.length > 0) return `The lowered code does not type-check.\n${errors.join("\n")}`;
}
