// The default zone, apart from the classes of zones, so that `LocalDate.now()` needs none of them.
import { systemProperties } from "../../../systemProperties";
import { clockText } from "../isoCalendar";
import type { ZoneId } from "../ZoneId";
import { intlName, namesOf, offsetIn } from "./intlOffsets";
import { SHORT_IDS } from "./shortIds";

export interface ChosenZone {
  toZoneId(): ZoneId;
  /** In milliseconds. */
  "~offsetAt"(epochMillis: number): number;
}

/** What `TimeZone.setDefault` set. */
export const chosenZone: { current: ChosenZone | undefined } = { current: undefined };

interface HostZone {
  readonly id: string;
  offsetAt(epochSecond: number): number;
}

let host: HostZone | undefined;

/** The largest distance from 1970 that `Intl` takes. */
const MAX_SECONDS = 8.64e12;

function fixedZone(offset: number, sign = offset < 0 ? "-" : "+"): HostZone {
  return { id: `GMT${sign}${clockText(Math.abs(offset), false)}`, offsetAt: () => offset };
}

function zoneNamed(id: string): HostZone | undefined {
  if (/^GMT[-+]([01]?\d|2[0-3])(:?[0-5]\d)?$/.test(id)) return fixedZone(offsetIn(id), id[3]);
  const region = Object.hasOwn(SHORT_IDS, id) ? SHORT_IDS[id] : id;
  if (/^[-+]/.test(region)) return region === id ? undefined : { id, offsetAt: () => offsetIn(region) };
  const name = intlName(region);
  // Unlike `Intl`, Java minds the case of letters.
  if (!name || (name !== region && name.toLowerCase() === region.toLowerCase())) return undefined;
  const nameAt = namesOf(region, "longOffset");
  return { id, offsetAt: (second) => offsetIn(nameAt(Math.max(-MAX_SECONDS, Math.min(second, MAX_SECONDS)))) };
}

function findHostZone(): HostZone {
  const property = systemProperties.get("user.timezone");
  if (property) return zoneNamed(property) ?? { id: "GMT", offsetAt: () => 0 };
  // `TZ` has the name as it was written, where `Intl` may give an older one.
  const [name, written] = [intlName(), globalThis.process?.env?.TZ?.replace(/^:/, "")];
  const zone = name && zoneNamed(written && intlName(written) === name ? written : name);
  return zone || fixedZone(-60 * new Date().getTimezoneOffset() + 0);
}

/** As on the JVM, the property is read once. */
function hostZone(): HostZone {
  return (host ??= findHostZone());
}

/** An ID that `TimeZone` takes. */
export function hostZoneId(): string {
  return hostZone().id;
}

export function forgetHostZone(): void {
  host = undefined;
}

let latest: { zone?: HostZone; second?: number; offset: number } = { offset: 0 };

/** In milliseconds. */
export function defaultOffsetAt(epochMillis: number): number {
  if (chosenZone.current) return chosenZone.current["~offsetAt"](epochMillis);
  const [zone, second] = [hostZone(), Math.floor(epochMillis / 1000)];
  // `Intl` is slow, and a program may ask for the present many times a second.
  if (latest.zone !== zone || latest.second !== second) latest = { zone, second, offset: zone.offsetAt(second) * 1000 };
  return latest.offset;
}
