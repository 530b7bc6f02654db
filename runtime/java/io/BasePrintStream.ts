import { declareEntries } from "../../conversion/entries";
import { doubleToString, floatToString } from "../../numbers/floatText";
import type { char, double, float, int, long, Printable, Reference } from "../../primitives";
import { isHighSurrogate, replaceLoneSurrogates } from "../../unicode/utf16";
import { Appendable } from "../lang/Appendable";
import type { CharSequence } from "../lang/CharSequence";
import { declared } from "../lang/Class";
import { nonNull } from "../lang/nonNull";
import { stringOf } from "../lang/stringOf";
import { textOfUnits } from "../lang/strings/codeUnits";
import type { Codec } from "../nio/charset/codec";
import { utf8 } from "../nio/charset/utf8";
import { type FormatCall, formatTo, splitCall } from "../util/format/format";
import type { Locale } from "../util/Locale";
import { appendedText } from "./appendedText";
import { IOException } from "./exceptions";
import { FilterOutputStream } from "./FilterOutputStream";
import { OutputStream } from "./OutputStream";
import { choosePrint, choosePrintln, printEntries } from "./printing";
import { StandardStream } from "./StandardStream";

export interface BasePrintStream {
  /** @entry */
  append(unit: char): this;
  append(sequence: CharSequence | null): this;
  append(sequence: CharSequence | null, start: int, end: int): this;
}

/** `PrintStream` without its constructors, so that `System.out` needs neither files nor the tables of charsets. */
export class BasePrintStream extends FilterOutputStream {
  protected static override readonly "~name": string = "java.io.PrintStream";
  static {
    declareEntries(this, printEntries());
    Appendable.mark(this);
  }

  readonly #autoFlush: boolean;
  /** Undefined for UTF-8, which then loads only if the stream below needs bytes. */
  #codec: Codec | undefined;
  #isClosing = false;
  #hasFailed = false;
  /** A high surrogate that ended the last text, and waits for its other half. */
  #pending = "";

  constructor(target: OutputStream, autoFlush = false, codec?: Codec) {
    super(target);
    this.#autoFlush = autoFlush;
    this.#codec = codec;
  }

  /**
   * Prints the text of a value.
   * @entry
   */
  print(value: Printable): void {
    return choosePrint(this, value);
  }

  /** @javaName print */
  printText(value: string | null): void {
    this.#emit(value ?? "null");
  }

  /** @javaName print */
  printObject(value: Reference | null): void {
    this.#emit(stringOf(value));
  }

  /** @javaName print */
  printBoolean(value: boolean): void {
    this.#emit(`${value}`);
  }

  /** @javaName print */
  printChar(value: char): void {
    this.#emit(String.fromCharCode(value));
  }

  /** @javaName print */
  printChars(value: Uint16Array | null): void {
    this.#emit(textOfUnits(nonNull(value)));
  }

  /** @javaName print */
  printInt(value: int): void {
    this.#emit(`${value}`);
  }

  /** @javaName print */
  printLong(value: long): void {
    this.#emit(`${value}`);
  }

  /** @javaName print */
  printFloat(value: float): void {
    this.#emit(floatToString(value));
  }

  /** @javaName print */
  printDouble(value: double): void {
    this.#emit(doubleToString(value));
  }

  /**
   * Prints the text of a value, if there is one, and then LF.
   * @entry
   */
  println(): void;
  println(value: Printable): void;
  println(...value: Printable[]): void {
    return value.length === 0 ? this.printlnEmpty() : choosePrintln(this, value[0]);
  }

  /** @javaName println */
  printlnEmpty(): void {
    this.#emit("\n");
  }

  /** @javaName println */
  printlnText(value: string | null): void {
    this.#emitLine(value ?? "null", () => this.printText(value));
  }

  /** @javaName println */
  printlnObject(value: Reference | null): void {
    const text = stringOf(value);
    this.#emitLine(text, () => this.printText(text));
  }

  /** @javaName println */
  printlnBoolean(value: boolean): void {
    this.#emitLine(`${value}`, () => this.printBoolean(value));
  }

  /** @javaName println */
  printlnChar(value: char): void {
    this.#emitLine(String.fromCharCode(value), () => this.printChar(value));
  }

  /** @javaName println */
  printlnChars(value: Uint16Array | null): void {
    this.#emitLine(textOfUnits(nonNull(value)), () => this.printChars(value));
  }

  /** @javaName println */
  printlnInt(value: int): void {
    this.#emitLine(`${value}`, () => this.printInt(value));
  }

  /** @javaName println */
  printlnLong(value: long): void {
    this.#emitLine(`${value}`, () => this.printLong(value));
  }

  /** @javaName println */
  printlnFloat(value: float): void {
    this.#emitLine(floatToString(value), () => this.printFloat(value));
  }

  /** @javaName println */
  printlnDouble(value: double): void {
    this.#emitLine(doubleToString(value), () => this.printDouble(value));
  }

