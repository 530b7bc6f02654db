import { type ChildProcess, fork } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ts } from "ts-morph";
import { packageRoot } from "../files/packagePaths";
import { forwardSignals } from "../files/signals";
import type { SourceMap } from "../pass/api";
import type { LoadedModule, Manifest } from "./manifest";
import { type Outcome, outcomeOf, statusOf } from "./outcome";
import { specifiersIn } from "./specifiers";
import { chainMaps, inlineMapComment, stripTypes } from "./stripTypes";

export interface ProgramModule {
  /** Need not exist on disk. */
  readonly path: string;
  /** Lowered TypeScript. */
  readonly code: string;
  /** Its sources are absolute, or relative to the folder of `path`. */
  readonly map?: SourceMap;
}

export interface Program {
  readonly entry: string;
  readonly modules: readonly ProgramModule[];
  readonly args?: readonly string[];
  /** The export whose static `main` is called. By default the one named like the file, else the first with one. */
  readonly mainClass?: string;
  readonly compilerOptions?: ts.CompilerOptions;
  /** For specifiers that are not relative. */
  readonly resolveImport?: (specifier: string, importer: string) => string | undefined;
}

export interface CaptureOptions {
  readonly input?: string | Uint8Array;
  readonly timeoutMs?: number;
}

// Node's own stack holds fewer calls than the JVM's. The main thread has 8 MB, except on Windows.
const STACK_FLAGS = process.platform === "win32" ? [] : ["--stack-size=3900"];

/** Runs a program on our own stdin, stdout and stderr, and gives its exit status. */
export function runProgram(program: Program): Promise<number> {
  const child = launch(program, "inherit");
  return statusOf(child).finally(forwardSignals(child));
}

/** Runs a program, and gives what it printed. */
export function captureProgram(program: Program, options: CaptureOptions = {}): Promise<Outcome> {
  return outcomeOf(launch(program, "pipe", options.timeoutMs), options.input);
}

function launch(program: Program, stdio: "inherit" | "pipe", timeout?: number): ChildProcess {
  const urls = new Set(program.modules.map(({ path }) => toUrl(path)));
  const manifest: Manifest = {
    entryUrl: toUrl(program.entry),
    mainClass: program.mainClass,
    runtimeUrl: toUrl(join(packageRoot, "dist/runtime/")),
    jreeUrl: locateJree(program.entry),
    modules: Object.fromEntries(program.modules.map((module) => [toUrl(module.path), load(module, program, urls)])),
  };
  const child = fork(join(packageRoot, "dist/codegen/launcher.child.mjs"), program.args ?? [], {
    execArgv: ["--enable-source-maps", ...STACK_FLAGS],
    stdio: [stdio, stdio, stdio, "ipc"],
    // What a captured program prints must not depend on the terminal of whoever runs it.
    env: stdio === "pipe" ? { ...process.env, FORCE_COLOR: undefined } : process.env,
    timeout,
    killSignal: "SIGKILL",
  });
  child.send(manifest);
  return child;
}

function load(module: ProgramModule, program: Program, urls: ReadonlySet<string>): LoadedModule {
  const { path, code, map } = module;
  const format = path.endsWith(".cts") ? "commonjs" : "module";
  const javaScript = stripTypes(path, code, runnableJsx(program.compilerOptions), format);
  const chained = map ? chainMaps(javaScript.map, map) : { ...javaScript.map, sources: [path] };
  const sources = chained.sources.map((source) => toUrl(resolve(dirname(path), source)));
  const source = javaScript.code + inlineMapComment({ ...chained, sources });
  const aliases = program.resolveImport ? aliasesOf(module, program.resolveImport, urls) : {};
  return { format, source: format === "module" ? source : redirectRequire(source, aliases), aliases };
}

/** Node 20 finds the file that `require` means before it asks the hooks, so it has to be given paths. */
function redirectRequire(source: string, aliases: Record<string, string>): string {
  const paths = Object.entries(aliases).map(([specifier, url]) => [specifier, fileURLToPath(url)]);
  paths.push(["javashim", join(packageRoot, "dist/runtime/index.cjs")]);
  const redirected = "(load, paths) => globalThis.Object.assign((id) => load(paths.get(id) ?? id), load)";
  const prelude = `require = (${redirected})(require, new globalThis.Map(${JSON.stringify(paths)}));`;
  return source.replace('"use strict";', (directive) => directive + prelude);
}

function aliasesOf(
  { path, code }: ProgramModule,
  resolveImport: NonNullable<Program["resolveImport"]>,
  urls: ReadonlySet<string>,
): Record<string, string> {
  const resolved = specifiersIn(path, code).flatMap((specifier) => {
    const target = resolveImport(specifier, path);
    return target && urls.has(toUrl(target)) ? [[specifier, toUrl(target)] as const] : [];
  });
  return Object.fromEntries(resolved);
}

function locateJree(entry: string): string | undefined {
  try {
    const path = resolve(entry);
    return toUrl(createRequire(path).resolve("jree", { paths: [dirname(path), packageRoot, process.cwd()] }));
  } catch {
    // Should the program import it, Node says that it is missing.
    return undefined;
  }
}

function runnableJsx(options: ts.CompilerOptions = {}): ts.CompilerOptions {
  const isKept = options.jsx === ts.JsxEmit.Preserve || options.jsx === ts.JsxEmit.ReactNative;
  return isKept ? { ...options, jsx: ts.JsxEmit.ReactJSX } : options;
}

function toUrl(path: string): string {
  return pathToFileURL(path).href;
}
