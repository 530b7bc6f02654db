import { asFunction } from "../../../conversion/asFunction";
import type { char, int, Reference } from "../../../primitives";
import { formatText } from "../../util/format/format";
import type { FunctionLike } from "../../util/function/like";
import { type CharSequence, textOf } from "../CharSequence";
import { OutOfMemoryError } from "../errors";
import { IllegalArgumentException } from "../Throwable";
import { nonNull } from "../nonNull";

/** The two texts joined. */
export function concat(text: string, other: string | null): string {
  return text.concat(nonNull(other));
}

/** The text `count` times over. */
export function repeat(text: string, count: int): string {
  if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
  if (text.length * count > 0x7fffffff) throw new OutOfMemoryError("Required length exceeds implementation limit");
  return text.repeat(count);
}

/** Replaces every occurrence of a char, or of a literal text. */
export function replace(text: string, target: char, replacement: char): string;
export function replace(text: string, target: CharSequence | null, replacement: CharSequence | null): string;
export function replace(text: string, ...operands: (char | CharSequence | null)[]): string {
  const [target, replacement] = operands.map((it) => (typeof it === "number" ? String.fromCharCode(it) : textOf(it)));
  return text.replaceAll(target, () => replacement);
}

/** The same as `String.format(text, ...args)`. */
export function formatted(text: string, ...args: (Reference | null)[]): string {
  return formatText(text, args);
}

/** @javaName formatted */
export function formattedArray(text: string, args: (Reference | null)[] | null): string {
  return formatText(text, args);
}

/** The text itself: equal native strings are always identical. */
export function intern(text: string): string {
  return nonNull(text);
}

/** Replaces the escape sequences of Java source (JLS 3.10.7) by what they stand for. */
export function translateEscapes(text: string): string {
  return text.replace(/\\(?:([0-3][0-7]{0,2}|[4-7][0-7]?)|(\r\n?|\n)|(.?))/gs, (_, octal, lineEnd, other) => {
    if (octal) return String.fromCharCode(parseInt(octal, 8));
    if (lineEnd) return "";
    const letter: string = other || "\0";
    const at = "bfnrst'\"\\".indexOf(letter);
    if (at >= 0) return "\b\f\n\r \t'\"\\"[at];
    const hex = letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    throw new IllegalArgumentException(`Invalid escape sequence: \\${letter} \\\\u${hex}`);
  });
}

/** What `operation` gives for the text. */
export function transform<R>(text: string, operation: FunctionLike<string, R> | null): R {
  return asFunction(operation, "apply")(nonNull(text));
}
