import { declareEntries } from "../../conversion/entries";
import { doubleToString, floatToString } from "../../numbers/floatText";
import type { char, double, float, int, long, Printable, Reference } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import { stringOf } from "../lang/stringOf";
import { type Charset, charsetOf } from "../nio/charset/Charset";
import { type FormatCall, formatTo, splitCall } from "../util/format/format";
import type { Locale } from "../util/Locale";
import { BasePrintStream } from "./BasePrintStream";
import { BufferedWriter } from "./BufferedWriter";
import { whileOpen } from "./closing";
import { IOException } from "./exceptions";
import type { File } from "./File";
import { FileOutputStream } from "./FileOutputStream";
import { OutputStream } from "./OutputStream";
import { OutputStreamWriter } from "./OutputStreamWriter";
import { choosePrint, choosePrintln, printEntries } from "./printing";
import { Writer } from "./Writer";

type Target = Writer | OutputStream | File | string | null;
type Encoding = string | Charset | null;

function writerOf(target: Target, encoding: Encoding | undefined): Writer {
  if (target instanceof Writer) return target;
  const charset = charsetOf(encoding);
  const stream = target instanceof OutputStream ? target : new FileOutputStream(target as File);
  return new BufferedWriter(new OutputStreamWriter(stream, charset));
}

export interface PrintWriter {
  appendChar(unit: char): PrintWriter;
  appendText(sequence: CharSequence | null): PrintWriter;
  appendRange(sequence: CharSequence | null, start: int, end: int): PrintWriter;
}

/** Prints values to a writer, a stream or a file. It never throws an IOException: ask `checkError`. */
export class PrintWriter extends Writer {
  protected static override readonly "~name": string = "java.io.PrintWriter";
  static {
    declareEntries(this, printEntries());
  }

  /** Null once closed. */
  protected out: Writer;
  readonly #autoFlush: boolean;
  /** A stream that keeps its errors to itself too. */
  readonly #printStream: BasePrintStream | undefined;
  #hasFailed = false;

  /** With `autoFlush`, `println`, `printf` and `format` flush. */
  constructor(target: Writer | null);
  constructor(target: Writer | null, autoFlush: boolean);
  constructor(target: OutputStream | null);
  constructor(target: OutputStream | null, autoFlush: boolean);
  constructor(target: OutputStream | null, autoFlush: boolean, charset: Charset | null);
  constructor(fileName: string | null);
  constructor(fileName: string | null, charsetName: string | null);
  constructor(fileName: string | null, charset: Charset | null);
  constructor(file: File | null);
  constructor(file: File | null, charsetName: string | null);
  constructor(file: File | null, charset: Charset | null);
  constructor(target: Target, option?: boolean | Encoding, encoding?: Encoding) {
    super(target);
    this.lock = this.out = writerOf(target, typeof option === "boolean" ? encoding : option);
    this.#autoFlush = option === true;
    if (target instanceof BasePrintStream) this.#printStream = target;
  }

  override writeOne(unit: int): void {
    this.#attempt(() => this.out.writeOne(unit));
  }

  override writeTextRange(text: string | null, offset: int, count: int): void {
    this.#attempt(() => this.out.writeTextRange(text, offset, count));
  }

  override writeRange(chars: Uint16Array | null, offset: int, count: int): void {
    this.#attempt(() => this.out.writeRange(chars, offset, count));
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
    this.writeText(value ?? "null");
  }

  /** @javaName print */
  printObject(value: Reference | null): void {
    this.writeText(stringOf(value));
  }

  /** @javaName print */
  printBoolean(value: boolean): void {
    this.writeText(`${value}`);
  }

  /** @javaName print */
  printChar(value: char): void {
    this.writeOne(value);
  }

  /** @javaName print */
  printChars(value: Uint16Array | null): void {
    this.writeAll(value);
  }

  /** @javaName print */
  printInt(value: int): void {
    this.writeText(`${value}`);
  }

  /** @javaName print */
  printLong(value: long): void {
    this.writeText(`${value}`);
  }

  /** @javaName print */
  printFloat(value: float): void {
    this.writeText(floatToString(value));
  }

  /** @javaName print */
  printDouble(value: double): void {
    this.writeText(doubleToString(value));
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
    this.#flushing(() => this.out.writeText("\n"));
  }

  /** @javaName println */
  printlnText(value: string | null): void {
    this.printText(value);
    this.printlnEmpty();
  }

  /** @javaName println */
  printlnObject(value: Reference | null): void {
    this.printText(stringOf(value));
    this.printlnEmpty();
  }

  /** @javaName println */
  printlnBoolean(value: boolean): void {
    this.printBoolean(value);
    this.printlnEmpty();
  }

  /** @javaName println */
  printlnChar(value: char): void {
    this.printChar(value);
    this.printlnEmpty();
  }

  /** @javaName println */
  printlnChars(value: Uint16Array | null): void {
    this.printChars(value);
    this.printlnEmpty();
  }

  /** @javaName println */
  printlnInt(value: int): void {
    this.printInt(value);
    this.printlnEmpty();
  }

  /** @javaName println */
  printlnLong(value: long): void {
    this.printLong(value);
    this.printlnEmpty();
  }

  /** @javaName println */
  printlnFloat(value: float): void {
    this.printFloat(value);
    this.printlnEmpty();
  }

  /** @javaName println */
  printlnDouble(value: double): void {
    this.printDouble(value);
    this.printlnEmpty();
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
  printfArray(format: string | null, args: (Reference | null)[] | null): PrintWriter {
    return this.formatArray(format, args);
  }

  /** @javaName printf */
  printfArrayIn(locale: Locale | null, format: string | null, args: (Reference | null)[] | null): PrintWriter {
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
  formatArray(format: string | null, args: (Reference | null)[] | null): PrintWriter {
    this.#flushing(() => formatTo((text) => this.appendText(text), format, args));
    return this;
  }

  /** @javaName format */
  formatArrayIn(locale: Locale | null, format: string | null, args: (Reference | null)[] | null): PrintWriter {
    this.#flushing(() => formatTo((text) => this.appendText(text), format, args, locale));
    return this;
  }

  override flush(): void {
    this.#attempt(() => this.out.flush());
  }

  /** Closes what is below. Later output is dropped, and counts as an error. */
  override close(): void {
    if (!this.out) return;
    this.#attempt(() => {
      this.out.close();
      this.out = null!;
    });
  }

  /** Whether any output has failed. */
  checkError(): boolean {
    if (this.out) this.flush();
    return (this.out instanceof PrintWriter ? this.out : this.#printStream)?.checkError() ?? this.#hasFailed;
  }

  protected setError(): void {
    this.#hasFailed = true;
  }

  protected clearError(): void {
    this.#hasFailed = false;
  }

  #flushing(output: () => void): void {
    this.#attempt(() => {
      output();
      if (this.#autoFlush) this.out.flush();
    });
  }

  #attempt(output: () => void): void {
    try {
      whileOpen(this.out);
      output();
    } catch (thrown) {
      if (!(thrown instanceof IOException)) throw thrown;
      this.#hasFailed = true;
    }
  }
}
