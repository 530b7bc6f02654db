import type { RankedCause } from "../port/report";

const SHOWN = 10;

/** Prints the causes that block most. */
export function printCauses(causes: readonly RankedCause[]): void {
  if (causes.length === 0) return;
  const rows = causes.slice(0, SHOWN).map(({ cause, members, classes, places: [{ file, line }] }) => {
    const counts = [members, classes].map((count) => `${count}`.padStart(9)).join("");
    return `${counts}  ${cause} (${file.replace(/.*[\\/]/, "")}:${line})\n`;
  });
  const rest = causes.length > SHOWN ? `${" ".repeat(20)}and ${causes.length - SHOWN} more\n` : "";
  process.stderr.write(`Not converted:\n  members  classes  cause (first place)\n${rows.join("")}${rest}\n`);
}
