import { defaultOffsetAt, hostZoneId } from "../../time/zone/defaultZone";
import { ENGLISH } from "../dates/localeTexts";
import { DAYLIGHT, offsetName, STANDARD, zoneNamesOf } from "../dates/zoneNames";
import { formatTime } from "../format/dates";
import { civilTimeOfLong } from "../format/times";

const QUARTER = 7_889_400_000;

function hostZoneName(now: number): string {
  const offset = defaultOffsetAt(now);
  const isDaylight = [1, 2, 3].some((quarters) => defaultOffsetAt(now + quarters * QUARTER) < offset);
  return zoneNamesOf(hostZoneId(), ENGLISH)?.[(isDaylight ? DAYLIGHT : STANDARD) + 1] ?? offsetName(offset);
}

/** `new Date().toString()`, without that class, which would bring `java.time` into every bundle. */
export function timestamp(): string {
  return formatTime("c", civilTimeOfLong(BigInt(Date.now()), hostZoneName), null);
}
