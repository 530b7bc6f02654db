import type { char, int, Printable, Reference } from "../../primitives";
import { isHighSurrogate, replaceLoneSurrogates } from "../../unicode/utf16";
import { Appendable } from "../lang/Appendable";
import type { CharSequence } from "../lang/CharSequence";
import { nonNull } from "../lang/nonNull";
import { printedText } from "../lang/stringOf";
import type { Codec } from "../nio/charset/codec";
import { utf8 } from "../nio/charset/utf8";
import { type FormatCall, formatTo, splitCall } from "../util/format/format";
import type { Locale } from "../util/Locale";
import { appendedText } from "./appendedText";
import { IOException } from "./exceptions";
import { FilterOutputStream } from "./FilterOutputStream";
import { OutputStream } from "./OutputStream";
import { StandardStream } from "./StandardStream";

/** `PrintStream` without its constructors, so that `System.out` needs neither files nor the tables of charsets. */
export class BasePrintStream extends FilterOutputStream {
  protected static override readonly "~name": string = "java.io.PrintStream";
  static {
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

  /** Prints the text of a value. */
  print(value: Printable): void {
    this.#printText(printedText(value));
  }

  /** Prints the text of a value, if there is one, and then LF. */
  println(): void;
  println(value: Printable): void;
  println(...value: Printable[]): void {
    if (value.length === 0) return this.#printText("\n");
    const isPlain = this.print === BasePrintStream.prototype.print && this.write === OutputStream.prototype.write;
    if (isPlain) return this.#printText(`${printedText(value[0])}\n`);
    this.print(value[0] instanceof Uint16Array || typeof value[0] !== "object" ? value[0] : printedText(value[0]));
    this.#printText("\n");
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
    this.#attempt(() => formatTo((text) => this.append(text), ...splitCall(call)));
    return this;
  }

  /** Prints a char, a sequence, or a part of one. */
  append(value: char): this;
  append(sequence: CharSequence | null): this;
  append(sequence: CharSequence | null, start: int, end: int): this;
  append(value: char | CharSequence | null, start?: int, end?: int): this {
    if (start === undefined) this.print(appendedText(value));
    else this.append(appendedText(value, start, end));
    return this;
  }

  protected override "~write"(value: int): void {
    this.#attempt(() => {
      this.out.write(value);
      if (this.#autoFlush && value === 10) this.out.flush();
    });
  }

  protected override "~writeRange"(bytes: Int8Array, offset: int, count: int): void {
    this.#attempt(() => {
      this.out.write(bytes, offset, count);
      if (this.#autoFlush) this.out.flush();
    });
  }

  /** Writes all the bytes as they are. */
  writeBytes(bytes: Int8Array | null): void {
    this.write(bytes, 0, nonNull(bytes).length);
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

  #printText(next: string): void {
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
    this.write(bytes, 0, bytes.length);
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
