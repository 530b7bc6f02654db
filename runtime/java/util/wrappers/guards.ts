// What tells the unmodifiable, synchronized and checked views apart.
import type { Reference } from "../../../primitives";
import type { Class } from "../../lang/Class";
import { ClassCastException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { getClass } from "../../lang/References";

/** Which elements, keys or values a view lets in. */
export interface Guard {
  readonly isReadOnly: boolean;
  /** Absent if any may come in. */
  readonly check?: (element: unknown) => void;
}

export const READ_ONLY: Guard = { isReadOnly: true };
/** With one thread, a synchronized view only forwards. */
export const OPEN: Guard = { isReadOnly: false };

/** @param role What the message calls the thing that is inserted. */
export function typeGuard(type: Class, role: "element" | "key" | "value"): Guard {
  nonNull(type);
  const check = (element: unknown): void => {
    if (element === null || type.isInstance(element as Reference)) return;
    const holder = role === "element" ? "collection" : "map";
    const inserted = getClass(element as Reference);
    throw new ClassCastException(`Attempt to insert ${inserted} ${role} into ${holder} with ${role} type ${type}`);
  };
  return { isReadOnly: false, check };
}
