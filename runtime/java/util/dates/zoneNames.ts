import { memoized } from "../memoized";
import { padded } from "../format/calendar";
import { ENGLISH, intlParts, ROOT } from "./localeTexts";
import { FIRST_IN_ROOT, ZONE_NAMES } from "./zoneNameTable";

/** Where each kind of name stands in a zone's six. The long name comes first, and the short one after it. */
export const STANDARD = 0;
export const DAYLIGHT = 2;
export const GENERIC = 4;

let table: Map<string, string> | undefined;

function expanded(ids: string): string[] {
  let area = "";
  return ids.split(" ").map((id) => {
    if (id[0] !== "/") area = id.split("/")[0];
    return id[0] === "/" ? area + id : id;
  });
}

function rows(): Map<string, string> {
  if (table) return table;
  return (table = new Map(ZONE_NAMES.flatMap(([names, ids]) => expanded(ids).map((id) => [id, names]))));
}

/** The zones that have names, in the order in which a parser tries them. */
export function namedZones(source = ENGLISH): string[] {
  return [...new Set([...(source === ROOT ? expanded(FIRST_IN_ROOT) : []), ...rows().keys()])];
}

/** `Intl` has no name for daylight time where the clocks do not change, and often only an offset for a short name. */
function intlNames(timeZone: string, tag: string, english: string[]): string[] {
  const nameAt = (timeZoneName: Intl.DateTimeFormatOptions["timeZoneName"], month: number, locale = tag): string =>
    intlParts(locale, { timeZone, timeZoneName }, Date.UTC(2024, month, 15)).find(
      ({ type }) => type === "timeZoneName",
    )!.value;
  const minutesIn = (month: number): number => +nameAt("longOffset", month, ENGLISH).replace(/[^\d-]/g, "");
  const [winter, summer] = minutesIn(0) > minutesIn(6) ? [6, 0] : [0, 6];
  const changes = minutesIn(0) !== minutesIn(6);
  const names = [
    [nameAt("long", winter), nameAt("short", winter)],
    changes ? [nameAt("long", summer), nameAt("short", summer)] : ["", ""],
    [nameAt("longGeneric", winter), nameAt("shortGeneric", winter)],
  ].flat();
  return names.map((name, at) => (!name || (at % 2 ? /[\d\s]/ : /\d/).test(name) ? english[at] : name));
}

const namesByKey = /* @__PURE__ */ memoized((key): readonly string[] => {
  const [source, id] = key.split(" ");
  const row = rows().get(id)!.split("|");
  const english = row.slice(0, 6);
  if (source === ENGLISH) return english;
  if (source === ROOT) return english.map((name, at) => row[at + 6] || name);
  try {
    return intlNames(id, source, english);
  } catch (error) {
    // Engines do not know all of Java's IDs.
    if (error instanceof RangeError) return english;
    throw error;
  }
});

/** A zone's six names, if it has any. */
export function zoneNamesOf(id: string, source: string): readonly string[] | undefined {
  if (rows().has(id)) return namesByKey(`${source} ${id}`);
  // These count westwards.
  const hours = /^Etc\/GMT([-+]([1-9]|1[0-2])|-1[34])$/.exec(id)?.[1];
  return hours ? new Array<string>(6).fill(offsetName(-hours * 3_600_000)) : undefined;
}

/** Such as `GMT+05:30`, which is the name of a zone that has no other. */
export function offsetName(milliseconds: number): string {
  const minutes = Math.abs(Math.trunc(milliseconds / 60_000));
  return `GMT${milliseconds <= -60_000 ? "-" : "+"}${padded(Math.floor(minutes / 60))}:${padded(minutes % 60)}`;
}
