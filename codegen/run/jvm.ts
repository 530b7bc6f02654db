import { spawn } from "node:child_process";
import { delimiter, join, resolve } from "node:path";
import { kindOf } from "../files/findFiles";
import { withTempFolder } from "../files/tempFolder";
import { UserError } from "../files/userError";
import { type Outcome, outcomeOf } from "./outcome";

export interface JavaProgram {
  /** Paths of `.java` files in UTF-8. */
  readonly sources: readonly string[];
  /** With its package. */
  readonly mainClass: string;
  readonly resourceFolders?: readonly string[];
  readonly args?: readonly string[];
  readonly input?: string | Uint8Array;
}

export class MissingJdk extends UserError {}

const SAME_ON_EVERY_MACHINE = [
  ...["file", "stdout", "stderr", "sun.stdout", "sun.stderr"].map((name) => `-D${name}.encoding=UTF-8`),
  "-Duser.language=en",
  "-Duser.country=US",
  "-Duser.timezone=UTC",
];

/** Compiles a program into a temporary folder, and runs it on the JVM. */
export function runOnJvm({
  sources,
  mainClass,
  args = [],
  input,
  resourceFolders = [],
}: JavaProgram): Promise<Outcome> {
  return withTempFolder(async (classes) => {
    const paths = sources.map((path) => resolve(path));
    const flags = ["-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-encoding", "UTF-8", "-nowarn", "-proc:none"];
    const compiled = await runTool("javac", [...flags, "-cp", classes, "-d", classes, ...paths]);
    if (compiled.status !== 0) {
      throw new UserError(`javac refused the program:\n${compiled.stderr.trimEnd()}`, "Mend the Java source.");
    }
    const classPath = [classes, ...resourceFolders].join(delimiter);
    return runTool("java", [...SAME_ON_EVERY_MACHINE, "-cp", classPath, mainClass, ...args], input);
  });
}

async function runTool(name: string, args: readonly string[], input?: string | Uint8Array): Promise<Outcome> {
  const { JAVA_HOME } = process.env;
  const inHome = JAVA_HOME && join(JAVA_HOME, "bin", process.platform === "win32" ? `${name}.exe` : name);
  try {
    return await outcomeOf(spawn(inHome && kindOf(inHome) ? inHome : name, args, { env: process.env }), input);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    throw new MissingJdk(
      `this needs a JDK, and ${name} was not found`,
      "Install a JDK (17 or later), and put it on PATH or set JAVA_HOME.",
    );
  }
}
