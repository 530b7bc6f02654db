import { castFailure } from "./castFailure";
import { classOf, type Constructor } from "./Class";
import { nonNull } from "./nonNull";
import { getClass } from "./References";

/** The argument of `compareTo`, which a call through a raw `Comparable` may give in any type (JLS 15.12.4.5). */
export function comparand<T extends object>(other: T | null, type: Constructor): T {
  if (nonNull(other) instanceof type) return other!;
  throw castFailure(getClass(other), classOf(type).getName());
}
