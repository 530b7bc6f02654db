import { NullPointerException } from "../../lang/Throwable";
import { DAYLIGHT, GENERIC, STANDARD, zoneNamesOf } from "../../util/dates/zoneNames";
import type { Locale } from "../../util/Locale";
import { sourceOf } from "../../util/locale/intl";
import type { TextStyle } from "./TextStyle";

/**
 * A zone's name, or its ID if it has none.
 * @param kind `STANDARD`, `DAYLIGHT` or `GENERIC`.
 */
export function zoneDisplayName(id: string, style: TextStyle, locale: Locale | null, kind = GENERIC): string {
  if (!locale) throw new NullPointerException("locale");
  if (style.name() === "NARROW") return id;
  return zoneNamesOf(id, sourceOf(locale))?.[style.name().startsWith("FULL") ? kind : kind + 1] ?? id;
}

interface Region {
  getId(): string;
  getRules(): Record<"~offsetAt" | "~standardOffsetAt", (epochSecond: number) => number>;
}

/** `DAYLIGHT` or `STANDARD`. */
export function nameKindAt(zone: Region, epochSecond: number): number {
  const rules = zone.getRules();
  return rules["~offsetAt"](epochSecond) === rules["~standardOffsetAt"](epochSecond) ? STANDARD : DAYLIGHT;
}

/** What `%tZ` writes. */
export function zoneShortName(zone: Region, epochSecond: number | undefined, locale: Locale): string {
  if (epochSecond === undefined) return zone.getId();
  return zoneNamesOf(zone.getId(), sourceOf(locale))?.[nameKindAt(zone, epochSecond) + 1] ?? zone.getId();
}
