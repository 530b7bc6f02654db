// The commands `convert`, `run File.java` and `verify`. Each prints its own output, and gives the exit status.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { printCauses } from "./causes";
import { checkStack } from "./largerStack";
import { withProgress } from "./progress";
import { counted, printDiagnostics, printDiff, showSection } from "./terminal";
import { type Diagnostic, hasErrors } from "../diagnostic";
import { writeToOutDir } from "../files/outDir";
import { withTempFolder } from "../files/tempFolder";
import { textDiff } from "../files/textDiff";
import { displayPath, UserError } from "../files/userError";
import { rankCauses } from "../port/report";
import { runOnJvm } from "../run/jvm";
import { withShortestDigits } from "../run/jvmDigits";
import type { Outcome } from "../run/outcome";
import { captureProgram, type Program } from "../run/program";
import { type Conversion, convertJava, type ConvertSettings, type MainClass } from "../java/index";

const DIGITS_NOTE = "Some floats or doubles have the JVM's value but print their shortest digits, as in Java 19.\n";

export async function convertCommand(
  root: string,
  outDir: string,
  options: ConvertSettings & { readonly json?: boolean },
): Promise<number> {
  const { files, diagnostics, classes, ...conversion } = await withProgress((onProgress) =>
    convertJava({ ...options, root, onProgress }),
  );
  checkStack(diagnostics);
  const causes = rankCauses(conversion.causes, classes, displayPath);
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  if (!options.json) {
    printDiagnostics(diagnostics);
    printCauses(causes);
  }
  if (errors === 0) {
    writeToOutDir(
      outDir,
      files.map(({ path, code }) => ({ path, content: code })),
      files.map(({ javaPath }) => javaPath),
    );
  }
  if (options.json) {
    process.stdout.write(`${JSON.stringify({ diagnostics, causes, files: files.map(({ path }) => path) }, null, 2)}\n`);
  } else if (errors > 0) process.stderr.write(`${counted(errors, "error")}. No file was written.\n`);
  else {
    const warnings = diagnostics.length > 0 ? `, with ${counted(diagnostics.length, "warning")}` : "";
    const place = displayPath(resolve(outDir));
    process.stdout.write(`Converted ${counted(javaFilesOf(files).length, "Java file")} into ${place}${warnings}.\n`);
  }
  return errors > 0 ? 1 : 0;
}

/** The program that `run` starts, unless there is an error. Prints only what `show` asks for. */
export async function prepareJava(
  file: string,
  options: ConvertSettings & { readonly show?: boolean },
): Promise<{ diagnostics: readonly Diagnostic[]; program?: Program }> {
  const conversion = await convertProgram(file, options);
  const { diagnostics, files } = conversion;
  if (!isRunnable(conversion)) return { diagnostics };
  if (options.show) {
    for (const { javaPath, java } of javaFilesOf(files)) showSection(displayPath(javaPath), java);
    for (const { path, code } of files) showSection(path, code);
    showSection("Result", "");
  }
  return { diagnostics, program: programOf(file, conversion, []) };
}

export async function verifyCommand(file: string, args: string[], options: ConvertSettings): Promise<number> {
  const conversion = await convertProgram(file, options);
  printDiagnostics(conversion.diagnostics);
  if (!isRunnable(conversion)) return 1;
  const expected = await runJava(conversion, args);
  const actual = await captureProgram(programOf(file, conversion, args));
  const stdout = withShortestDigits(expected.stdout, actual.stdout);
  const stderr = withShortestDigits(expected.stderr, actual.stderr);
  const differences = [
    textDiff("stdout on the JVM", stdout, "stdout after conversion", actual.stdout),
    textDiff("stderr on the JVM", withoutFrames(stderr), "stderr after conversion", withoutFrames(actual.stderr)),
    expected.status === actual.status
      ? ""
      : `The exit status is ${expected.status} on the JVM, and ${actual.status} after conversion.\n`,
  ].join("");
  const lines = counted(expected.stdout.split("\n").length - (/[^\n]$/.test(expected.stdout) ? 0 : 1), "line");
  const path = displayPath(resolve(file));
  printDiff(
    differences || `${path} does the same as on the JVM: ${lines} of output, exit status ${expected.status}.\n`,
  );
  if (stdout !== expected.stdout || stderr !== expected.stderr) process.stdout.write(DIGITS_NOTE);
  return differences ? 1 : 0;
}

/** A module of tables has no Java of its own. */
function javaFilesOf(files: Conversion["files"]): Conversion["files"] {
  return [...new Map(files.map((file) => [file.javaPath, file])).values()];
}

type Runnable = Conversion & { readonly main: MainClass };

function isRunnable(conversion: Conversion): conversion is Runnable {
  return !hasErrors(conversion.diagnostics);
}

/** Nobody reads the types of a program that is only run, so they are not checked. */
async function convertProgram(entry: string, options: ConvertSettings): Promise<Conversion> {
  const conversion = await convertJava({ ...options, entry, typeCheck: false });
  checkStack(conversion.diagnostics);
  if (conversion.main || hasErrors(conversion.diagnostics)) return conversion;
  throw new UserError(
    `${displayPath(resolve(entry))} has no main method`,
    "Add `public static void main(String[] args)`, or use `convert`.",
  );
}

function programOf(entry: string, { files, main, resourceFolders }: Runnable, args: string[]): Program {
  const place = (path: string): string => join(dirname(resolve(entry)), path);
  const modules = files.map(({ path, code, map }) => ({ path: place(path), code, map }));
  return {
    entry: place(main.path),
    modules,
    args,
    mainClass: main.exportName,
    mainMethod: main.method,
    resourceFolders,
  };
}

/** javac gets copies in UTF-8, since it reads neither a BOM nor a mix of encodings. */
function runJava({ files, main, resourceFolders }: Runnable, args: string[]): Promise<Outcome> {
  return withTempFolder((folder) => {
    const sources = javaFilesOf(files).map(({ javaPath, java }, index) => {
      const copy = join(folder, String(index), basename(javaPath));
      mkdirSync(dirname(copy));
      writeFileSync(copy, java);
      return copy;
    });
    return runOnJvm({ sources, mainClass: main.javaName, args, resourceFolders });
  });
}

/** The frames of a stack trace differ by nature. So does the text of a NullPointerException that the JVM words. */
function withoutFrames(stderr: string): string {
  return stderr.replace(/^\t+(at |\.\.\. ).*\n/gm, "").replace(/(NullPointerException): Cannot .*/g, "$1");
}
