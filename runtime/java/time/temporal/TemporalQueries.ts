// The standard queries. Each gives null for a temporal that has no such thing.
import type { Chronology } from "../chrono/Chronology";
import { type LocalDate, localDateQuery } from "../LocalDate";
import { type LocalTime, localTimeQuery } from "../LocalTime";
import { offsetQuery, type ZoneId, type ZoneOffset, zoneQuery } from "../ZoneId";
import { chronologyQuery, precisionQuery, type TemporalQuery, zoneIdQuery } from "./TemporalQuery";
import type { TemporalUnit } from "./TemporalUnit";

/** The zone, where an offset alone does not count as one. */
export function zoneId(): TemporalQuery<ZoneId | null> {
  return zoneIdQuery;
}

export function chronology(): TemporalQuery<Chronology | null> {
  return chronologyQuery;
}

/** The smallest unit. */
export function precision(): TemporalQuery<TemporalUnit | null> {
  return precisionQuery;
}

/** The zone, or else the offset. */
export function zone(): TemporalQuery<ZoneId | null> {
  return zoneQuery;
}

export function offset(): TemporalQuery<ZoneOffset | null> {
  return offsetQuery;
}

export function localDate(): TemporalQuery<LocalDate | null> {
  return localDateQuery;
}

export function localTime(): TemporalQuery<LocalTime | null> {
  return localTimeQuery;
}
