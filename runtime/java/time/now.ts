// The present, for the classes without a zone. They get the offset from an argument, and so import no zone rules.
import { requireNonNull } from "../util/Objects";
import type { Clock } from "./Clock";
import { Instant } from "./Instant";
import { sum, type Whole } from "./whole";
import { defaultOffsetAt } from "./zone/defaultZone";
import type { ZoneId } from "./ZoneId";

/** What a `now` method takes. Without it, the zone is the default one. */
export type NowSource = ZoneId | Clock | null;

/** The seconds that clocks in the zone show, counted as if it were UTC. */
export function localSeconds(instant: Instant | null, zone: ZoneId | null | undefined): Whole {
  const seconds = requireNonNull(instant, "instant")["~seconds"];
  if (zone === undefined) return sum(seconds, Math.trunc(defaultOffsetAt(Number(seconds) * 1000) / 1000));
  return sum(seconds, requireNonNull(zone, "zone").getRules()["~offsetAt"](seconds));
}

export function now(source: NowSource | undefined): [instant: Instant, zone: ZoneId | undefined] {
  if (source === undefined) return [Instant.now(), undefined];
  const given = requireNonNull(source, "zone");
  return "instant" in given ? [given.instant(), given.getZone()] : [Instant.now(), given];
}
