import { arrayOf } from "../../conversion/arrays";
import { declareEntries } from "../../conversion/entries";
import { checkIndex } from "../../lowering/arrayChecks";
import type { int, Reference } from "../../primitives";
import { castFailure } from "../lang/castFailure";
import { ArrayIndexOutOfBoundsException } from "../lang/exceptions";
import { Integer } from "../lang/Integer";
import { nonNull } from "../lang/nonNull";
import { getClass } from "../lang/References";
import type { StringBuffer } from "../lang/StringBuilder";
import { stringOf } from "../lang/stringOf";
import { substring } from "../lang/strings/access";
import { hashCode } from "../lang/strings/equality";
import { NullPointerException } from "../lang/Throwable";
import { formatLocale, type Locale } from "../util/Locale";
import { equals } from "../util/Objects";
import { FormatField } from "./attributes";
import type { AttributedCharacterIterator } from "./CharacterIterator";
import { ChoiceFormat } from "./ChoiceFormat";
import type { FieldPosition } from "./FieldPosition";
import { FieldText } from "./FieldText";
import { Format, parseOrThrow } from "./Format";
import { type Message, type Placeholder, readMessage, writeMessage } from "./messages/pattern";
import { defaultFormatOf } from "./messages/subformats";
import { isAt } from "./numbers/NumberReader";
import { ParsePosition } from "./ParsePosition";

type Arguments = (Reference | null)[];
type Formats = (Format | null)[];

/** Marks the text of an argument. Its value is the argument's index. */
class MessageField extends FormatField {
  protected static override readonly "~name": string = "java.text.MessageFormat$Field";

  static readonly ARGUMENT: MessageField = /* @__PURE__ */ new MessageField("message argument field");

  protected override readResolve(): Reference {
    return this["~resolve"](MessageField);
  }
}

function asArguments(value: Reference | null): Arguments | null {
  if (value === null || Array.isArray(value)) return value;
  throw castFailure(getClass(value), "[Ljava.lang.Object;");
}

/** Puts arguments into a pattern such as `{0} has {1,number,integer} files`. */
export class MessageFormat extends Format {
  protected static override readonly "~name": string = "java.text.MessageFormat";
  static {
    declareEntries(this, { parse: ["parseText", "parseAt"] });
  }

  private "~locale": Locale | null;
  /** Replaced at each change. */
  private "~message": Message = { placeholders: [], end: "" };

  constructor(pattern: string | null);
  constructor(pattern: string | null, locale: Locale | null);
  constructor(pattern: string | null, locale: Locale | null = formatLocale()) {
    super();
    this["~locale"] = locale;
    this.applyPattern(pattern);
  }

  static override get Field(): typeof MessageField {
    return MessageField;
  }

  /** Uses a pattern once. */
  static format(pattern: string | null, ...args: Arguments): string {
    return MessageFormat.formatArray(pattern, args);
  }

  /** @javaName format */
  static formatArray(pattern: string | null, args: Arguments | null): string {
    return new MessageFormat(pattern).formatValue(args);
  }

  getLocale(): Locale | null {
    return this["~locale"];
  }

  /** The formats that the pattern has named stay as they are. */
  setLocale(locale: Locale | null): void {
    this["~locale"] = locale;
  }

  applyPattern(pattern: string | null): void {
    // As on the JVM, the placeholders are dropped even if the pattern is refused.
    this["~message"] = { placeholders: [], end: this["~literalText"]() };
    this["~message"] = readMessage(nonNull(pattern), this["~locale"]);
  }

  toPattern(): string {
    return writeMessage(this["~message"], this["~locale"]);
  }

  /** One for each placeholder. */
  getFormats(): Formats {
    return arrayOf(
      Format,
      this["~message"].placeholders.map(({ format }) => format),
    );
  }

  getFormatsByArgumentIndex(): Formats {
    const formats = this["~slots"]<Format>();
    for (const { index, format } of this["~message"].placeholders) formats[index] = format;
    return arrayOf(Format, formats);
  }

  setFormat(position: int, format: Format | null): void {
    if (position >= this["~message"].placeholders.length) throw new ArrayIndexOutOfBoundsException(position);
    // The JVM's message names the length of an array that starts with ten places.
    if (position < 0) checkIndex(position, 10);
    this["~replaceFormats"]((_, at) => (at === position ? format : undefined));
  }

  setFormats(formats: Formats | null): void {
    nonNull(formats);
    this["~replaceFormats"]((_, at) => formats![at]);
  }

  setFormatByArgumentIndex(argumentIndex: int, format: Format | null): void {
    this["~replaceFormats"](({ index }) => (index === argumentIndex ? format : undefined));
  }

  setFormatsByArgumentIndex(formats: Formats | null): void {
    this["~replaceFormats"](({ index }) => nonNull(formats)[index]);
  }

