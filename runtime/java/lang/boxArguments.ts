// JavaScript callers are not held to the declared types, so a box may get another box where it expects its own.
import { nullPointer } from "../../boxing";
import { classOf } from "./Class";
import { ClassCastException } from "./exceptions";
import type { JavaObject } from "./Object";

/** The argument of `compareTo`, which must be of the receiver's class. */
export function sameBox<T extends JavaObject>(box: T, other: T | null): T {
  if ((other ?? nullPointer()).constructor === box.constructor) return other!;
  throw new ClassCastException(classOf(other!.constructor).getName());
}

/** The value of a box given to `valueOf` or a constructor, which Java would unbox. Undefined for text. */
export function valueIn<T = number>(source: string | null): T | undefined {
  return (source as { value?: T } | null)?.value;
}
