import type { byte, double, float, int, long, short } from "../../primitives";
import { JavaObject } from "./Object";

/** `java.lang.Number`: a value that converts to each numeric primitive. Subclasses supply four conversions. */
export abstract class JavaNumber extends JavaObject {
  protected static override readonly "~name": string = "java.lang.Number";
  protected static readonly "~serializable": boolean = true;

  /** The value as an `int`, which may round or truncate it. */
  abstract intValue(): int;

  /** The value as a `long`, which may round or truncate it. */
  abstract longValue(): long;

  /** The value as a `float`, which may round it. */
  abstract floatValue(): float;

  /** The value as a `double`, which may round it. */
  abstract doubleValue(): double;

  /** The low 8 bits of `intValue()`. */
  byteValue(): byte {
    return (this.intValue() << 24) >> 24;
  }

  /** The low 16 bits of `intValue()`. */
  shortValue(): short {
    return (this.intValue() << 16) >> 16;
  }
}
