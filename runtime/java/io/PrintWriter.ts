import type { int, Printable, Reference } from "../../primitives";
import { printedText } from "../lang/stringOf";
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
import { Writer } from "./Writer";

type Target = Writer | OutputStream | File | string | null;
type Encoding = string | Charset | null;

function writerOf(target: Target, encoding: Encoding | undefined): Writer {
  if (target instanceof Writer) return target;
  const charset = charsetOf(encoding);
  const stream = target instanceof OutputStream ? target : new FileOutputStream(target as File);
  return new BufferedWriter(new OutputStreamWriter(stream, charset));
}

/** Prints values to a writer, a stream or a file. It never throws an IOException: ask `checkError`. */
export class PrintWriter extends Writer {
  protected static override readonly "~name": string = "java.io.PrintWriter";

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

  protected override "~write"(unit: int): void {
    this.#attempt(() => this.out.write(unit));
  }

  protected override "~writeText"(text: string, offset: int, count: int): void {
    this.#attempt(() => this.out.write(text, offset, count));
  }

  protected override "~writeRange"(chars: Uint16Array, offset: int, count: int): void {
    this.#attempt(() => this.out.write(chars, offset, count));
  }

  /** Prints the text of a value. */
  print(value: Printable): void {
    if (value instanceof Uint16Array) this.write(value);
    else this.write(printedText(value));
  }

  /** Prints the text of a value, if there is one, and then LF. */
  println(): void;
  println(value: Printable): void;
  println(...value: Printable[]): void {
    if (value.length === 0) return this.#flushing(() => this.out.write("\n"));
    this.print(value[0] instanceof Uint16Array || typeof value[0] !== "object" ? value[0] : printedText(value[0]));
    this.println();
  }

  /** Prints what `String.format` gives. */
  printf(format: string | null, ...args: (Reference | null)[]): this;
  printf(locale: Locale | null, format: string | null, ...args: (Reference | null)[]): this;
  printf(...call: FormatCall): this {
    return this.format(...(call as [string]));
  }

  /** The same as `printf`. */
  format(format: string | null, ...args: (Reference | null)[]): this;
  format(locale: Locale | null, format: string | null, ...args: (Reference | null)[]): this;
  format(...call: FormatCall): this {
    this.#flushing(() => formatTo((text) => this.append(text), ...splitCall(call)));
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
