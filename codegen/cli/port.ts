// The command `port`.
import { resolve } from "node:path";
import { hasErrors } from "../diagnostic";
import { displayPath } from "../files/userError";
import { type Port, portLibrary, type PortOptions } from "../port/index";
import { printCauses } from "./causes";
import { checkStack } from "./largerStack";
import { counted, printDiagnostics } from "./terminal";
import { withProgress } from "./progress";

export async function portCommand(
  input: string,
  outDir: string,
  options: PortOptions & { readonly json?: boolean },
): Promise<number> {
  const port = await withProgress((onProgress) => portLibrary(input, outDir, { ...options, onProgress }), true);
  checkStack(port.diagnostics);
  if (options.json) process.stdout.write(`${JSON.stringify(port, null, 2)}\n`);
  else show(port, displayPath(resolve(outDir)));
  return hasErrors(port.diagnostics) ? 1 : 0;
}

function show({ diagnostics, causes, ignored, summary }: Port, outDir: string): void {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  printDiagnostics(summary ? diagnostics : errors);
  if (ignored.length > 0) {
    const hint = ignored.some(({ what }) => what.includes("is not run"))
      ? "If the build generates sources, run it once and port again: they are read from the disk.\n"
      : "";
    process.stderr.write(
      `Ignored in the build:\n${ignored.map(({ file, what }) => `  ${file}: ${what}\n`).join("")}${hint}\n`,
    );
  }
  printCauses(causes);
  if (!summary) return void process.stderr.write(`${counted(errors.length, "error")}. No file was written.\n`);
  const { name, version, formerName, workspaces, sourceFiles, testFiles, tests, written, removed, kept } = summary;
  const lines = [
    `Ported ${name} ${version} into ${outDir}: ${counted(sourceFiles, "Java file")}, and ${counted(tests, "test")} in ${testFiles} more.`,
    ...(workspaces ? [`Its packages are ${workspaces.join(", ")}.`] : []),
    ...(formerName
      ? [`It was named ${formerName}${workspaces ? "" : `, and --name ${formerName} keeps that name`}.`]
      : []),
    `${counted(written, "file")} written, ${removed} removed.`,
    ...kept.map((path) => `Kept your edit of ${path}.`),
    ...(causes.length > 0 ? ["What was not converted throws when it is reached: see port-report.md."] : []),
    `Next: cd ${outDir} && npm install && npm test`,
  ];
  process.stdout.write(`${lines.join("\n")}\n`);
}
