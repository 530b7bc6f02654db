import type { int, Printable, Reference } from "../../primitives";
import type { Charset } from "../nio/charset/Charset";
import type { ComparatorObject } from "../util/comparators";
import { type Arguments, type FormatCall, formatText, splitCall } from "../util/format/format";
import type { Locale } from "../util/Locale";
import type { CharSequence } from "./CharSequence";
import { type Class, classOf } from "./Class";
import { nonNull } from "./nonNull";
import { StringClass } from "./StringClass";
import { printedText, stringOf } from "./stringOf";
import { create } from "./strings/create";
import { compareToIgnoreCase } from "./strings/letterCase";

/** The constructors and static members of `java.lang.String`. Its instance methods are in `Strings`. */
export interface StringStatics {
  /** `new` cannot give a native string, so the pass turns each of these into `Strings.create`. */
  new (): string;
  /**
   * @javaParameters String
   * @javaParameters StringBuffer
   * @javaParameters StringBuilder
   */
  new (original: CharSequence | null): string;
  new (chars: Uint16Array | null): string;
  new (chars: Uint16Array | null, offset: int, count: int): string;
  new (codePoints: Int32Array | null, offset: int, count: int): string;
  new (bytes: Int8Array | null): string;
  new (bytes: Int8Array | null, charsetName: string | null): string;
  new (bytes: Int8Array | null, charset: Charset | null): string;
  new (bytes: Int8Array | null, offset: int, count: int): string;
  new (bytes: Int8Array | null, offset: int, count: int, charsetName: string | null): string;
  new (bytes: Int8Array | null, offset: int, count: int, charset: Charset | null): string;
  new (bytes: Int8Array | null, highByte: int): string;
  new (bytes: Int8Array | null, highByte: int, offset: int, count: int): string;

  [Symbol.hasInstance](value: unknown): value is string;
  /** Java's class literal, `String.class`. */
  readonly class: Class;
  /** Orders as `compareToIgnoreCase` does. */
  readonly CASE_INSENSITIVE_ORDER: ((left: string | null, right: string | null) => int) &
    ComparatorObject<string | null>;

  /** The text that `print` would show. */
  valueOf(value: Printable): string;
  valueOf(chars: Uint16Array | null, offset: int, count: int): string;
  /** @javaName valueOf */
  valueOfChars(chars: Uint16Array | null): string;
  /** The text made of these chars. */
  copyValueOf(chars: Uint16Array | null): string;
  copyValueOf(chars: Uint16Array | null, offset: int, count: int): string;
  /** Fills in a format string, as `java.util.Formatter` does. */
  format(format: string | null, ...args: (Reference | null)[]): string;
  format(locale: Locale | null, format: string | null, ...args: (Reference | null)[]): string;
  /** @javaName format */
  formatArray(format: string | null, args: (Reference | null)[] | null): string;
  formatArray(locale: Locale | null, format: string | null, args: (Reference | null)[] | null): string;
  /** The elements with `delimiter` between them. */
  join(delimiter: CharSequence | null, ...elements: (CharSequence | null)[]): string;
  join(delimiter: CharSequence | null, elements: Iterable<CharSequence | null> | null): string;
  /** @javaName join */
  joinArray(delimiter: CharSequence | null, elements: (CharSequence | null)[] | null): string;
  /**
   * @javaName join
   * @javaParameters CharSequence, Iterable
   */
  joinAll(delimiter: CharSequence | null, elements: Iterable<CharSequence | null> | null): string;
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value && !("charAt" in value);
}

class Statics extends StringClass {
  static readonly CASE_INSENSITIVE_ORDER = /* @__PURE__ */ Object.assign(
    (left: string, right: string | null) => compareToIgnoreCase(left, right),
    { compare: compareToIgnoreCase, "~serializable": true },
  );

  constructor() {
    super();
    throw new TypeError("new String(…) works only in lowered code: call Strings.create(…)");
  }

  static get class(): Class {
    return classOf(StringClass);
  }

  static override valueOf(value: Printable, offset?: int, count?: int): string {
    return offset === undefined ? printedText(value) : create(value as Uint16Array, offset, count!);
  }

  static valueOfChars(chars: Uint16Array | null): string {
    return printedText(nonNull(chars));
  }

  static copyValueOf(chars: Uint16Array | null, offset?: int, count?: int): string {
    return Statics.valueOf(nonNull(chars), offset, count);
  }

  static format(...call: FormatCall): string {
    return formatText(...splitCall(call));
  }

  static formatArray(...call: [string | null, Arguments] | [Locale | null, string | null, Arguments]): string {
    return call.length === 2 ? formatText(...call) : formatText(call[1], call[2], call[0]);
  }

  static join(delimiter: CharSequence | null, ...elements: unknown[]): string {
    return Statics.joinAll(delimiter, elements.length === 1 && isList(elements[0]) ? elements[0] : elements);
  }

  static joinArray(delimiter: CharSequence | null, elements: unknown[] | null): string {
    return Statics.joinAll(delimiter, elements);
  }

  static joinAll(delimiter: CharSequence | null, elements: Iterable<unknown> | null): string {
    const separator = stringOf(nonNull(delimiter));
    return Array.from(nonNull(elements), (element) => stringOf(element as Reference | null)).join(separator);
  }
}

/** `java.lang.String`. As a type it is the native string. */
export type JavaString = string;
export const JavaString = Statics as unknown as StringStatics;
