// What could not be converted, ranked by how much it blocks.
import type { AffectedMember, Cause, Conversion } from "../java/index";
import { groupBy } from "../java/plan/collections";

export interface RankedCause {
  readonly cause: string;
  readonly code: string;
  /** The module of the JDK that has what is missing. */
  readonly jdkModule?: string;
  /** The methods, constructors and fields that hold it, and those outside tests whose every use reaches it. */
  readonly members: number;
  readonly classes: number;
  /** The members of the public API that throw on every use, and those that throw on some. */
  readonly throws: readonly ApiMember[];
  readonly mayThrow: readonly ApiMember[];
  readonly places: readonly ({ readonly file: string; readonly line: number } & Cause["blocks"])[];
}

type ApiMember = Pick<AffectedMember, "className" | "member">;

export function rankCauses(
  causes: readonly Cause[],
  classes: Conversion["classes"],
  showPath: (path: string) => string,
): RankedCause[] {
  const symbols = new Map(classes.map(({ symbol }) => [symbol.binaryName, symbol]));
  const holdersOf = ({ kind, className, member = "<init>" }: Cause["blocks"]): ApiMember[] => {
    const symbol = kind === "class" ? symbols.get(className) : undefined;
    const all = symbol ? [...symbol.constructors, ...symbol.methods, ...symbol.fields] : [{ name: member }];
    return kind === "nothing" ? [] : all.map(({ name }) => ({ className, member: name }));
  };
  return [...groupBy(causes, ({ cause }) => cause)]
    .map(([cause, found]): RankedCause => {
      const { code, jdkModule, affected = [] } = found[0];
      const blocked = [...found.flatMap(({ blocks }) => holdersOf(blocks)), ...affected.filter((one) => one.isCertain)];
      const inApi = (isCertain: boolean): ApiMember[] =>
        affected
          .filter((one) => one.isPublic && one.isCertain === isCertain)
          .map(({ className, member }) => ({ className, member }));
      return {
        cause,
        code,
        jdkModule,
        members: new Set(blocked.map(({ className, member }) => `${className}#${nameOf(member)}`)).size,
        classes: new Set(blocked.map(({ className }) => className)).size,
        throws: inApi(true),
        mayThrow: inApi(false),
        places: found.map(({ file, line, blocks }) => ({ file: showPath(file), line, ...blocks })),
      };
    })
    .sort(
      (a, b) =>
        b.throws.length - a.throws.length ||
        b.mayThrow.length - a.mayThrow.length ||
        b.members - a.members ||
        b.places.length - a.places.length ||
        (a.cause < b.cause ? -1 : 1),
    );
}

/** Overloads count as one member. */
function nameOf(member: string): string {
  return member.startsWith("new ") ? "<init>" : member.replace(/\(.*/, "");
}

export interface AffectedClass {
  readonly className: string;
  readonly members: readonly string[];
  readonly causes: readonly string[];
}

/** The public classes with members that throw, the one with most first. */
export function affectedApi(causes: readonly RankedCause[], how: "throws" | "mayThrow"): AffectedClass[] {
  const keyOf = ({ className, member }: ApiMember): string => `${className}#${member}`;
  const listed = new Set(how === "throws" ? [] : causes.flatMap(({ throws }) => throws.map(keyOf)));
  const all = causes.flatMap((ranked) =>
    ranked[how].filter((one) => !listed.has(keyOf(one))).map((one) => ({ ...one, ...ranked })),
  );
  return [...groupBy(all, ({ className }) => className)]
    .map(([className, found]) => ({
      className,
      members: [...new Set(found.map(({ member }) => member))].sort(),
      causes: [...new Set(found.map(({ cause }) => cause))],
    }))
    .sort((a, b) => b.members.length - a.members.length || (a.className < b.className ? -1 : 1));
}

/** A cause, and for a part of the JDK outside `java.base`, its module. */
export function causeText({ cause, jdkModule = "java.base" }: RankedCause): string {
  return jdkModule === "java.base" ? cause : `${cause}, from the JDK's module ${jdkModule}`;
}

/** The report for the package. It has no line numbers, so that it changes only when the causes do. */
export function reportPage(causes: readonly RankedCause[]): string {
  if (causes.length === 0) return "# Port report\n\nEverything was converted.\n";
  const [certain, possible] = [affectedApi(causes, "throws"), affectedApi(causes, "mayThrow")];
  const rows = causes.map((ranked) => {
    const names = ranked.places.map(
      ({ kind, className }) => className.replace(/.*\./, "") + (kind === "file" ? " (the whole file)" : ""),
    );
    return [causeText(ranked), `${ranked.members}`, [...new Set(names)].sort().join(", ")];
  });
  return `# Port report

What could not be converted throws an \`UnconvertedError\` when it is reached. Give a dependency's sources with
\`--source-path\`, or a class of your own with \`--replace\`. \`--format json\` lists every place.

## Public API that throws

${certain.length > 0 ? `Each use of these throws, in their own code or in what they call or initialise.\n\n${apiTable(certain)}` : "No public member throws on every use.\n"}
${possible.length > 0 ? `## Public API that may throw\n\nThese throw for some arguments, or in some states.\n\n${apiTable(possible)}\n` : ""}## Causes

${table(["Cause", "Members blocked", "In"], rows)}`;
}

const CAUSES_PER_CLASS = 3;

function apiTable(classes: readonly AffectedClass[]): string {
  const rows = classes.map(({ className, members, causes }) => {
    const rest = causes.length > CAUSES_PER_CLASS ? [`${causes.length - CAUSES_PER_CLASS} more`] : [];
    return [className, members.join(", "), [...causes.slice(0, CAUSES_PER_CLASS), ...rest].join("; ")];
  });
  return table(["Class", "Members", "Because"], rows);
}

function table(head: readonly string[], rows: readonly string[][]): string {
  const escaped = (cell: string): string => cell.replace(/[|<*$_]/g, "\\$&").replace(/\s+/g, " ");
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.map(escaped).join(" | ")} |\n`).join("");
}
