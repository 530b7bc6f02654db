import type { Diagnostic } from "../diagnostic";
import { launch, runIn } from "../run/launch";
import type { Manifest } from "../run/manifest";
import { cached } from "../run/programCache";
import type { prepareJava } from "./java";
import { printDiagnostics } from "./terminal";

type Options = Parameters<typeof prepareJava>[1];

interface Prepared {
  readonly diagnostics: readonly Diagnostic[];
  /** Missing if there is an error. */
  readonly manifest?: Manifest;
}

/** `javashim run File.java`. A program that is in the cache starts without the compiler being loaded. */
export async function runJavaCommand(file: string, args: readonly string[], options: Options): Promise<number> {
  // Its process starts up meanwhile.
  const child = launch({ options: {} }, args, "inherit");
  try {
    const make = (): Promise<Prepared> => prepare(file, options);
    const { diagnostics, manifest } = await (options.show ? make() : cached([file, options], make));
    printDiagnostics(diagnostics);
    return manifest ? await runIn(child, manifest) : 1;
  } finally {
    child.kill();
  }
}

async function prepare(file: string, options: Options): Promise<Prepared> {
  const { diagnostics, program } = await (await import("./java")).prepareJava(file, options);
  return { diagnostics, manifest: program && (await import("../run/program")).manifestOf(program) };
}
