// What the interfaces for dates of any calendar share.
import type { Prototyped } from "../../../conversion/interfaces";
import { castFailure } from "../../lang/castFailure";
import { classOf, type Constructor } from "../../lang/Class";
import { ClassCastException, UnsupportedOperationException } from "../../lang/exceptions";
import { getClass } from "../../lang/References";
import { requireNonNull } from "../../util/Objects";
import { DateTimeException } from "../exceptions";
import type { Temporal } from "../temporal/Temporal";
import type { TemporalAccessor } from "../temporal/TemporalAccessor";
import { chronologyQuery } from "../temporal/TemporalQuery";
import type { Chronology } from "./Chronology";

const failure = (type: string, temporal: TemporalAccessor | null): string =>
  `Unable to obtain ${type} from TemporalAccessor: ${getClass(temporal)}`;

export function chronologyOf(temporal: TemporalAccessor | null, type: string): Chronology {
  const chronology = requireNonNull(temporal, "temporal").query(chronologyQuery);
  if (chronology) return chronology;
  throw new DateTimeException(failure(type, temporal));
}

export function converted<T>(type: string, temporal: TemporalAccessor | null, convert: () => T): T {
  try {
    return convert();
  } catch (error) {
    throw error instanceof DateTimeException ? new DateTimeException(failure(type, temporal), error) : error;
  }
}

/** The result of a change, which must be of the same kind and calendar as the start. */
export function sameKind<T extends { getChronology(): Chronology }>(start: T, type: Prototyped, result: Temporal): T {
  const kind = type as Constructor;
  if (result !== null && !(result instanceof kind)) throw castFailure(getClass(result), classOf(kind).getName());
  checkSameChronology(start.getChronology(), (result as unknown as T).getChronology());
  return result as unknown as T;
}

export function checkSameChronology(expected: Chronology, actual: Chronology): void {
  if (!expected.equals(actual))
    throw new ClassCastException(`Chronology mismatch, expected: ${expected.getId()}, actual: ${actual.getId()}`);
}

export function isoOnlyMember(member: string): never {
  throw new UnsupportedOperationException(`${member} is supported for the ISO chronology only`);
}