  /** @javaParameters Object[], StringBuffer, FieldPosition */
  override formatObjectTo(
    value: Reference | null,
    buffer: StringBuffer | null,
    position: FieldPosition | null,
  ): StringBuffer {
    const args = asArguments(value);
    const { placeholders, end } = this["~message"];
    nonNull(buffer);
    for (const [at, placeholder] of placeholders.entries()) {
      const start = buffer!.append(placeholder.before).length();
      const [format, argument] = this["~resolve"](placeholder, args);
      buffer!.append(format ? format.formatValue(argument) : (argument as string));
      if (at > 0 || placeholder.index >= (args?.length ?? 0) || position?.getFieldAttribute() !== MessageField.ARGUMENT)
        continue;
      position.setBeginIndex(start);
      position.setEndIndex(buffer!.length());
    }
    return buffer!.append(end);
  }

  override formatToCharacterIterator(value: Reference | null): AttributedCharacterIterator {
    if (value === null) throw new NullPointerException("formatToCharacterIterator must be passed non-null object");
    const args = asArguments(value)!;
    const out = new FieldText();
    for (const placeholder of this["~message"].placeholders) {
      out.append(placeholder.before);
      const start = out.text.length;
      const [format, argument] = this["~resolve"](placeholder, args);
      if (format) out.appendAll(format.formatToCharacterIterator(argument));
      else out.append(argument as string);
      if (placeholder.index < args.length)
        out.mark(start, MessageField.ARGUMENT, undefined, Integer.valueOf(placeholder.index));
    }
    out.append(this["~message"].end);
    return out.toIterator();
  }

  /**
   * The arguments that would give this text.
   * @entry
   */
  parse(text: string | null): Arguments;
  parse(text: string | null, position: ParsePosition | null): Arguments | null;
  parse(text: string | null, position?: ParsePosition | null): Arguments | null {
    return position === undefined ? this.parseText(text) : this.parseAt(text, position);
  }

  /** @javaName parse */
  parseText(text: string | null): Arguments {
    return parseOrThrow((position) => this.parseAt(text, position), "MessageFormat parse error!");
  }

  /** @javaName parse */
  parseAt(text: string | null, position: ParsePosition | null): Arguments | null {
    if (text === null) return [];
    const { placeholders, end } = this["~message"];
    const result = this["~slots"]<Reference>();
    let at = nonNull(position).getIndex();
    const isNext = (literal: string): boolean => literal === "" || isAt(text, at, literal);
    const fail = (): null => (position!.setErrorIndex(at), null);
    for (const [count, { before, index, format }] of placeholders.entries()) {
      if (!isNext(before)) return fail();
      at += before.length;
      if (format) {
        const reached = new ParsePosition(at);
        result[index] = format.parseObjectAt(text, reached);
        if (reached.getIndex() === at) return fail();
        at = reached.getIndex();
        continue;
      }
      const next = placeholders[count + 1]?.before ?? end;
      const limit = next === "" ? text.length : text.indexOf(next, at);
      if (limit < 0) return fail();
      const found = substring(text, at, limit);
      if (found !== `{${index}}`) result[index] = found;
      at = limit;
    }
    if (!isNext(end)) return fail();
    position!.setIndex(at + end.length);
    return result;
  }

  override parseObjectAt(text: string | null, position: ParsePosition | null): Reference | null {
    return this.parseAt(text, position);
  }

  override clone(): Reference {
    const copy = super.clone() as MessageFormat;
    copy["~replaceFormats"](({ format }) => format && (format.clone() as Format));
    return copy;
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof MessageFormat) || other.constructor !== this.constructor) return false;
    const [own, others] = [this["~message"].placeholders, other["~message"].placeholders];
    const isSame = ({ before, index, format }: Placeholder, at: number): boolean =>
      before === others[at].before && index === others[at].index && equals(format, others[at].format);
    if (other["~message"].end !== this["~message"].end || !equals(this["~locale"], other["~locale"])) return false;
    return own.length === others.length && own.every(isSame);
  }

  override hashCode(): int {
    return hashCode(this["~literalText"]());
  }

  private "~literalText"(): string {
    const { placeholders, end } = this["~message"];
    return placeholders.map(({ before }) => before).join("") + end;
  }

  /** A null for each argument. */
  private "~slots"<T>(): (T | null)[] {
    const count = Math.max(-1, ...this["~message"].placeholders.map(({ index }) => index)) + 1;
    return new Array<T | null>(count).fill(null);
  }

  /** Where `choose` gives undefined, the format stays. */
  private "~replaceFormats"(choose: (placeholder: Placeholder, at: number) => Format | null | undefined): void {
    const placeholders = this["~message"].placeholders.map((placeholder, at) => {
      const format = choose(placeholder, at);
      return format === undefined ? placeholder : { ...placeholder, format };
    });
    this["~message"] = { ...this["~message"], placeholders };
  }

  /** A format and what it is to format, or else the finished text. A choice may give a pattern of its own. */
  private "~resolve"({ index, format }: Placeholder, args: Arguments | null): [Format | null, Reference] {
    if (!args || index >= args.length) return [null, `{${index}}`];
    const argument = args[index] ?? null;
    if (argument === null) return [null, "null"];
    if (format instanceof ChoiceFormat) {
      const text = format.formatValue(argument);
      return text.includes("{") ? [new MessageFormat(text, this["~locale"]), args] : [null, text];
    }
    const chosen = format ?? defaultFormatOf(argument, this["~locale"]);
    return chosen ? [chosen, argument] : [null, stringOf(argument)];
  }
}

export declare namespace MessageFormat {
  type Field = MessageField;
}
