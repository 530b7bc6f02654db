import type { char, int } from "../../primitives";
import { hasMethod, OpenInterface, type OpenInterfaceValue } from "../../conversion/openInterfaces";
import { lengthOf } from "../../unicode/utf16";
import { checkFromTo } from "../io/bounds";
import { IndexOutOfBoundsException } from "./exceptions";
import { nonNull } from "./nonNull";

/**
 * A readable sequence of chars. The members are loose enough for a native string to be one, so lowered code reads
 * a value of this type through `References.length`, `charAt` and `subSequence`.
 */
export interface CharSequence {
  readonly length: number | (() => int);
  charAt(index: int): char | string;
  toString(): string | null;
}

class Statics extends OpenInterface {
  protected static override readonly "~name": string = "java.lang.CharSequence";

  protected static override "~resembles"(value: object | string): boolean {
    return typeof value === "string" || (hasMethod(value, "charAt") && hasMethod(value, "subSequence"));
  }

  isEmpty(this: CharSequence): boolean {
    return lengthOf(this) === 0;
  }

  getChars(this: CharSequence, start: int, end: int, target: Uint16Array | null, offset: int): void {
    copyChars(this, start, end, target, offset);
  }

  static compare(left: CharSequence | null, right: CharSequence | null): int {
    const [leftLength, rightLength] = [lengthOf(left), lengthOf(right)];
    for (let i = 0; i < leftLength && i < rightLength; i++) {
      const difference = unitAt(left!, i) - unitAt(right!, i);
      if (difference !== 0) return difference;
    }
    return leftLength - rightLength;
  }
}

function unitAt(sequence: CharSequence, index: int): char {
  return typeof sequence === "string" ? sequence.charCodeAt(index) : (sequence.charAt(index) as char);
}

/** The default `getChars`. */
export function copyChars(source: CharSequence, start: int, end: int, target: Uint16Array | null, offset: int): void {
  checkFromTo(start, end, lengthOf(source));
  const places = nonNull(target).length - (end - start) + 1;
  if (offset < 0 || offset >= places)
    throw new IndexOutOfBoundsException(`Index ${offset} out of bounds for length ${places}`);
  for (let i = start; i < end; i++) target![offset + i - start] = unitAt(source, i);
}

export const CharSequence = Statics as unknown as OpenInterfaceValue<CharSequence> & {
  /** Orders by content, as strings are ordered. */
  compare(left: CharSequence | null, right: CharSequence | null): int;
};

/** The content as a native string. */
export function textOf(sequence: CharSequence | null): string {
  return typeof sequence === "string" ? sequence : `${nonNull(sequence).toString()}`;
}
