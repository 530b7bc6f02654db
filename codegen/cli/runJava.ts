import type { Diagnostic } from "../diagnostic";
import { locateJree, runManifest } from "../run/launch";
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
  const make = (): Promise<Prepared> => prepare(file, options);
  const { diagnostics, manifest } = await (options.show ? make() : cached([file, options, locateJree(file)], make));
  printDiagnostics(diagnostics);
  return manifest ? runManifest(manifest, args) : 1;
}

async function prepare(file: string, options: Options): Promise<Prepared> {
  const { diagnostics, program } = await (await import("./java")).prepareJava(file, options);
  return { diagnostics, manifest: program && (await import("../run/program")).manifestOf(program) };
}
