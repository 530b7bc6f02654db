import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isTypeScript, kindOf } from "../files/findFiles";
import type { FileOptions } from "../pass/fileOptions";
import { packageRoot } from "../files/packagePaths";
import { UsageError } from "../files/userError";
import { cacheCompiledCode } from "./codeCache";
import type { CommandLine, GivenOptions } from "./commandLine";

export function version(): string {
  return (JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")) as { version: string }).version;
}

/** Carries out a command, loading only the code that it needs. Gives the exit status. */
export async function execute({ command, operands, args, options }: CommandLine): Promise<number> {
  const [input] = operands;
  const outDir = options["out-dir"]?.at(-1);
  const show = Boolean(options.show);
  const isJava =
    command === "convert" ||
    command === "port" ||
    (command !== "lower" && command !== "check" && /\.java$/i.test(input));
  cacheCompiledCode(isJava ? "java" : command);
  const lowering = await loweringOptions(options, isJava);
  const json = options.format?.at(-1) === "json";
  const java = { ...lowering, ...javaOptions(options, command === "port"), json };
  switch (command) {
    case "lower":
      return (await import("./lower")).lowerCommand(operands, lowering, {
        outDir,
        write: Boolean(options.write),
        check: Boolean(options.check),
        diff: Boolean(options.diff),
        watch: Boolean(options.watch),
        sourceMap: Boolean(options["source-map"]),
        json,
      });
    case "check": {
      const settings = { watch: Boolean(options.watch), json, failOnWarnings: Boolean(options["fail-on-warnings"]) };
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
      return (await import("./port")).portCommand(input, outDir!, { ...java, name: options.name?.at(-1) });
    case "verify":
      if (!isJava) throw new UsageError(`${input} is not a Java file`, "Name the .java file that holds main.");
      return (await import("./java")).verifyCommand(input, [...args], java);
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

function javaOptions(
  options: GivenOptions,
  isPort: boolean,
): {
  partial: boolean;
  sourcePaths: string[];
  replace: string[];
  api?: "natural";
} {
  return {
    partial: isPort ? !options["no-partial"] : Boolean(options.partial),
    sourcePaths: options["source-path"] ?? [],
    replace: options.replace ?? [],
    api: (options.api?.at(-1) ?? (isPort ? "natural" : "plain")) === "natural" ? "natural" : undefined,
  };
}

async function loweringOptions(options: GivenOptions, isJava: boolean): Promise<FileOptions> {
  const encoding = options.encoding?.at(-1);
  if (encoding !== undefined && !(await import("../files/readSource")).isKnownEncoding(encoding)) {
    throw new UsageError(`unknown encoding "${encoding}"`, "Use a name such as windows-1252, latin1 or shift_jis.");
  }
  return {
    encoding,
    profile: (options.profile?.at(-1) as FileOptions["profile"]) ?? (isJava ? "openjdk" : "classpath"),
    boundsChecks: isJava ? !options["no-bounds-checks"] : Boolean(options["bounds-checks"]),
    primitiveModules: options.primitives,
    tsconfig: options.project?.at(-1),
  };
}
