import type { double, int } from "../../primitives";
import { Double } from "../lang/Double";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { toLowerCase } from "../lang/strings/letterCase";
import { CR, LF } from "./BufferedReader";
import type { InputStream } from "./InputStream";
import type { Reader } from "./Reader";

const BLANK = 1;
const DIGIT = 2;
const LETTER = 4;
const QUOTE = 8;
const COMMENT = 16;

const NOTHING = -4;
const [MINUS, DOT, SLASH, STAR, BACKSLASH] = [0x2d, 0x2e, 0x2f, 0x2a, 0x5c];
const escapes: Partial<Record<string, number>> = { a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11 };

function isDigit(unit: int, radix: int): boolean {
  return unit >= 0x30 && unit < 0x30 + radix;
}

/** Splits chars into words, numbers, quoted strings and single chars, by a table of the first 256. */
export class StreamTokenizer extends JavaObject {
  protected static override readonly "~name": string = "java.io.StreamTokenizer";

  static readonly TT_EOF: int = -1;
  static readonly TT_EOL: int = 10;
  static readonly TT_NUMBER: int = -2;
  static readonly TT_WORD: int = -3;

  ttype: int = NOTHING;
  sval: string | null = null;
  nval: double = 0;

  readonly #source: Reader | InputStream;
  readonly #kinds = new Uint8Array(256);
  /** The char after the last token, if it had to be read. */
  #ahead: int | undefined;
  #followsCr = false;
  #isPushedBack = false;
  #line = 1;
  #reportsLines = false;
  #lowersWords = false;
  #skipsLineComments = false;
  #skipsBlockComments = false;

  constructor(source: Reader | null);
  constructor(source: InputStream | null);
  constructor(source: Reader | InputStream | null) {
    super();
    this.#source = nonNull(source);
    this.wordChars(0x61, 0x7a);
    this.wordChars(0x41, 0x5a);
    this.wordChars(0xa0, 0xff);
    this.whitespaceChars(0, 0x20);
    this.commentChar(SLASH);
    this.quoteChar(0x22);
    this.quoteChar(0x27);
    this.parseNumbers();
  }

