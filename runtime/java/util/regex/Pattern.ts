import type { int } from "../../../primitives";
import { type CharSequence, textOf } from "../../lang/CharSequence";
import type { Integer } from "../../lang/Integer";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Predicate } from "../function/predicates";
import type { Map } from "../Map";
import { streamOf } from "../stream/fromIterable";
import type { Stream } from "../stream/Stream";
import { matchesWhole, splitAround } from "./Attempt";
import * as flag from "./flags";
import { Matcher } from "./Matcher";
import { namedGroupsOf } from "./namedGroups";
import { Regex, regexOf } from "./Regex";

/** A regular expression in Java's syntax. */
export class Pattern extends JavaObject {
  protected static override readonly "~name": string = "java.util.regex.Pattern";
  protected static readonly "~serializable": boolean = true;

  /** `(?d)`: only LF ends a line. */
  static readonly UNIX_LINES: int = flag.UNIX_LINES;
  /** `(?i)`, for ASCII's letters unless `UNICODE_CASE` is set too. */
  static readonly CASE_INSENSITIVE: int = flag.CASE_INSENSITIVE;
  /** `(?x)`: blanks and `#` comments are skipped. */
  static readonly COMMENTS: int = flag.COMMENTS;
  /** `(?m)`: `^` and `$` match at each line. */
  static readonly MULTILINE: int = flag.MULTILINE;
  /** The pattern is plain text. */
  static readonly LITERAL: int = flag.LITERAL;
  /** `(?s)`: `.` matches line ends too. */
  static readonly DOTALL: int = flag.DOTALL;
  /** `(?u)`. */
  static readonly UNICODE_CASE: int = flag.UNICODE_CASE;
  /** `(?U)`: `\w`, `\p{Alpha}` and their kin go beyond ASCII. */
  static readonly UNICODE_CHARACTER_CLASS: int = flag.UNICODE_CHARACTER_CLASS;

  readonly "~regex": Regex;
  readonly #source: string;

  private constructor(source: string, flags: int) {
    super();
    this.#source = source;
    const implied = flags & flag.UNICODE_CHARACTER_CLASS ? flag.UNICODE_CASE : 0;
    this["~regex"] = flags === 0 ? regexOf(source) : new Regex(source, flags | implied);
  }

  /** @throws PatternSyntaxException if the expression is malformed. */
  static compile(regex: string | null): Pattern;
  static compile(regex: string | null, flags: int): Pattern;
  static compile(regex: string | null, flags: int = 0): Pattern {
    if (flags >>> 9) throw new IllegalArgumentException(`Unknown flag 0x${(flags >>> 0).toString(16)}`);
    return new Pattern(nonNull(regex), flags);
  }

  /** Whether the whole input matches. */
  static matches(regex: string | null, input: CharSequence | null): boolean {
    return matchesWhole(regexOf(nonNull(regex)), textOf(input));
  }

  /** An expression that matches just this text. */
  static quote(text: string | null): string {
    return `\\Q${nonNull(text).replaceAll("\\E", "\\E\\\\E\\Q")}\\E`;
  }

  pattern(): string {
    return this.#source;
  }

  flags(): int {
    return this["~regex"].flags;
  }

  matcher(input: CharSequence | null): Matcher {
    return new Matcher(this, nonNull(input));
  }

  /** The parts between matches: at most `limit` if it is positive, and without trailing empty ones if it is 0. */
  split(input: CharSequence | null): string[];
  split(input: CharSequence | null, limit: int): string[];
  split(input: CharSequence | null, limit: int = 0): string[] {
    return splitAround(this["~regex"], textOf(input), limit);
  }

  /** As `split`, with each match between the parts that it divides. */
  splitWithDelimiters(input: CharSequence | null, limit: int): string[] {
    return splitAround(this["~regex"], textOf(input), limit, true);
  }

  /** The number of each named group. */
  namedGroups(): Map<string, Integer> {
    return namedGroupsOf(this["~regex"]);
  }

  splitAsStream(input: CharSequence | null): Stream<string> {
    return streamOf({ [Symbol.iterator]: () => this.split(input).values() });
  }

  /** Tests whether a text has a match in it. */
  asPredicate(): Predicate<string> {
    return (text) => this.matcher(text).find();
  }

  /** Tests whether a whole text matches. */
  asMatchPredicate(): Predicate<string> {
    return (text) => this.matcher(text).matches();
  }

  override toString(): string {
    return this.#source;
  }
}
