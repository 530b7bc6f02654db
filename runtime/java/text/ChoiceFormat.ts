import { arrayOf } from "../../conversion/arrays";
import { bitsToDouble, compareFloats, doubleToBits } from "../../numbers/floatBits";
import { doubleToString } from "../../numbers/floatText";
import { parseFloat64 } from "../../numbers/parseFloat";
import { checkIndex } from "../../lowering/arrayChecks";
import type { double, int, long, Reference } from "../../primitives";
import { classOf } from "../lang/Class";
import { Double } from "../lang/Double";
import { UnsupportedOperationException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import type { JavaNumber } from "../lang/Number";
import type { StringBuffer } from "../lang/StringBuilder";
import { StringClass } from "../lang/StringClass";
import { hashCode } from "../lang/strings/equality";
import { IllegalArgumentException } from "../lang/Throwable";
import type { FieldPosition } from "./FieldPosition";
import { NumberFormat } from "./NumberFormat";
import { isAt } from "./numbers/NumberReader";
import type { ParsePosition } from "./ParsePosition";

/** The text for the numbers from a limit up to the next. */
type Choice = readonly [limit: double, text: string | null];

function limitOf(text: string, relation: string): double {
  if (text === "") throw new IllegalArgumentException("Each interval must contain a number before a format");
  const limit = text === "∞" ? Infinity : text === "-∞" ? -Infinity : parseFloat64(text);
  return relation === "<" && Math.abs(limit) !== Infinity ? ChoiceFormat.nextDouble(limit) : limit;
}

function readChoices(pattern: string): Choice[] {
  const choices: Choice[] = [];
  let [number, text, limit, isInText, isQuoted] = ["", "", 0, false, false];
  for (const [token] of pattern.matchAll(/''|[^]/g)) {
    if (token === "'") isQuoted = !isQuoted;
    else if (!isQuoted && "<#≤".includes(token)) {
      limit = limitOf(number, token);
      if (limit <= (choices.at(-1)?.[0] ?? NaN))
        throw new IllegalArgumentException("Incorrect order of intervals, must be in ascending order");
      [number, isInText] = ["", true];
    } else if (!isQuoted && token === "|") {
      choices.push([limit, text]);
      [text, isInText] = ["", false];
    } else if (isInText) text += token[0];
    else number += token[0];
  }
  return isInText ? [...choices, [limit, text]] : choices;
}

/** Of the limit and the double before it, writes the one that is nearer to a whole number. */
function limitPattern(limit: double): string {
  const before = ChoiceFormat.previousDouble(limit);
  const [own, other] = [limit, before].map((value) => Math.abs(value - Math.round(value)));
  if (own < other) return `${doubleToString(limit)}#`;
  return `${Math.abs(limit) === Infinity ? (limit < 0 ? "-∞" : "∞") : doubleToString(before)}<`;
}

function textPattern(text: string): string {
  const escaped = text.replaceAll("'", "''");
  return /[<#≤|]/.test(text) ? `'${escaped}'` : escaped;
}

/** Chooses a text by the range that a number lies in, with a pattern such as `0#none|1#one|1<many`. */
export class ChoiceFormat extends NumberFormat {
  protected static override readonly "~name": string = "java.text.ChoiceFormat";

  private "~choices": readonly Choice[] = [];

  constructor(pattern: string | null);
  constructor(limits: Float64Array | null, texts: (string | null)[] | null);
  constructor(first: string | Float64Array | null, texts?: (string | null)[] | null) {
    super();
    if (texts === undefined) this.applyPattern(first as string | null);
    else this.setChoices(first as Float64Array | null, texts);
  }

  /** The neighbouring double: the greater one, unless `isUpward` is false. */
  static nextDouble(value: double): double;
  static nextDouble(value: double, isUpward: boolean): double;
  static nextDouble(value: double, isUpward = true): double {
    if (value === 0) return isUpward ? Number.MIN_VALUE : -Number.MIN_VALUE;
    if (Number.isNaN(value) || value === (isUpward ? Infinity : -Infinity)) return value;
    return bitsToDouble(doubleToBits(value) + (value > 0 === isUpward ? 1n : -1n));
  }

  static previousDouble(value: double): double {
    return ChoiceFormat.nextDouble(value, false);
  }

  applyPattern(pattern: string | null): void {
    this["~choices"] = readChoices(nonNull(pattern));
  }

  toPattern(): string {
    return this["~choices"].map(([limit, text]) => limitPattern(limit) + textPattern(nonNull(text))).join("|");
  }

  setChoices(limits: Float64Array | null, texts: (string | null)[] | null): void {
    if (nonNull(limits).length !== nonNull(texts).length)
      throw new IllegalArgumentException("Array and limit arrays must be of the same length.");
    this["~choices"] = Array.from(limits!, (limit, index) => [limit, texts![index]]);
  }

  getLimits(): Float64Array {
    return Float64Array.from(this["~choices"], ([limit]) => limit);
  }

  getFormats(): (Reference | null)[] {
    return arrayOf(
      classOf(StringClass),
      this["~choices"].map(([, text]) => text),
    );
  }

  override formatDoubleTo(value: double, buffer: StringBuffer | null, _position: FieldPosition | null): StringBuffer {
    const choices = this["~choices"];
    const above = choices.findIndex(([limit]) => !(value >= limit));
    const index = Math.max((above < 0 ? choices.length : above) - 1, 0);
    const [, text] = choices[checkIndex(index, choices.length)];
    return nonNull(buffer).append(text);
  }

  override formatLongTo(value: long, buffer: StringBuffer | null, position: FieldPosition | null): StringBuffer {
    return this.formatDoubleTo(Number(value), buffer, position);
  }

  /** The limit of the longest text that comes next, or NaN. */
  override parseAt(source: string | null, position: ParsePosition | null): JavaNumber {
    const start = nonNull(position).getIndex();
    let [best, length] = [NaN, 0];
    for (const [limit, text] of this["~choices"])
      if (isAt(nonNull(source), start, text) && text!.length > length) [best, length] = [limit, text!.length];
    position!.setIndex(start + length);
    if (length === 0) position!.setErrorIndex(start);
    return Double.valueOf(best);
  }

  override isStrict(): boolean {
    throw new UnsupportedOperationException("ChoiceFormat does not utilize leniency when parsing");
  }

  override setStrict(_isStrict: boolean): void {
    this.isStrict();
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof ChoiceFormat) || other.constructor !== this.constructor) return false;
    const [own, others] = [this["~choices"], other["~choices"]];
    if (own.length !== others.length) return false;
    return own.every(([limit, text], at) => compareFloats(limit, others[at][0]) === 0 && text === others[at][1]);
  }

  override hashCode(): int {
    const last = this["~choices"].at(-1);
    return last ? this["~choices"].length ^ hashCode(nonNull(last[1])) : 0;
  }
}
