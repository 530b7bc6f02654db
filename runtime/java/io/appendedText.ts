import type { int } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import { subSequence } from "../lang/References";
import { stringOf } from "../lang/stringOf";

/** The part of a sequence that `Appendable.append` adds. Null counts as "null". */
export function appendedText(sequence: CharSequence | null, start: int, end: int): string {
  return stringOf(subSequence(sequence ?? "null", start, end));
}
