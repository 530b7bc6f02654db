import type { char, int, Printable, Reference } from "../../primitives";
import { isHighSurrogate, replaceLoneSurrogates } from "../../unicode/utf16";
import type { CharSequence } from "../lang/CharSequence";
import { IndexOutOfBoundsException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { printedText, stringOf } from "../lang/stringOf";
import { getBytes, substring } from "../lang/strings/access";
import { NullPointerException } from "../lang/Throwable";
import { type FormatCall, formatTo, withoutLocale } from "../util/format/format";
import type { Locale } from "../util/Locale";
import { IOException } from "./exceptions";
import { StandardStream } from "./StandardStream";

/** What a `PrintStream` needs of the `OutputStream` under it. */
export interface ByteSink {
  write(bytes: Int8Array, offset: int, count: int): void;
  flush?(): void;
  close?(): void;
}

/** Prints values as UTF-8. It never throws an IOException: ask `checkError`. */
export class PrintStream extends JavaObject {
  protected static override readonly "~name": string = "java.io.PrintStream";

  readonly #sink: ByteSink;
  readonly #autoFlush: boolean;
  #isClosed = false;
  #hasFailed = false;
  /** A high surrogate that ended the last text, and waits for its other half. */
  #pending = "";

  /** With `autoFlush`, the sink is flushed after each write. */
  constructor(sink: ByteSink | null);
  constructor(sink: ByteSink | null, autoFlush: boolean);
  constructor(sink: ByteSink | null, autoFlush = false) {
    super();
    if (!sink) throw new NullPointerException("Null output stream");
    this.#sink = sink;
    this.#autoFlush = autoFlush;
  }

  /** Prints the text of a value. */
  print(value: Printable): void {
    this.#printText(printedText(value));
  }

  /** Prints the text of a value, if there is one, and then LF. */
  println(): void;
  println(value: Printable): void;
  println(...value: Printable[]): void {
    this.#printText(value.length === 0 ? "\n" : `${printedText(value[0])}\n`);
  }

  /** Prints what `String.format` gives. */
  printf(format: string | null, ...args: (Reference | null)[]): this;
  printf(locale: Locale | null, format: string | null, ...args: (Reference | null)[]): this;
  printf(...call: FormatCall): this {
    formatTo((text) => this.#printText(text), ...withoutLocale(call));
    return this;
  }

  /** The same as `printf`. */
  format(format: string | null, ...args: (Reference | null)[]): this;
  format(locale: Locale | null, format: string | null, ...args: (Reference | null)[]): this;
  format(...call: FormatCall): this {
    return this.printf(...(call as [string]));
  }

  /** Prints a char, a sequence, or a part of one. */
  append(value: char): this;
  append(sequence: CharSequence | null): this;
  append(sequence: CharSequence | null, start: int, end: int): this;
  append(value: char | CharSequence | null, start?: int, end?: int): this {
    const text = typeof value === "number" ? String.fromCharCode(value) : stringOf(value);
    this.print(start === undefined ? text : substring(text, start, end!));
    return this;
  }

  /** Writes bytes as they are; of an int, the low eight bits. */
  write(value: int): void;
  write(bytes: Int8Array | null): void;
  write(bytes: Int8Array | null, offset: int, count: int): void;
  write(source: int | Int8Array | null, offset: int = 0, count?: int): void {
    const bytes = typeof source === "number" ? Int8Array.of(source) : nonNull(source);
    const length = count ?? bytes.length;
    if (offset < 0 || length < 0 || offset + length > bytes.length) throw new IndexOutOfBoundsException();
    this.#attempt(() => this.#sink.write(bytes, offset, length));
    if (this.#autoFlush) this.flush();
  }

  /** Writes all the bytes as they are. */
  writeBytes(bytes: Int8Array | null): void {
    this.write(bytes);
  }

  /** Flushes the sink. This stream itself buffers nothing. */
  flush(): void {
    this.#attempt(() => this.#sink.flush?.());
  }

  /** Closes the sink. Later output is dropped, and counts as an error. */
  close(): void {
    if (!this.#isClosed) this.#attempt(() => this.#sink.close?.());
    this.#isClosed = true;
  }

  /** Whether any output has failed, as it does on a closed pipe. */
  checkError(): boolean {
    if (!this.#isClosed) this.flush();
    return this.#hasFailed;
  }

  #printText(next: string): void {
    const all = this.#pending + next;
    this.#pending = isHighSurrogate(all.charCodeAt(all.length - 1)) ? all.slice(-1) : "";
    const text = all.slice(0, all.length - this.#pending.length);
    const sink = this.#sink;
    if (text === "") return;
    if (sink instanceof StandardStream) return this.#attempt(() => sink.send(replaceLoneSurrogates(text, "?")));
    const bytes = getBytes(text);
    this.write(bytes, 0, bytes.length);
  }

  #attempt(output: () => void): void {
    try {
      if (this.#isClosed) this.#hasFailed = true;
      else output();
    } catch (thrown) {
      if (!(thrown instanceof IOException)) throw thrown;
      this.#hasFailed = true;
    }
  }
}
