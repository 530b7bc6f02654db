// The command `port`.
import { resolve } from "node:path";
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
  return port.summary ? 0 : 1;
}

function show({ diagnostics, causes, summary }: Port, outDir: string): void {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  printDiagnostics(summary ? diagnostics : errors);
  printCauses(causes);
  if (!summary) return void process.stderr.write(`${counted(errors.length, "error")}. No file was written.\n`);
  const { name, version, sourceFiles, testFiles, tests, written, removed, kept } = summary;
  const lines = [
    `Ported ${name} ${version} into ${outDir}: ${counted(sourceFiles, "Java file")}, and ${counted(tests, "test")} in ${testFiles} more.`,
    `${counted(written, "file")} written, ${removed} removed.`,
    ...kept.map((path) => `Kept your edit of ${path}.`),
    ...(causes.length > 0 ? ["What was not converted throws when it is reached: see port-report.md."] : []),
    `Next: cd ${outDir} && npm install && npm test`,
  ];
  process.stdout.write(`${lines.join("\n")}\n`);
}
