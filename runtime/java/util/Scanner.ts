import type { byte, double, float, int, long, short } from "../../primitives";
import { Closeable } from "../io/Closeable";
import { IOException } from "../io/exceptions";
import type { File } from "../io/File";
import type { InputStream } from "../io/InputStream";
import { IllegalArgumentException, IllegalStateException, NumberFormatException } from "../lang/exceptions";
import { UnsupportedOperationException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import type { Readable } from "../lang/Readable";
import type { BigDecimal } from "../math/BigDecimal";
import type { BigInteger } from "../math/BigInteger";
import type { Charset } from "../nio/charset/Charset";
import type { Path } from "../nio/file/Path";
import { ConcurrentModificationException, NoSuchElementException } from "./exceptions";
import { BaseIterator } from "./Iterator";
import { formatLocale, type Locale } from "./Locale";
import { type Symbols, symbolsOf } from "./locale/symbols";
import type { Attempt } from "./regex/Attempt";
import { FixedMatch } from "./regex/FixedMatch";
import type { MatchResult } from "./regex/MatchResult";
import { Pattern } from "./regex/Pattern";
import { type Regex, regexOf } from "./regex/Regex";
import { Input } from "./scanner/Input";
import { InputMismatchException } from "./scanner/InputMismatchException";
import { bigDecimals, BOOLEAN, checkRadix, floats, integers, type Kind } from "./scanner/kinds";
import { type Origin, readableOf, sourceOf } from "./scanner/sources";
import { streamOf } from "./stream/fromIterable";
import type { Stream } from "./stream/Stream";

const WHITESPACE = "\\p{javaWhitespace}+";
const ANYTHING = "(?s).*";
const LINE_END = "\r\n|[\n\r\u2028\u2029\u0085]";
const LINE = `.*(${LINE_END})|.+$`;

function regexFor(pattern: Pattern | string | null): Regex {
  return typeof pattern === "string" ? regexOf(pattern) : nonNull(pattern)["~regex"];
}

function mismatch(message: string | null): never {
  throw new InputMismatchException(message);
}

/** Reads tokens, numbers and lines from a text, a stream or a file. */
export class Scanner extends BaseIterator<string> {
  protected static override readonly "~name": string = "java.util.Scanner";

  static {
    Closeable.mark(this);
  }

  /** Undefined once it is closed. */
  #readable: Readable | undefined;
  readonly #input: Input;
  #delimiter = Pattern.compile(WHITESPACE);
  #locale = formatLocale();
  #symbols: Symbols = symbolsOf(this.#locale);
  #radix: int = 10;
  #latestRadix: int = 10;
  #match: Attempt | undefined;
  /** What a `hasNext…` saw. The `next…` of its kind takes that, even if the delimiter or locale has changed since. */
  #seen: { readonly name: string; readonly value: unknown; readonly end: number } | undefined;
  #changes = 0;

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
  constructor(source: Origin, encoding?: Charset | string | null) {
    super();
    this.#readable = readableOf(source, encoding);
    this.#input = new Input(sourceOf(this.#readable));
  }

  delimiter(): Pattern {
    return this.#delimiter;
  }

  useDelimiter(pattern: Pattern | null): Scanner;
  useDelimiter(pattern: string | null): Scanner;
  useDelimiter(pattern: Pattern | string | null): Scanner {
    this.#changes++;
    this.#delimiter = pattern instanceof Pattern ? pattern : Pattern.compile(pattern);
    return this;
  }

  locale(): Locale {
    return this.#locale;
  }

  useLocale(locale: Locale | null): Scanner {
    this.#symbols = symbolsOf(nonNull(locale));
    if (!this.#locale.equals(locale)) this.#changes++;
    this.#locale = locale!;
    return this;
  }

  radix(): int {
    return this.#radix;
  }

  useRadix(radix: int): Scanner {
    if (checkRadix(radix) !== this.#radix) this.#changes++;
    if (radix !== this.#radix) this.#latestRadix = radix;
    this.#radix = radix;
    return this;
  }

  /** Goes back to whitespace, the default locale and radix 10. */
  reset(): Scanner {
    this.#seen = undefined;
    return this.useDelimiter(WHITESPACE).useLocale(formatLocale()).useRadix(10);
  }

  /** The match of the latest search. */
  match(): MatchResult {
    if (!this.#match) throw new IllegalStateException("No match result available");
    return new FixedMatch(this.#match, this.#match.regex.groupCount);
  }

  hasNext(): boolean;
  hasNext(pattern: string | null): boolean;
  hasNext(pattern: Pattern | null): boolean;
  hasNext(pattern?: Pattern | string | null): boolean {
    if (pattern !== undefined) {
      const regex = regexFor(pattern);
      return this.#has(`/${pattern}`, () => this.#token(regex));
    }
    return this.#beginLooking().hasToken(this.#delimiter["~regex"]);
  }

  next(): string;
  next(pattern: string | null): string;
  next(pattern: Pattern | null): string;
  next(pattern: Pattern | string | null = ANYTHING): string {
    const regex = regexFor(pattern);
    return this.#next(`/${pattern}`, () => this.#token(regex)) ?? this.#fail();
  }

  override remove(): void {
    throw new UnsupportedOperationException();
  }

  hasNextLine(): boolean {
    return this.#has("line", () => this.#line());
  }

  /** The rest of the line, without its end. */
  nextLine(): string {
    const line = this.#next("line", () => this.#line());
    if (line === null) throw new NoSuchElementException("No line found");
    return line;
  }

  /** The next match before the end of the line, or null. Delimiters play no part. */
  findInLine(pattern: string | null): string;
  findInLine(pattern: Pattern | null): string;
  findInLine(pattern: Pattern | string | null): string | null {
    const regex = regexFor(pattern);
    const input = this.#begin();
    const lineEnd = input.peek(() => input.find(regexOf(LINE_END), 0));
    const horizon = (lineEnd.isFound ? lineEnd.start : input.text.length) - input.position;
    return horizon === 0 ? null : this.#take(input.find(regex, horizon));
  }

  /** The next match within so many characters, or at any distance for 0; or null. Delimiters play no part. */
  findWithinHorizon(pattern: string | null, horizon: int): string;
  findWithinHorizon(pattern: Pattern | null, horizon: int): string;
  findWithinHorizon(pattern: Pattern | string | null, horizon: int): string | null {
    const regex = regexFor(pattern);
    if (horizon < 0 && this.#readable) throw new IllegalArgumentException("horizon < 0");
    return this.#take(this.#begin().find(regex, horizon));
  }

  /** Moves past a match that starts right here. */
  skip(pattern: Pattern | null): Scanner;
  skip(pattern: string | null): Scanner;
  skip(pattern: Pattern | string | null): Scanner {
    const regex = regexFor(pattern);
    if (this.#take(this.#begin().lookAt(regex)) === null) throw new NoSuchElementException();
    return this;
  }

  hasNextBoolean(): boolean {
    return this.#hasValue(BOOLEAN);
  }

  nextBoolean(): boolean {
    return this.#nextValue(BOOLEAN);
  }

  hasNextByte(): boolean;
  hasNextByte(radix: int): boolean;
  hasNextByte(radix: int = this.#radix): boolean {
    return this.#hasValue(integers("byte", radix, this.#symbols));
  }

  nextByte(): byte;
  nextByte(radix: int): byte;
  nextByte(radix: int = this.#radix): byte {
    return this.#nextValue(integers("byte", radix, this.#symbols));
  }

  hasNextShort(): boolean;
  hasNextShort(radix: int): boolean;
  hasNextShort(radix: int = this.#radix): boolean {
    return this.#hasValue(integers("short", radix, this.#symbols));
  }

  nextShort(): short;
  nextShort(radix: int): short;
  nextShort(radix: int = this.#radix): short {
    return this.#nextValue(integers("short", radix, this.#symbols));
  }

  hasNextInt(): boolean;
  hasNextInt(radix: int): boolean;
  hasNextInt(radix: int = this.#radix): boolean {
    return this.#hasValue(integers("int", radix, this.#symbols));
  }

  nextInt(): int;
  nextInt(radix: int): int;
  nextInt(radix: int = this.#radix): int {
    return this.#nextValue(integers("int", radix, this.#symbols));
  }

  hasNextLong(): boolean;
  hasNextLong(radix: int): boolean;
  hasNextLong(radix: int = this.#radix): boolean {
    return this.#hasValue(integers("long", radix, this.#symbols));
  }

  nextLong(): long;
  nextLong(radix: int): long;
  nextLong(radix: int = this.#radix): long {
    return this.#nextValue(integers("long", radix, this.#symbols));
  }

  hasNextBigInteger(): boolean;
  hasNextBigInteger(radix: int): boolean;
  hasNextBigInteger(radix: int = this.#radix): boolean {
    return this.#hasValue(integers("BigInteger", radix, this.#symbols));
  }

  nextBigInteger(): BigInteger;
  nextBigInteger(radix: int): BigInteger;
  nextBigInteger(radix: int = this.#radix): BigInteger {
    return this.#nextValue(integers("BigInteger", radix, this.#symbols));
  }

  hasNextFloat(): boolean {
    return this.#hasValue(floats("float", this.#symbols));
  }

  nextFloat(): float {
    return this.#nextValue(floats("float", this.#symbols));
  }

  hasNextDouble(): boolean {
    return this.#hasValue(floats("double", this.#symbols));
  }

  nextDouble(): double {
    return this.#nextValue(floats("double", this.#symbols));
  }

  hasNextBigDecimal(): boolean {
    return this.#hasValue(bigDecimals(this.#symbols));
  }

  nextBigDecimal(): BigDecimal {
    return this.#nextValue(bigDecimals(this.#symbols));
  }

  /** The tokens from here on. Closing the stream closes the scanner. */
  tokens(): Stream<string> {
    return this.#streamOf(() => (this.hasNext() ? this.next() : undefined));
  }

  /** The matches from here on. Closing the stream closes the scanner. */
  findAll(pattern: Pattern | null): Stream<MatchResult>;
  findAll(pattern: string | null): Stream<MatchResult>;
  findAll(pattern: Pattern | string | null): Stream<MatchResult> {
    this.#checkOpen();
    const regex = regexFor(pattern);
    let wasEmpty = false;
    return this.#streamOf(() => {
      const input = this.#begin();
      if (wasEmpty && !input.advance()) return undefined;
      const text = this.#take(input.find(regex, 0));
      wasEmpty = text === "";
      return text === null ? undefined : this.match();
    });
  }

  /** The latest exception of the source, which counts as the end of the input. */
  ioException(): IOException | null {
    return this.#input.failure;
  }

  close(): void {
    const readable: unknown = this.#readable;
    this.#readable = this.#seen = undefined;
    this.#input.isExhausted = true;
    try {
      if (readable instanceof Closeable) readable.close();
    } catch (thrown) {
      if (!(thrown instanceof IOException)) throw thrown;
      this.#input.failure = thrown;
    }
  }

  override toString(): string {
    const { separator, point, minus, nan, infinity } = this.#symbols;
    const escaped = (character: string): string => `\\x{${character.charCodeAt(0).toString(16)}}`;
    return (
      `java.util.Scanner[delimiters=${this.#delimiter}][position=${this.#input.position}][match valid=${!!this.#match}]` +
      `[need input=false][source closed=${this.#input.isExhausted}][skipped=false]` +
      `[group separator=${escaped(separator)}][decimal separator=${escaped(point)}]` +
      `[positive prefix=][negative prefix=\\Q${minus}\\E][positive suffix=][negative suffix=]` +
      `[NaN string=\\Q${nan}\\E][infinity string=\\Q${infinity}\\E]`
    );
  }

  #checkOpen(): void {
    if (!this.#readable) throw new IllegalStateException("Scanner closed");
  }

  /** Every search starts here. */
  #beginLooking(): Input {
    this.#checkOpen();
    this.#changes++;
    this.#match = undefined;
    return this.#input;
  }

  /** The start of a search that may move on. */
  #begin(): Input {
    this.#seen = undefined;
    return this.#beginLooking();
  }

  #take(match: Attempt): string | null {
    if (!match.isFound) return null;
    this.#match = match;
    this.#input.position = match.end;
    return match.textOf(0);
  }

  #token(regex: Regex): string | null {
    const end = this.#input.findToken(this.#delimiter["~regex"]);
    return end < 0 ? null : this.#take(this.#input.attempt(regex, "whole", end));
  }

  #line(): string | null {
    const line = this.#take(this.#input.find(regexOf(LINE), 0));
    return line && line.slice(0, line.length - (this.#match!.textOf(1)?.length ?? 0));
  }

  #fail(): never {
    throw this.#input.isAtEnd ? new NoSuchElementException() : new InputMismatchException();
  }

  #has(name: string, read: () => unknown): boolean {
    // A number that was seen outlasts a failed look for something else. A text does not.
    const input = typeof this.#seen?.value === "string" ? this.#begin() : this.#beginLooking();
    return input.peek(() => {
      const value = read();
      if (value !== null) this.#seen = { name, value, end: input.position };
      return value !== null;
    });
  }

  #next<T>(name: string, read: () => T | null): T | null {
    const seen = this.#seen;
    if (seen?.name !== name) return this.#begin() && read();
    this.#changes++;
    this.#seen = undefined;
    this.#input.position = seen.end;
    return seen.value as T;
  }

  /** Moves past the next token only if it has a value of this kind. `onFault` hears why a numeral has none. */
  #value<T>({ text, parse }: Kind<T>, onFault: (message: string | null) => null): T | null {
    const token = this.#token(regexOf(ANYTHING));
    if (token === null) return null;
    const { start, end } = this.#match!;
    const plain = text(token);
    this.#input.position = start;
    if (plain === null) this.#match = undefined;
    try {
      const value = plain === null ? null : parse(plain);
      if (value !== null) this.#input.position = end;
      return value;
    } catch (thrown) {
      if (thrown instanceof NumberFormatException) return onFault(thrown.getMessage());
      throw thrown;
    }
  }

  #hasValue<T>(kind: Kind<T>): boolean {
    this.#latestRadix = kind.radix ?? this.#latestRadix;
    return this.#has(kind.name, () => this.#value(kind, () => null));
  }

  #nextValue<T>(kind: Kind<T>): T {
    if (kind.radix && kind.radix !== this.#latestRadix) this.#seen = undefined;
    this.#latestRadix = kind.radix ?? this.#latestRadix;
    return this.#next(kind.name, () => this.#value(kind, mismatch)) ?? this.#fail();
  }

  #streamOf<T>(next: () => T | undefined): Stream<T> {
    this.#checkOpen();
    return streamOf(this.#elements(next)).onClose(() => this.close());
  }

  *#elements<T>(next: () => T | undefined): Generator<T> {
    for (let element; (element = next()) !== undefined;) {
      const changes = this.#changes;
      yield element;
      if (changes !== this.#changes) throw new ConcurrentModificationException();
    }
  }
}
