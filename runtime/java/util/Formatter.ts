import type { Reference } from "../../primitives";
import { BufferedWriter } from "../io/BufferedWriter";
import { Closeable } from "../io/Closeable";
import { IOException } from "../io/exceptions";
import type { File } from "../io/File";
import { FileOutputStream } from "../io/FileOutputStream";
import { Flushable } from "../io/Flushable";
import { OutputStream } from "../io/OutputStream";
import { OutputStreamWriter } from "../io/OutputStreamWriter";
import type { PrintStream } from "../io/PrintStream";
import { Appendable } from "../lang/Appendable";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { StringBuilder } from "../lang/StringBuilder";
import { type Charset, charsetOf } from "../nio/charset/Charset";
import { FormatterClosedException } from "./format/exceptions";
import { type Arguments, type FormatCall, formatTo, splitCall } from "./format/format";
import { formatLocale, Locale } from "./Locale";

type Target = Appendable | OutputStream | File | string | null;
type Encoding = string | Charset | null;

function writerOn(target: Target, encoding?: Encoding): Appendable {
  // A bad charset must leave the file alone.
  const charset = charsetOf(encoding);
  const stream = target instanceof OutputStream ? target : new FileOutputStream(target as File);
  return new BufferedWriter(new OutputStreamWriter(stream, charset));
}

/** Fills in format strings, and sends the text to a builder, a stream or a file. */
export class Formatter extends JavaObject {
  protected static override readonly "~name": string = "java.util.Formatter";

  static {
    Closeable.mark(this);
    Flushable.mark(this);
  }

  /** @javaName new */
  static printingTo(target: PrintStream): Formatter {
    return new Formatter(nonNull(target));
  }

  /**
   * Encodes and buffers the text, even for a `PrintStream`.
   * @javaName new
   */
  static encodingTo(target: OutputStream | File | string): Formatter;
  static encodingTo(target: OutputStream | File | string, charsetName: string): Formatter;
  static encodingTo(target: OutputStream | File | string, charsetName?: string): Formatter {
    return new Formatter(writerOn(nonNull(target), charsetName === undefined ? undefined : nonNull(charsetName)));
  }

  /** Undefined once it is closed. */
  #out: Appendable | undefined;
  readonly #locale: Locale | null;
  #failure: IOException | null = null;

  constructor();
  constructor(locale: Locale | null);
  constructor(target: Appendable | null);
  constructor(target: Appendable | null, locale: Locale | null);
  constructor(target: PrintStream);
  constructor(target: OutputStream);
  constructor(target: OutputStream, charsetName: string);
  constructor(target: OutputStream, charsetName: string, locale: Locale | null);
  constructor(target: OutputStream, charset: Charset, locale: Locale | null);
  constructor(fileName: string);
  constructor(fileName: string, charsetName: string);
  constructor(fileName: string, charsetName: string, locale: Locale | null);
  constructor(fileName: string, charset: Charset, locale: Locale | null);
  constructor(file: File);
  constructor(file: File, charsetName: string);
  constructor(file: File, charsetName: string, locale: Locale | null);
  constructor(file: File, charset: Charset, locale: Locale | null);
  constructor(...args: (Target | Encoding | Locale)[]) {
    super();
    const hasLocale = args.at(-1) === null || args.at(-1) instanceof Locale;
    this.#locale = hasLocale ? (args.pop() as Locale | null) : formatLocale();
    const [target, encoding] = args as [Target?, Encoding?];
    if (encoding === undefined && (target ?? null) === null) this.#out = new StringBuilder();
    else this.#out = encoding === undefined && target instanceof Appendable ? target : writerOn(target!, encoding);
  }

  /**
   * Takes a null in first place for a locale, so converted code calls `formatArray`.
   * @entry
   */
  format(format: string | null, ...args: (Reference | null)[]): Formatter;
  format(locale: Locale | null, format: string | null, ...args: (Reference | null)[]): Formatter;
  format(...call: FormatCall): Formatter {
    const [format, args, locale] = splitCall(call);
    return this.#format(format, args, locale);
  }

  /** @javaName format */
  formatArray(format: string | null, args: (Reference | null)[] | null): Formatter;
  formatArray(locale: Locale | null, format: string | null, args: (Reference | null)[] | null): Formatter;
  formatArray(...call: [string | null, Arguments] | [Locale | null, string | null, Arguments]): Formatter {
    return call.length === 2 ? this.#format(...call) : this.#format(call[1], call[2], call[0]);
  }

  #format(format: string | null, args: Arguments, locale = this.#locale): Formatter {
    const out = this.out();
    const formatter = locale === this.#locale ? this : new Formatter(out, locale);
    formatTo((text) => this.#attempt(() => out.appendText(text)), format, args, locale, formatter, this.#locale);
    return this;
  }

  locale(): Locale {
    this.out();
    return this.#locale!;
  }

  out(): Appendable {
    if (!this.#out) throw new FormatterClosedException();
    return this.#out;
  }

  flush(): void {
    const out: unknown = this.out();
    if (out instanceof Flushable) this.#attempt(() => out.flush());
  }

  close(): void {
    const out: unknown = this.#out;
    this.#out = undefined;
    if (out instanceof Closeable) this.#attempt(() => out.close());
  }

  /** The latest exception of the target, which no method passes on. */
  ioException(): IOException | null {
    return this.#failure;
  }

  /** The target's text. */
  override toString(): string {
    return this.out().toString();
  }

  #attempt(action: () => void): void {
    try {
      action();
    } catch (thrown) {
      if (!(thrown instanceof IOException)) throw thrown;
      this.#failure = thrown;
    }
  }
}
