import { hasMethod, OpenInterface, type OpenInterfaceValue } from "../../conversion/openInterfaces";
import type { int } from "../../primitives";

/** An object with a natural order. */
export interface Comparable<T> {
  /** Negative, zero or positive as this object sorts before, with or after the other. */
  compareTo(other: T): int;
}

class Statics extends OpenInterface {
  protected static override readonly "~name": string = "java.lang.Comparable";

  protected static override "~resembles"(value: object | string): boolean {
    return typeof value === "string" || hasMethod(value, "compareTo");
  }
}

export const Comparable = Statics as unknown as OpenInterfaceValue<Comparable<unknown>>;
