import type { Reference } from "../../primitives";
import { getClass } from "../lang/References";
import { RuntimeException } from "../lang/Throwable";

/** A date or time cannot be made, read or changed. */
export class DateTimeException extends RuntimeException {
  protected static override readonly "~name": string = "java.time.DateTimeException";
}

/** A date or time has no such field or unit. */
export class UnsupportedTemporalTypeException extends DateTimeException {
  protected static override readonly "~name": string = "java.time.temporal.UnsupportedTemporalTypeException";
}

/** The rules of a zone cannot be found. */
export class ZoneRulesException extends DateTimeException {
  protected static override readonly "~name": string = "java.time.zone.ZoneRulesException";
}

export function unsupportedField(field: object | string): never {
  throw new UnsupportedTemporalTypeException(`Unsupported field: ${field}`);
}

export function unsupportedUnit(unit: object): never {
  throw new UnsupportedTemporalTypeException(`Unsupported unit: ${unit}`);
}

/** How a `from` method fails. */
export function unobtainable(type: string, temporal: Reference, cause?: DateTimeException): never {
  const message = `Unable to obtain ${type} from TemporalAccessor: ${temporal} of type ${getClass(temporal).getName()}`;
  throw cause ? new DateTimeException(message, cause) : new DateTimeException(message);
}

/** The body of a `from` method. */
export function obtained<T>(type: string, temporal: Reference, convert: () => T): T {
  try {
    return convert();
  } catch (error) {
    if (error instanceof DateTimeException) unobtainable(type, temporal, error);
    throw error;
  }
}
