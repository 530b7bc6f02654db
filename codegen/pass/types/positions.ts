import { ts } from "ts-morph";
import { oneOf } from "./classify";
import type { JavaType } from "./javaType";
import { fixedLengthOf } from "./structure";
import type { Typer } from "./typer";

/**
 * The slot of each argument, or of each element of a tuple. A spread moves what follows it, by a count that may not
 * be known, and fills several slots itself. From position `count` on, all slots are alike.
 */
export function slotsByPosition(
  typer: Typer,
  values: readonly ts.Expression[],
  count: number,
  slotAt: (position: number, value: ts.Expression) => JavaType | undefined,
): (JavaType | undefined)[] {
  let first = 0;
  let isKnown = true;
  return values.map((value) => {
    const length = ts.isSpreadElement(value) ? fixedLengthOf(typer, typer.typeOf(value.expression)) : 1;
    const start = first;
    first += length ?? 0;
    isKnown &&= length !== undefined;
    if (isKnown && !ts.isSpreadElement(value)) return slotAt(start, value);
    const end = isKnown ? first : Math.max(count, start + 1);
    const slots = Array.from({ length: end - start }, (_, offset) => slotAt(start + offset, value));
    const slot = oneOf(slots.flatMap((each) => each ?? []));
    return slot?.kind === "union" && slot.isUndetermined && isKnown ? { ...slot, byPosition: slots } : slot;
  });
}
