import nodeModule from "node:module";
import { join } from "node:path";
import { cacheFolder } from "../files/cacheFolder";
import { isTypeScript, kindOf } from "../files/findFiles";
import { UsageError } from "../files/userError";
import type { FileOptions } from "../pass/fileOptions";
import type { CommandLine, GivenOptions } from "./commandLine";
import { withEnoughStack } from "./largerStack";

/** Carries out a command, loading only the code that it needs. Gives the exit status. */
export function execute(line: CommandLine): Promise<number> {
  return withEnoughStack(() => carryOut(line));
}

async function carryOut({ command, operands, options }: CommandLine): Promise<number> {
  const [input, ...rest] = operands;
  const args = rest[0] === "--" ? rest.slice(1) : rest;
  const { outDir, write = false, check = false, diff = false, watch = false, show = false } = options;
  const runsProgram = command === "run" || command === "verify";
  if (runsProgram ? !input : operands.includes("") || (command === "lower" && !input && !options.project)) {
    throw new UsageError(`${command} needs an input`, `See javashim ${command} --help.`);
  }
  await cacheCompiledCode();
  const isJava = command === "convert" || command === "port" || (runsProgram && /\.java$/i.test(input));
  const lowering = await loweringOptions(options, isJava);
  const json = options.format === "json";
  const { partial = command === "port", sourcePath: sourcePaths = [], replace = [], reflect = [] } = options;
  const java = { ...lowering, partial, sourcePaths, replace, reflect, json };
  switch (command) {
    case "lower": {
      const settings = { outDir, write, check, diff, watch, sourceMap: Boolean(options.sourceMap), json };
      return (await import("./lower")).lowerCommand(operands, lowering, settings);
    }
    case "check": {
      const settings = { watch, json, failOnWarnings: Boolean(options.failOnWarnings) };
      return (await import("./check")).checkCommand(operands, lowering, settings);
    }
    case "runtime":
      return (await import("./runtime")).runtimeCommand(outDir!);
    case "golden": {
      const settings = { update: Boolean(options.update), record: Boolean(options.record), show };
      return (await import("./golden")).goldenCommand(input, settings);
    }
    case "convert":
      return (await import("./java")).convertCommand(input, outDir!, java);
    case "port":
      return (await import("./port")).portCommand(input, outDir!, { ...java, name: options.name });
    case "verify":
      if (!isJava) throw new UsageError(`${input} is not a Java file`, "Name the .java file that holds main.");
      return (await import("./java")).verifyCommand(input, args, java);
    case "run":
      if (isJava) return (await import("./runJava")).runJavaCommand(input, args, { ...java, show });
      if (kindOf(input) && !isTypeScript(input)) {
        throw new UsageError(
          `${input} is not a TypeScript or Java file`,
          "Name a .ts, .mts, .cts, .tsx or .java file.",
        );
      }
      return (await import("./run")).runCommand(input, args, lowering, show);
  }
}

/** Node has such a cache from version 22.8 on. */
async function cacheCompiledCode(): Promise<void> {
  const { enableCompileCache } = nodeModule as { enableCompileCache?: (folder: string) => unknown };
  const folder = enableCompileCache && (await cacheFolder());
  if (folder) enableCompileCache(join(folder, "code"));
}

async function loweringOptions(options: GivenOptions, isJava: boolean): Promise<FileOptions> {
  const { encoding, boundsChecks, profile = isJava ? "openjdk" : "classpath" } = options;
  if (encoding !== undefined) (await import("../files/readSource")).checkEncoding(encoding);
  return {
    encoding,
    profile,
    boundsChecks,
    primitiveModules: options.primitives,
    tsconfig: options.project,
  };
}
