import { affectedApi, causeText, type RankedCause } from "../port/report";

const SHOWN_CLASSES = 5;
const SHOWN_MEMBERS = 3;
const SHOWN_CAUSES = 10;

/** Prints the public API that throws, and the causes that block most. */
export function printCauses(causes: readonly RankedCause[]): void {
  if (causes.length === 0) return;
  const classes = affectedApi(causes, "throws").map(
    ({ className, members }) => `${className}: ${firstOf(members, SHOWN_MEMBERS).join(", ")}`,
  );
  const api = firstOf(classes, SHOWN_CLASSES).map((line) => `  ${line}\n`);
  if (api.length > 0) process.stderr.write(`Public API that throws on every use:\n${api.join("")}\n`);
  const rows = causes.slice(0, SHOWN_CAUSES).map((ranked) => {
    const {
      members,
      classes,
      places: [{ file, line }],
    } = ranked;
    const counts = [members, classes].map((count) => `${count}`.padStart(9)).join("");
    return `${counts}  ${causeText(ranked)} (${file.replace(/.*[\\/]/, "")}:${line})\n`;
  });
  const rest = causes.length > SHOWN_CAUSES ? `${" ".repeat(20)}and ${causes.length - SHOWN_CAUSES} more\n` : "";
  process.stderr.write(`Not converted:\n  members  classes  cause (first place)\n${rows.join("")}${rest}\n`);
}

function firstOf(all: readonly string[], count: number): readonly string[] {
  return all.length > count ? [...all.slice(0, count), `and ${all.length - count} more`] : all;
}
