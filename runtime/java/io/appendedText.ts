import type { char, int } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import { subSequence } from "../lang/References";
import { stringOf } from "../lang/stringOf";

/** The text that the arguments of any `Appendable.append` stand for. */
export function appendedText(value: char | CharSequence | null, start?: int, end?: int): string {
  if (typeof value === "number") return String.fromCharCode(value);
  return stringOf(start === undefined ? value : subSequence(value ?? "null", start, end!));
}
