// The process that a program runs in. It gets the program as a message, so stdin stays the program's.
import { once } from "node:events";
import { createRequire } from "node:module";
import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { packageRoot } from "../files/packagePaths";
import { installHooks } from "./installHooks";
import type { Manifest } from "./manifest";

interface JavaThrowable {
  printStackTrace(stream: { println(line: string): void }): void;
}

interface Runtime {
  readonly Thread: { "~failMain"(failure: unknown, print: () => void): void };
  caught(error: unknown): unknown;
  addResourceFolder(folder: string): void;
}

interface MainClass {
  main(args: string[]): unknown;
}

const quit = (): never => process.exit(1);
process.once("disconnect", quit);
const [manifest] = (await once(process, "message")) as [Manifest];
process.off("disconnect", quit);
process.disconnect();
delete process.send;
process.argv[1] = fileURLToPath(manifest.entryUrl);

[process.stdout, process.stderr].forEach(makeSynchronous);
process.on("uncaughtException", (error) => {
  const programHandlesIt = process.listenerCount("uncaughtException") > 1;
  if (!programHandlesIt) fail(error);
});

installHooks(manifest);
for (const folder of manifest.resourceFolders?.toReversed() ?? []) runtime().addResourceFolder(folder);
const exported = (await import(manifest.entryUrl)) as Record<string, unknown>;
await start(process.argv.slice(2));

/** JLS 12.1.4. */
function start(args: string[]): unknown {
  if (!manifest.mainMethod) return findMainClass()?.main(args);
  const { name, isStatic, takesArguments } = manifest.mainMethod;
  const type = exported[manifest.mainClass!] as new () => object;
  const target = (isStatic ? type : new type()) as Record<string, (args?: string[]) => void>;
  return takesArguments ? target[name](args) : target[name]();
}

function makeSynchronous(stream: NodeJS.WriteStream): void {
  // Otherwise `process.exit` would drop what a pipe has not taken yet.
  (stream as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
  // A program that prints in a loop never gets to see an error event, so each write is checked.
  const write = stream.write.bind(stream);
  stream.write = (...args: unknown[]) => {
    const accepted = write(...(args as [string]));
    if ((stream.errored as NodeJS.ErrnoException | null)?.code === "EPIPE") process.exit();
    return accepted;
  };
}

function findMainClass(): MainClass | undefined {
  const names = manifest.mainClass ? [manifest.mainClass] : [parse(process.argv[1]).name, ...Object.keys(exported)];
  return names
    .map((name) => exported[name] as Partial<MainClass>)
    .find(
      (value): value is MainClass => typeof value === "function" && typeof (value as MainClass).main === "function",
    );
}

function runtime(): Runtime {
  return createRequire(import.meta.url)(join(packageRoot, "dist/runtime/index.cjs"));
}

function fail(thrown: unknown): never {
  const error = runtime().caught(thrown) as Partial<JavaThrowable> | null;
  if (typeof error?.printStackTrace === "function") {
    const print = (): void => {
      process.stderr.write('Exception in thread "main" ');
      error.printStackTrace!({ println });
    };
    try {
      runtime().Thread["~failMain"](error, print);
    } catch (later) {
      println(inspect(later));
    }
  } else {
    println(inspect(thrown));
  }
  process.exit(1);
}

/** Leaves out the frames that called `main`, which the JVM does not show either. */
function println(text: unknown): void {
  const shown = `${text}\n`.replace(/^[ \t]+at .*(node:internal\/|launcher\.child\.mjs:).*\d\)?\n/gm, "");
  process.stderr.write(shown);
}
