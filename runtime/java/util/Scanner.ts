import type { byte, double, float, int, long, short } from "../../primitives";
import { Closeable } from "../io/Closeable";
import { IOException } from "../io/exceptions";
import type { File } from "../io/File";
import type { InputStream } from "../io/InputStream";
import { IllegalArgumentException, IllegalStateException } from "../lang/exceptions";
import { UnsupportedOperationException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import type { Readable } from "../lang/Readable";
import type { BigDecimal } from "../math/BigDecimal";
import type { BigInteger } from "../math/BigInteger";
import type { ReadableByteChannel } from "../nio/channels/interfaces";
import type { Charset } from "../nio/charset/Charset";
import type { Path } from "../nio/file/Path";
import { ConcurrentModificationException, NoSuchElementException } from "./exceptions";
import { BaseIterator } from "./Iterator";
import { formatLocale, type Locale } from "./Locale";
import { type Symbols, symbolsOf } from "./locale/symbols";
import { FixedMatch } from "./regex/FixedMatch";
import type { MatchResult } from "./regex/MatchResult";
import { Pattern } from "./regex/Pattern";
import { type Regex, regexOf } from "./regex/Regex";
import { ANYTHING, Cursor, LINE_END, WHITESPACE } from "./scanner/Cursor";
import { bigDecimals, BOOLEAN, checkRadix, floats, integers, type Kind } from "./scanner/kinds";
import { NumberMatch } from "./scanner/NumberMatch";
import { type Origin, readableOf, sourceOf } from "./scanner/sources";
import { streamOf } from "./stream/fromIterable";
import type { Stream } from "./stream/Stream";

function regexFor(pattern: Pattern | string | null): Regex {
  return typeof pattern === "string" ? regexOf(pattern) : nonNull(pattern)["~regex"];
}

/** Reads tokens, numbers and lines from a text, a stream or a file. */
export class Scanner extends BaseIterator<string> {
  protected static override readonly "~name": string = "java.util.Scanner";

  static {
    Closeable.mark(this);
  }

  readonly #readable: Readable;
  readonly #cursor: Cursor;
  #locale = formatLocale();
  #symbols: Symbols = symbolsOf(this.#locale);
  /** Java 17 keeps its grammar of decimals past `useLocale`, until a float or a double is asked for. */
  #decimalGrammar: Symbols | undefined;
  #radix: int = 10;

  constructor(text: string | null);
  constructor(source: Readable | null);
  constructor(source: InputStream | null);
  constructor(source: InputStream | null, charsetName: string | null);
  constructor(source: InputStream | null, charset: Charset | null);
  constructor(source: File | null);
  constructor(source: File | null, charsetName: string | null);
  constructor(source: File | null, charset: Charset | null);
  constructor(source: Path | null);
  constructor(source: Path | null, charsetName: string | null);
  constructor(source: Path | null, charset: Charset | null);
  constructor(source: ReadableByteChannel | null);
  constructor(source: ReadableByteChannel | null, charsetName: string | null);
  constructor(source: ReadableByteChannel | null, charset: Charset | null);
  constructor(source: Origin, encoding?: Charset | string | null) {
    super();
    this.#readable = readableOf(source, encoding);
    this.#cursor = new Cursor(sourceOf(this.#readable));
  }

  delimiter(): Pattern {
    return this.#cursor.delimiter;
  }

  useDelimiter(pattern: Pattern | null): Scanner;
  useDelimiter(pattern: string | null): Scanner;
  useDelimiter(pattern: Pattern | string | null): Scanner {
    this.#cursor.changes++;
    this.#cursor.delimiter = pattern instanceof Pattern ? pattern : Pattern.compile(pattern);
    return this;
  }

  locale(): Locale {
    return this.#locale;
  }

  useLocale(locale: Locale | null): Scanner {
    this.#symbols = symbolsOf(nonNull(locale));
    if (!this.#locale.equals(locale)) this.#cursor.changes++;
    this.#locale = locale!;
    return this;
  }

  radix(): int {
    return this.#radix;
  }

  useRadix(radix: int): Scanner {
    if (checkRadix(radix) !== this.#radix) this.#cursor.changes++;
    if (radix !== this.#radix) this.#cursor.latestRadix = radix;
    this.#radix = radix;
    return this;
  }

  /** Goes back to whitespace, the default locale and radix 10. */
  reset(): Scanner {
    this.#cursor.seen = undefined;
    return this.useDelimiter(WHITESPACE).useLocale(formatLocale()).useRadix(10);
  }

  /** The match of the latest search. */
  match(): MatchResult {
    const { match, numberMatch } = this.#cursor;
    if (!match) throw new IllegalStateException("No match result available");
    return new (match === numberMatch ? NumberMatch : FixedMatch)(match, match.regex);
  }

  hasNext(): boolean;
  hasNext(pattern: string | null): boolean;
  hasNext(pattern: Pattern | null): boolean;
  hasNext(pattern?: Pattern | string | null): boolean {
    if (pattern !== undefined) {
      const regex = regexFor(pattern);
      return this.#cursor.has(`/${pattern}`, () => this.#cursor.token(regex));
    }
    return this.#cursor.beginLooking().hasToken(this.#cursor.delimiter["~regex"]);
  }

  next(): string;
  next(pattern: string | null): string;
  next(pattern: Pattern | null): string;
  next(pattern: Pattern | string | null = ANYTHING): string {
    const regex = regexFor(pattern);
    return this.#cursor.next(`/${pattern}`, () => this.#cursor.token(regex)) ?? this.#cursor.fail();
  }

  override remove(): void {
    throw new UnsupportedOperationException();
  }

  hasNextLine(): boolean {
    return this.#cursor.has("line", () => this.#cursor.line());
  }

  /** The rest of the line, without its end. */
  nextLine(): string {
    const line = this.#cursor.next("line", () => this.#cursor.line());
    if (line === null) throw new NoSuchElementException("No line found");
    return line;
  }

  /** The next match before the end of the line, or null. Delimiters play no part. */
  findInLine(pattern: string | null): string;
  findInLine(pattern: Pattern | null): string;
  findInLine(pattern: Pattern | string | null): string | null {
    const regex = regexFor(pattern);
    const input = this.#cursor.begin();
    const lineEnd = input.peek(() => input.find(regexOf(LINE_END), 0));
    const horizon = (lineEnd.isFound ? lineEnd.start : input.text.length) - input.position;
    return horizon === 0 ? null : this.#cursor.take(input.find(regex, horizon));
  }

  /** The next match within so many characters, or at any distance for 0; or null. Delimiters play no part. */
  findWithinHorizon(pattern: string | null, horizon: int): string;
  findWithinHorizon(pattern: Pattern | null, horizon: int): string;
  findWithinHorizon(pattern: Pattern | string | null, horizon: int): string | null {
    const regex = regexFor(pattern);
    if (horizon < 0 && !this.#cursor.isClosed) throw new IllegalArgumentException("horizon < 0");
    return this.#cursor.take(this.#cursor.begin().find(regex, horizon));
  }

  /** Moves past a match that starts right here. */
  skip(pattern: Pattern | null): Scanner;
  skip(pattern: string | null): Scanner;
  skip(pattern: Pattern | string | null): Scanner {
    const regex = regexFor(pattern);
    if (this.#cursor.take(this.#cursor.begin().lookAt(regex)) === null) throw new NoSuchElementException();
    return this;
  }

  hasNextBoolean(): boolean {
    return this.#cursor.hasValue(BOOLEAN);
  }

  nextBoolean(): boolean {
    return this.#cursor.nextValue(BOOLEAN);
  }

  hasNextByte(): boolean;
  hasNextByte(radix: int): boolean;
  hasNextByte(radix: int = this.#radix): boolean {
    return this.#cursor.hasValue(integers("byte", radix, this.#symbols));
  }

  nextByte(): byte;
  nextByte(radix: int): byte;
  nextByte(radix: int = this.#radix): byte {
    return this.#cursor.nextValue(integers("byte", radix, this.#symbols));
  }

  hasNextShort(): boolean;
  hasNextShort(radix: int): boolean;
  hasNextShort(radix: int = this.#radix): boolean {
    return this.#cursor.hasValue(integers("short", radix, this.#symbols));
  }

  nextShort(): short;
  nextShort(radix: int): short;
  nextShort(radix: int = this.#radix): short {
    return this.#cursor.nextValue(integers("short", radix, this.#symbols));
  }

  hasNextInt(): boolean;
  hasNextInt(radix: int): boolean;
  hasNextInt(radix: int = this.#radix): boolean {
    return this.#cursor.hasValue(integers("int", radix, this.#symbols));
  }

  nextInt(): int;
  nextInt(radix: int): int;
  nextInt(radix: int = this.#radix): int {
    return this.#cursor.nextValue(integers("int", radix, this.#symbols));
  }

  hasNextLong(): boolean;
  hasNextLong(radix: int): boolean;
  hasNextLong(radix: int = this.#radix): boolean {
    return this.#cursor.hasValue(integers("long", radix, this.#symbols));
  }

  nextLong(): long;
  nextLong(radix: int): long;
  nextLong(radix: int = this.#radix): long {
    return this.#cursor.nextValue(integers("long", radix, this.#symbols));
  }

  hasNextBigInteger(): boolean;
  hasNextBigInteger(radix: int): boolean;
  hasNextBigInteger(radix: int = this.#radix): boolean {
    return this.#cursor.hasValue(integers("BigInteger", radix, this.#symbols));
  }

  nextBigInteger(): BigInteger;
  nextBigInteger(radix: int): BigInteger;
  nextBigInteger(radix: int = this.#radix): BigInteger {
    return this.#cursor.nextValue(integers("BigInteger", radix, this.#symbols));
  }

  hasNextFloat(): boolean {
    return this.#cursor.hasValue(this.#floats("float"));
  }

  nextFloat(): float {
    return this.#cursor.nextValue(this.#floats("float"));
  }

  hasNextDouble(): boolean {
    return this.#cursor.hasValue(this.#floats("double"));
  }

  nextDouble(): double {
    return this.#cursor.nextValue(this.#floats("double"));
  }

  hasNextBigDecimal(): boolean {
    return this.#cursor.hasValue(this.#bigDecimals());
  }

  nextBigDecimal(): BigDecimal {
    return this.#cursor.nextValue(this.#bigDecimals());
  }

  /** The tokens from here on. Closing the stream closes the scanner. */
  tokens(): Stream<string> {
    return this.#streamOf(() => (this.hasNext() ? this.next() : undefined));
  }

  /** The matches from here on. Closing the stream closes the scanner. */
  findAll(pattern: Pattern | null): Stream<MatchResult>;
  findAll(pattern: string | null): Stream<MatchResult>;
  findAll(pattern: Pattern | string | null): Stream<MatchResult> {
    this.#cursor.checkOpen();
    const regex = regexFor(pattern);
    let wasEmpty = false;
    return this.#streamOf(() => {
      const input = this.#cursor.beginLooking();
      if (wasEmpty && !input.advance()) return undefined;
      const text = this.#cursor.take(input.find(regex, 0));
      wasEmpty = text === "";
      return text === null ? undefined : this.match();
    });
  }

  /** The latest exception of the source, which counts as the end of the input. */
  ioException(): IOException | null {
    return this.#cursor.input.failure;
  }

  close(): void {
    const readable: unknown = this.#readable;
    if (this.#cursor.isClosed) return;
    this.#cursor.isClosed = this.#cursor.input.isExhausted = true;
    try {
      if (readable instanceof Closeable) readable.close();
    } catch (thrown) {
      if (!(thrown instanceof IOException)) throw thrown;
      this.#cursor.input.failure = thrown;
    }
  }

  override toString(): string {
    const { separator, point, minus, nan, infinity } = this.#symbols;
    const { delimiter, input, match } = this.#cursor;
    const escaped = (character: string): string => `\\x{${character.charCodeAt(0).toString(16)}}`;
    return (
      `java.util.Scanner[delimiters=${delimiter}][position=${input.position}][match valid=${!!match}]` +
      `[need input=${input.isReading}][source closed=${input.isExhausted}][skipped=false]` +
      `[group separator=${escaped(separator)}][decimal separator=${escaped(point)}]` +
      `[positive prefix=][negative prefix=\\Q${minus}\\E][positive suffix=][negative suffix=]` +
      `[NaN string=\\Q${nan}\\E][infinity string=\\Q${infinity}\\E]`
    );
  }

  #floats(name: "float" | "double"): Kind<number> {
    this.#decimalGrammar = this.#symbols;
    return floats(name, this.#symbols);
  }

  #bigDecimals(): Kind<BigDecimal> {
    return bigDecimals((this.#decimalGrammar ??= this.#symbols), this.#symbols);
  }

  #streamOf<T>(next: () => T | undefined): Stream<T> {
    this.#cursor.checkOpen();
    return streamOf(this.#elements(next)).onClose(() => this.close());
  }

  *#elements<T>(next: () => T | undefined): Generator<T> {
    for (let element; (element = next()) !== undefined;) {
      const changes = this.#cursor.changes;
      yield element;
      if (changes !== this.#cursor.changes) throw new ConcurrentModificationException();
    }
  }
}
