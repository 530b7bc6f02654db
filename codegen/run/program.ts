import { resolve } from "node:path";
import type { FileOptions } from "../pass/fileOptions";
import { launch, locateJree, runManifest } from "./launch";
import { type ModuleContext, type ProgramModule, toLoadedModule, toUrl } from "./loadedModule";
import type { Manifest } from "./manifest";
import { type Outcome, outcomeOf } from "./outcome";

export type { ProgramModule };

export interface Program {
  readonly entry: string;
  readonly modules: readonly ProgramModule[];
  readonly args?: readonly string[];
  /** The export whose static `main` is called. By default the one named like the file, else the first with one. */
  readonly mainClass?: string;
  readonly mainMethod?: Manifest["mainMethod"];
  readonly resourceFolders?: Manifest["resourceFolders"];
  readonly context?: ModuleContext;
  /** For TypeScript that the program loads and that is not among `modules`. */
  readonly options?: FileOptions;
}

export interface CaptureOptions {
  readonly input?: string | Uint8Array;
  readonly timeoutMs?: number;
}

/** Runs a program on our own stdin, stdout and stderr, and gives its exit status. */
export function runProgram(program: Program): Promise<number> {
  return runManifest(manifestOf(program), program.args ?? []);
}

/** Runs a program, and gives what it printed. */
export function captureProgram(program: Program, options: CaptureOptions = {}): Promise<Outcome> {
  const manifest = manifestOf(program);
  const child = launch(manifest, program.args ?? [], "pipe", options.timeoutMs);
  child.send(manifest);
  return outcomeOf(child, options.input);
}

export function manifestOf(program: Program): Manifest {
  const { entry, mainClass, mainMethod, resourceFolders, modules, context, options = {} } = program;
  return {
    entryUrl: toUrl(entry),
    mainClass,
    mainMethod,
    resourceFolders,
    // The program may change its working folder.
    options: {
      ...options,
      tsconfig: options.tsconfig && resolve(options.tsconfig),
      primitiveModules: options.primitiveModules?.map((path) => resolve(path)),
    },
    jreeUrl: locateJree(entry),
    modules: Object.fromEntries(modules.map((module) => [toUrl(module.path), toLoadedModule(module, context)])),
  };
}
