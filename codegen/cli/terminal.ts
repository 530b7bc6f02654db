import picocolors from "picocolors";
import { type Diagnostic, formatDiagnostic } from "../diagnostic";
import { displayPath } from "../files/userError";

/** Colours for a terminal that shows them, and none for a file or a pipe. */
export function colorsOf(stream: NodeJS.WriteStream): ReturnType<typeof picocolors.createColors> {
  return picocolors.createColors(Boolean(stream.isTTY) && stream.hasColors());
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const [headline, ...rest] = formatDiagnostic({ ...diagnostic, file: displayPath(diagnostic.file) }).split("\n");
    // TypeScript's errors come without a remedy.
    if (!diagnostic.remedy) rest.pop();
    const painted = colorsOf(process.stderr)[diagnostic.severity === "error" ? "red" : "yellow"](headline);
    process.stderr.write(`${[painted, ...rest].join("\n")}\n\n`);
  }
}

/** Prints a unified diff, and any text around it, to stdout. */
export function printDiff(diff: string): void {
  const { red, green, cyan } = colorsOf(process.stdout);
  const styles: Record<string, typeof red> = { "-": red, "+": green, "@": cyan };
  process.stdout.write(diff.replace(/^[-+@].*/gm, (line) => styles[line[0]](line)));
}

/** Prints a text under a heading. */
export function showSection(title: string, text: string, stream: NodeJS.WriteStream = process.stderr): void {
  const heading = colorsOf(stream).bold(`── ${title} `.padEnd(72, "─"));
  stream.write(text ? `${heading}\n${text.trimEnd()}\n\n` : `${heading}\n`);
}

/** "1 file", "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
