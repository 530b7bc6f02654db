// The default zone, apart from the classes of zones, so that `LocalDate.now()` needs none of them.
import { systemProperties } from "../../../systemProperties";
import type { ZoneId } from "../ZoneId";
import { namesOf, offsetIn } from "./intlOffsets";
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

function zoneNamed(id: string): HostZone {
  const region = Object.hasOwn(SHORT_IDS, id) ? SHORT_IDS[id] : id;
  if (/^(GMT)?[-+]([01]?\d|2[0-3])(:?[0-5]\d)?$/.test(region)) {
    const offset = offsetIn(region);
    const [hours, minutes] = [Math.abs(offset) / 3600, (Math.abs(offset) / 60) % 60];
    const text = [hours, minutes].map((part) => `${Math.floor(part)}`.padStart(2, "0")).join(":");
    return { id: region === id ? `GMT${id.includes("-") ? "-" : "+"}${text}` : id, offsetAt: () => offset };
  }
  try {
    const nameAt = namesOf(region, "longOffset");
    return { id, offsetAt: (second) => offsetIn(nameAt(Math.max(-MAX_SECONDS, Math.min(second, MAX_SECONDS)))) };
  } catch {
    // The JVM, too, takes a name that it does not know as Greenwich.
    return { id: "GMT", offsetAt: () => 0 };
  }
}

/** As on the JVM, the property is read once. */
function hostZone(): HostZone {
  return (host ??= zoneNamed(
    systemProperties.get("user.timezone") || (new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "GMT"),
  ));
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