  /**
   * Prints what `String.format` gives.
   * @entry
   */
  printf(format: string | null, ...args: (Reference | null)[]): this;
  printf(locale: Locale | null, format: string | null, ...args: (Reference | null)[]): this;
  printf(...call: FormatCall): this {
    const [format, args, locale] = splitCall(call);
    return (
      locale === undefined
        ? this.printfArray(format, args as Reference[])
        : this.printfArrayIn(locale, format, args as Reference[])
    ) as this;
  }

  /** @javaName printf */
  printfArray(format: string | null, args: (Reference | null)[] | null): BasePrintStream {
    return this.formatArray(format, args);
  }

  /** @javaName printf */
  printfArrayIn(locale: Locale | null, format: string | null, args: (Reference | null)[] | null): BasePrintStream {
    return this.formatArrayIn(locale, format, args);
  }

  /**
   * The same as `printf`.
   * @entry
   */
  format(format: string | null, ...args: (Reference | null)[]): this;
  format(locale: Locale | null, format: string | null, ...args: (Reference | null)[]): this;
  format(...call: FormatCall): this {
    const [format, args, locale] = splitCall(call);
    return (
      locale === undefined
        ? this.formatArray(format, args as Reference[])
        : this.formatArrayIn(locale, format, args as Reference[])
    ) as this;
  }

  /** @javaName format */
  formatArray(format: string | null, args: (Reference | null)[] | null): BasePrintStream {
    this.#attempt(() => formatTo((text) => this.appendText(text), format, args));
    return this;
  }

  /** @javaName format */
  formatArrayIn(locale: Locale | null, format: string | null, args: (Reference | null)[] | null): BasePrintStream {
    this.#attempt(() => formatTo((text) => this.appendText(text), format, args, locale));
    return this;
  }

  /** @javaName append */
  appendChar(unit: char): BasePrintStream {
    this.printChar(unit);
    return this;
  }

  /** @javaName append */
  appendText(sequence: CharSequence | null): BasePrintStream {
    this.printText(stringOf(sequence));
    return this;
  }

  /** @javaName append */
  appendRange(sequence: CharSequence | null, start: int, end: int): BasePrintStream {
    this.appendText(appendedText(sequence, start, end));
    return this;
  }

  override writeOne(value: int): void {
    this.#attempt(() => {
      this.out.writeOne(value);
      if (this.#autoFlush && value === 10) this.out.flush();
    });
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    this.#attempt(() => {
      this.out.writeRange(bytes, offset, count);
      if (this.#autoFlush) this.out.flush();
    });
  }

  /** Writes all the bytes as they are. */
  writeBytes(bytes: Int8Array | null): void {
    this.writeRange(bytes, 0, nonNull(bytes).length);
  }

  /** Flushes the stream below. This one buffers nothing. */
  override flush(): void {
    this.#attempt(() => this.out.flush());
  }

  /** Closes the stream below. Later output is dropped, and counts as an error. */
  override close(): void {
    if (this.#isClosing) return;
    this.#isClosing = true;
    if (this.#pending) this.#send(this.#pending);
    this.flush();
    this.#attempt(() => this.out.close());
    this.out = null!;
  }

  /** Whether any output has failed, as it does on a closed pipe. */
  checkError(): boolean {
    if (this.out) this.flush();
    return this.out instanceof BasePrintStream ? this.out.checkError() : this.#hasFailed;
  }

  protected setError(): void {
    this.#hasFailed = true;
  }

  protected clearError(): void {
    this.#hasFailed = false;
  }

  /** Only a subclass can tell one write from a `print` and then a line's end. */
  #emitLine(text: string, print: () => void): void {
    if (declared(this.constructor, "~name") === BasePrintStream["~name"]) return this.#emit(`${text}\n`);
    print();
    this.#emit("\n");
  }

  #emit(next: string): void {
    this.#attempt(() => {
      const all = this.#pending + next;
      this.#pending = isHighSurrogate(all.charCodeAt(all.length - 1)) ? all.slice(-1) : "";
      if (all !== this.#pending) this.#send(this.#pending ? all.slice(0, -1) : all);
      if (this.#autoFlush && next.includes("\n")) this.out.flush();
    });
  }

  #send(text: string): void {
    const target = this.out;
    if (target instanceof StandardStream && !this.#codec)
      return this.#attempt(() => target.send(replaceLoneSurrogates(text, "?")));
    const bytes = (this.#codec ?? utf8).encode(text);
    this.#codec = this.#codec?.unmarked ?? this.#codec;
    this.writeRange(bytes, 0, bytes.length);
  }

  #attempt(output: () => void): void {
    try {
      if (this.out) output();
      else this.#hasFailed = true;
    } catch (thrown) {
      if (!(thrown instanceof IOException)) throw thrown;
      this.#hasFailed = true;
    }
  }
}