  /** Gives chars a kind, and keeps those of their present kinds that are in `kept`. */
  #assign(low: int, high: int, kind: int, kept = 0): void {
    for (let i = Math.max(low, 0); i <= Math.min(high, 0xff); i++) this.#kinds[i] = (this.#kinds[i] & kept) | kind;
  }

  resetSyntax(): void {
    this.#assign(0, 0xff, 0);
  }

  wordChars(low: int, high: int): void {
    this.#assign(low, high, LETTER, -1);
  }

  whitespaceChars(low: int, high: int): void {
    this.#assign(low, high, BLANK);
  }

  ordinaryChars(low: int, high: int): void {
    this.#assign(low, high, 0);
  }

  ordinaryChar(unit: int): void {
    this.#assign(unit, unit, 0);
  }

  commentChar(unit: int): void {
    this.#assign(unit, unit, COMMENT);
  }

  quoteChar(unit: int): void {
    this.#assign(unit, unit, QUOTE);
  }

  parseNumbers(): void {
    this.#assign(0x30, 0x39, DIGIT, -1);
    this.#assign(MINUS, DOT, DIGIT, -1);
  }

  eolIsSignificant(isSignificant: boolean): void {
    this.#reportsLines = isSignificant;
  }

  slashStarComments(areSkipped: boolean): void {
    this.#skipsBlockComments = areSkipped;
  }

  slashSlashComments(areSkipped: boolean): void {
    this.#skipsLineComments = areSkipped;
  }

  lowerCaseMode(lowersWords: boolean): void {
    this.#lowersWords = lowersWords;
  }

  pushBack(): void {
    if (this.ttype !== NOTHING) this.#isPushedBack = true;
  }

  lineno(): int {
    return this.#line;
  }

  nextToken(): int {
    if (!this.#isPushedBack) {
      this.sval = null;
      do this.ttype = this.#scan(this.#take());
      while (this.ttype === NOTHING);
    }
    this.#isPushedBack = false;
    return this.ttype;
  }

  #take(): int {
    const unit = this.#ahead ?? this.#source.readOne();
    const endsCrLf = this.#followsCr && unit === LF;
    this.#ahead = undefined;
    this.#followsCr = false;
    return endsCrLf ? this.#source.readOne() : unit;
  }

  #kindOf(unit: int): int {
    return unit < 0 ? BLANK : unit > 0xff ? LETTER : this.#kinds[unit];
  }

  /** The type of the token that starts with this char; `NOTHING` for a blank or a comment. */
  #scan(unit: int): int {
    if (unit < 0) return StreamTokenizer.TT_EOF;
    const kind = this.#kindOf(unit);
    if (kind & BLANK) {
      if (unit !== CR && unit !== LF) return NOTHING;
      this.#line++;
      this.#followsCr = unit === CR;
      return this.#reportsLines ? StreamTokenizer.TT_EOL : NOTHING;
    }
    if (kind & DIGIT) return this.#scanNumber(unit);
    if (kind & LETTER) return this.#scanWord(unit);
    if (kind & QUOTE) return this.#scanString(unit);
    if (unit === SLASH && (this.#skipsLineComments || this.#skipsBlockComments)) {
      this.#ahead = this.#source.readOne();
      if (this.#ahead === STAR && this.#skipsBlockComments) return this.#skipBlock();
      if (this.#ahead === SLASH && this.#skipsLineComments) return this.#skipLine();
    }
    return kind & COMMENT ? this.#skipLine() : unit;
  }

  /** The digits are summed as a double and then divided, so the value may be rounded more than once. */
  #scanNumber(first: int): int {
    let unit = first === MINUS ? this.#source.readOne() : first;
    this.#ahead = unit;
    if (first === MINUS && unit !== DOT && !isDigit(unit, 10)) return MINUS;
    let [digits, divisor, hasDot] = [0, 1, false];
    for (; isDigit(unit, 10) || (unit === DOT && !hasDot); unit = this.#source.readOne()) {
      if (hasDot) divisor *= 10;
      if (unit === DOT) hasDot = true;
      else digits = digits * 10 + (unit - 0x30);
    }
    this.#ahead = unit;
    this.nval = (first === MINUS ? -digits : digits) / divisor;
    return StreamTokenizer.TT_NUMBER;
  }

  #scanWord(first: int): int {
    let word = "";
    for (this.#ahead = first; this.#kindOf(this.#ahead) & (LETTER | DIGIT); this.#ahead = this.#source.readOne()) {
      word += String.fromCharCode(this.#ahead);
    }
    this.sval = this.#lowersWords ? toLowerCase(word) : word;
    return StreamTokenizer.TT_WORD;
  }

  /** A string ends at its quote, or before the end of its line. */
  #scanString(quote: int): int {
    let text = "";
    let unit;
    while ((unit = this.#take()) >= 0 && unit !== quote && unit !== LF && unit !== CR) {
      text += String.fromCharCode(unit === BACKSLASH ? this.#scanEscape() : unit);
    }
    if (unit !== quote) this.#ahead = unit;
    this.sval = text;
    return quote;
  }

  #scanEscape(): int {
    const first = this.#take();
    if (!isDigit(first, 8)) return escapes[String.fromCharCode(first)] ?? first;
    let value = first - 0x30;
    for (let more = value < 4 ? 2 : 1; isDigit((this.#ahead = this.#source.readOne()), 8) && more > 0; more--) {
      value = value * 8 + this.#ahead - 0x30;
    }
    return value;
  }

  #skipLine(): int {
    do this.#ahead = this.#source.readOne();
    while (this.#ahead >= 0 && this.#ahead !== LF && this.#ahead !== CR);
    return NOTHING;
  }

  #skipBlock(): int {
    this.#ahead = undefined;
    for (let last = 0, unit; (unit = this.#source.readOne()) !== SLASH || last !== STAR; last = unit) {
      if (unit === CR || unit === LF) {
        this.#line++;
        // The JVM passes over the char after a line's end unseen, even if that ends a line too.
        const next = this.#source.readOne();
        unit = unit === CR && next === LF ? this.#source.readOne() : next;
      }
      if (unit < 0) return StreamTokenizer.TT_EOF;
    }
    return NOTHING;
  }

  override toString(): string {
    const { ttype, sval } = this;
    const names: Partial<Record<number, string>> = {
      [-1]: "EOF",
      [LF]: "EOL",
      [NOTHING]: "NOTHING",
      [-2]: `n=${Double.toString(this.nval)}`,
    };
    const hasText = ttype === StreamTokenizer.TT_WORD || this.#kinds[ttype] & QUOTE;
    return `Token[${names[ttype] ?? (hasText ? sval : `'${String.fromCharCode(ttype)}'`)}], line ${this.#line}`;
  }
}
