// What could not be converted, ranked by how much it blocks.
import type { Cause, Conversion } from "../java/index";

export interface RankedCause {
  readonly cause: string;
  readonly code: string;
  /** The methods, constructors and fields that throw or may throw for it: all of a class that cannot be created. */
  readonly members: number;
  readonly classes: number;
  readonly places: readonly ({ readonly file: string; readonly line: number } & Cause["blocks"])[];
}

export function rankCauses(
  causes: readonly Cause[],
  classes: Conversion["classes"],
  showPath: (path: string) => string,
): RankedCause[] {
  const symbols = new Map(classes.map(({ symbol }) => [symbol.binaryName, symbol]));
  const membersOf = ({ kind, className, member }: Cause["blocks"]): string[] => {
    const symbol = kind === "class" ? symbols.get(className) : undefined;
    const names = symbol
      ? [...symbol.constructors, ...symbol.methods, ...symbol.fields].map(({ name }) => name)
      : [member];
    return names.map((name) => `${className}#${name}`);
  };
  const groups = new Map<string, Cause[]>();
  for (const one of causes) (groups.get(one.cause) ?? groups.set(one.cause, []).get(one.cause)!).push(one);
  return [...groups]
    .map(([cause, found]) => ({
      cause,
      code: found[0].code,
      members: new Set(found.flatMap(({ blocks }) => membersOf(blocks))).size,
      classes: new Set(found.map(({ blocks }) => blocks.className)).size,
      places: found.map(({ file, line, blocks }) => ({ file: showPath(file), line, ...blocks })),
    }))
    .sort((a, b) => b.members - a.members || b.places.length - a.places.length || (a.cause < b.cause ? -1 : 1));
}

/** The report for the package. It has no line numbers, so that it changes only when the causes do. */
export function reportPage(causes: readonly RankedCause[]): string {
  if (causes.length === 0) return "# Port report\n\nEverything was converted.\n";
  const rows = causes.map(({ cause, members, places }) => {
    const classes = new Set(places.map(({ className }) => className.replace(/.*\./, "")));
    return `| ${cause.replace(/[|<*]/g, "\\$&")} | ${members} | ${[...classes].sort().join(", ")} |\n`;
  });
  return `# Port report

What could not be converted throws an \`UnconvertedError\` when it is reached. Give a dependency's sources with
\`--source-path\`, or a class of your own with \`--replace\`. \`--format json\` lists every place.

| Cause | Members blocked | In |
| --- | ---: | --- |
${rows.join("")}`;
}
