import { StringIndexOutOfBoundsException } from "../../../lang/exceptions";
import { charAt } from "../../../lang/Strings";
import { exactInt } from "../../../../numbers/exactArithmetic";
import { IllegalArgumentException } from "../../../lang/Throwable";
import { padded } from "../../../util/format/calendar";
import { DateTimeException } from "../../exceptions";
import { ChronoField } from "../../temporal/ChronoField";
import type { TextStyle } from "../TextStyle";
import { type Part, quoted, type Reader, type Writer } from "./Part";

/** The sign, and then the hours, minutes and seconds. */
function offsetIn(writer: Writer): [sign: string, ...numbers: number[]] | undefined {
  const value = writer.valueOf(ChronoField.OFFSET_SECONDS);
  if (value === undefined) return undefined;
  const seconds = Math.abs(exactInt(Number(value)));
  return [value < 0 ? "-" : "+", Math.floor(seconds / 3600) % 100, Math.floor(seconds / 60) % 60, seconds % 60];
}

function storeOffset(reader: Reader, sign: string, numbers: readonly number[], start: number, end: number): number {
  const [hours = 0, minutes = 0, seconds = 0] = numbers;
  const total = hours * 3600 + minutes * 60 + seconds;
  return reader.store(ChronoField.OFFSET_SECONDS, sign === "-" ? 0 - total : total, start, end);
}

function digitCount(text: string, at: number, most: number): number {
  let count = 0;
  while (count < most && text[at + count] >= "0" && text[at + count] <= "9") count++;
  return count;
}

/** Such as `+01:00`. In a pattern, a part in lower case is left out if it is zero. */
export class Offset implements Part {
  private readonly hasPaddedHour: boolean;
  private readonly separator: string;
  /** How many of the hours, minutes and seconds it has at least and at most. */
  private readonly least: number;
  private readonly most: number;

  constructor(
    private readonly pattern: string,
    private readonly zeroText: string,
  ) {
    if (!/^\+HH?((:?)(mm(\2ss)?|MM(\2(ss|SS))?))?$/.test(pattern))
      throw new IllegalArgumentException(`Invalid zone offset pattern: ${pattern}`);
    this.hasPaddedHour = pattern.includes("HH");
    this.separator = pattern.includes(":") ? ":" : "";
    this.least = 1 + (pattern.match(/MM|SS/g)?.length ?? 0);
    this.most = 1 + (pattern.match(/mm|ss/gi)?.length ?? 0);
  }

  write(writer: Writer): string | undefined {
    const offset = offsetIn(writer);
    if (!offset) return undefined;
    const [sign, hours, minutes, seconds] = offset;
    const count = Math.max(this.least, this.most > 2 && seconds ? 3 : this.most > 1 && minutes ? 2 : 1);
    if (!hours && !(count > 1 && minutes) && !(count > 2 && seconds)) return this.zeroText;
    const text = sign + padded(hours, this.hasPaddedHour ? 2 : 1);
    const withMinutes = count > 1 ? text + this.separator + padded(minutes) : text;
    return count > 2 ? withMinutes + this.separator + padded(seconds) : withMinutes;
  }

  /** A lenient reader takes any number of parts. If the pattern has only hours, the text decides on colons. */
  private scan(text: string, start: number, isStrict: boolean): [numbers: number[], end: number] | undefined {
    const { hasPaddedHour } = this;
    const [least, most] = isStrict ? [this.least, this.most] : [1, 3];
    const seesColon = text[start + 2] === ":" || (!hasPaddedHour && text[start + 1] === ":" && start + 2 < text.length);
    const separator = !isStrict && this.most === 1 && seesColon ? ":" : this.separator;
    // Without padding or colons, the count of all digits tells how wide the hours are.
    const isPacked = !hasPaddedHour && !separator;
    const digits = digitCount(text, start, isPacked ? 2 * most : 2);
    if (digits < (hasPaddedHour ? 2 : 1)) return undefined;
    let at = start + 2 - (digits % 2);
    const numbers = [+text.slice(start, at)];
    if (numbers[0] > 59 && hasPaddedHour) return undefined;
    while (
      numbers.length < most &&
      text.startsWith(separator, at) &&
      digitCount(text, at + separator.length, 2) === 2
    ) {
      const value = +text.slice(at + separator.length, at + separator.length + 2);
      if (value > 59 && !isPacked) break;
      numbers.push(value);
      at += separator.length + 2;
    }
    return numbers.length < least ? undefined : [numbers, at];
  }

  read(reader: Reader, text: string, at: number): number {
    const { zeroText } = this;
    if (zeroText && reader.matches(text, at, zeroText)) return storeOffset(reader, "+", [], at, at + zeroText.length);
    const sign = at === text.length ? "" : String.fromCharCode(charAt(text, at));
    const scanned = sign === "+" || sign === "-" ? this.scan(text, at + 1, reader.isStrict) : undefined;
    if (!scanned) return zeroText ? ~at : storeOffset(reader, "+", [], at, at);
    const [numbers, end] = scanned;
    if (numbers[0] > 23 || numbers[1] > 59 || numbers[2] > 59)
      throw new DateTimeException("Value out of range: Hour[0-23], Minute[0-59], Second[0-59]");
    return storeOffset(reader, sign, numbers, at, end);
  }

  toString(): string {
    return `Offset(${this.pattern},${quoted(this.zeroText)})`;
  }
}

/** Such as `GMT+8` or `GMT+08:00`. */
export class LocalizedOffset implements Part {
  private readonly isFull: boolean;

  constructor(private readonly style: TextStyle) {
    this.isFull = style.name() === "FULL";
    if (!this.isFull && style.name() !== "SHORT")
      throw new IllegalArgumentException("Style must be either full or short");
  }

  write(writer: Writer): string | undefined {
    const text = new Offset(this.isFull ? "+HH:MM:ss" : "+H:mm:ss", "").write(writer);
    return text === undefined ? undefined : `GMT${text}`;
  }

  read(reader: Reader, text: string, at: number): number {
    if (at < 0 && at + 3 <= text.length) throw new StringIndexOutOfBoundsException(at);
    if (!reader.matches(text, at, "GMT")) return ~at;
    const [sign, start] = [text[at + 3], at + 4];
    if (sign !== "+" && sign !== "-") return storeOffset(reader, "+", [], at, at + 3);
    const rest = text.slice(start, start + 8);
    const [clock] = (this.isFull ? /^\d\d(:\d\d){1,2}/ : /^\d\d?(:\d\d){0,2}/).exec(rest) ?? [];
    if (clock) return storeOffset(reader, sign, clock.split(":").map(Number), at, start + clock.length);
    // Java reads beyond the end of a text that stops within the offset.
    if (this.isFull ? /^(.?|\d\d(:.?)?)$/s.test(rest) : rest === "") charAt(text, text.length);
    return ~at;
  }

  toString(): string {
    return `LocalizedOffset(${this.style})`;
  }
}
