import { type Diagnostic, formatDiagnostic } from "../diagnostic";
import { displayPath } from "../files/userError";

const STYLES = { bold: 1, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Style = keyof typeof STYLES;

/** Colours text for a terminal, unless NO_COLOR is set. */
export function paint(style: Style, text: string, stream: { isTTY?: boolean }): string {
  const wanted = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return wanted ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const [headline, ...rest] = formatDiagnostic({ ...diagnostic, file: displayPath(diagnostic.file) }).split("\n");
    // TypeScript's errors come without a remedy.
    if (!diagnostic.remedy) rest.pop();
    const painted = paint(diagnostic.severity === "error" ? "red" : "yellow", headline, process.stderr);
    process.stderr.write(`${[painted, ...rest].join("\n")}\n\n`);
  }
}

/** Prints a unified diff, and any text around it, to stdout. */
export function printDiff(diff: string): void {
  const styles: Record<string, Style> = { "-": "red", "+": "green", "@": "cyan" };
  process.stdout.write(diff.replace(/^[-+@].*/gm, (line) => paint(styles[line[0]], line, process.stdout)));
}

/** Prints a text under a heading. */
export function showSection(title: string, text: string, stream: NodeJS.WriteStream = process.stderr): void {
  const heading = paint("bold", `── ${title} `.padEnd(72, "─"), stream);
  stream.write(text ? `${heading}\n${text.trimEnd()}\n\n` : `${heading}\n`);
}

/** "1 file", "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
