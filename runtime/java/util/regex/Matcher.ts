import { asFunction } from "../../../conversion/asFunction";
import type { int } from "../../../primitives";
import { type CharSequence, textOf } from "../../lang/CharSequence";
import { IllegalArgumentException, IllegalStateException, IndexOutOfBoundsException } from "../../lang/exceptions";
import type { Integer } from "../../lang/Integer";
import { nonNull } from "../../lang/nonNull";
import type { StringBuffer, StringBuilder } from "../../lang/StringBuilder";
import { NullPointerException } from "../../lang/Throwable";
import { ConcurrentModificationException } from "../exceptions";
import type { FunctionLike } from "../function/like";
import type { Map } from "../Map";
import { streamOf } from "../stream/fromIterable";
import type { Stream } from "../stream/Stream";
import { Attempt } from "./Attempt";
import { type Extent, type Scope, scopeOf } from "./engine/Scope";
import type { Translation } from "./engine/Translation";
import { FixedMatch } from "./FixedMatch";
import { MatchResult } from "./MatchResult";
import type { Pattern } from "./Pattern";
import { expand, parseReplacement } from "./replacement";

type Replacer = FunctionLike<MatchResult, string | null>;

/** Searches a text for a pattern, and holds the latest match. */
export class Matcher extends MatchResult {
  protected static override readonly "~name": string = "java.util.regex.Matcher";

  #pattern: Pattern;
  #input: CharSequence;
  #scope: Scope;
  #translation: Translation | undefined;
  /** The latest search, which outlasts a reset. */
  #attempt: Attempt | undefined;
  #state: "reset" | "found" | "failed" = "reset";
  #hasGroups = false;
  /** The end of the match before the latest search, or -1. */
  #previousEnd = -1;
  #appended = 0;
  #changes = 0;

  /** Use `Pattern.matcher`. */
  constructor(pattern: Pattern, input: CharSequence) {
    super();
    this.#pattern = pattern;
    this.#input = input;
    this.#scope = scopeOf(textOf(input));
    this.#translation = pattern["~regex"].translationFor(this.#scope.text);
  }

  /** The text with each `\` and `$` escaped, so that as a replacement it stands for itself. */
  static quoteReplacement(text: string | null): string {
    return nonNull(text).replace(/[\\$]/g, "\\$&");
  }

  pattern(): Pattern {
    return this.#pattern;
  }

  /** Goes on from the same position with another pattern. */
  usePattern(pattern: Pattern | null): Matcher {
    if (!pattern) throw new IllegalArgumentException("Pattern cannot be null");
    this.#pattern = pattern;
    this.#translation = pattern["~regex"].translationFor(this.#scope.text);
    this.#hasGroups = false;
    this.#changes++;
    return this;
  }

  reset(): Matcher;
  reset(input: CharSequence | null): Matcher;
  reset(input: CharSequence | null = this.#input): Matcher {
    this.#input = nonNull(input);
    const { length } = this.#text();
    this.#scope = { ...this.#scope, from: 0, to: length };
    this.#state = "reset";
    this.#previousEnd = -1;
    this.#appended = 0;
    this.#changes++;
    return this;
  }

  /** Resets the matcher, and limits it to this part of the text. */
  region(start: int, end: int): Matcher {
    const { length } = this.#text();
    if (start < 0 || start > length) throw new IndexOutOfBoundsException("start");
    if (end < 0 || end > length) throw new IndexOutOfBoundsException("end");
    if (start > end) throw new IndexOutOfBoundsException("start > end");
    this.reset();
    this.#scope = { ...this.#scope, from: start, to: end };
    return this;
  }

  regionStart(): int {
    return this.#scope.from;
  }

  regionEnd(): int {
    return this.#scope.to;
  }

  hasTransparentBounds(): boolean {
    return this.#scope.isTransparent;
  }

  /** Whether lookarounds and word boundaries see past the region. At first they do not. */
  useTransparentBounds(isTransparent: boolean): Matcher {
    this.#scope = { ...this.#scope, isTransparent };
    return this;
  }

  hasAnchoringBounds(): boolean {
    return this.#scope.isAnchoring;
  }

  /** Whether `^` and `$` match at the region's ends. At first they do. */
  useAnchoringBounds(isAnchoring: boolean): Matcher {
    this.#scope = { ...this.#scope, isAnchoring };
    return this;
  }

  /** Whether the whole region matches. */
  matches(): boolean {
    return this.#search(this.#scope.from, "whole");
  }

  /** Whether the region starts with a match. */
  lookingAt(): boolean {
    return this.#search(this.#scope.from, "prefix");
  }

  /** Looks for the next match; or resets the matcher, and looks from `start`. */
  find(): boolean;
  find(start: int): boolean;
  find(start?: int): boolean {
    if (start !== undefined) {
      if (start < 0 || start > this.#text().length) throw new IndexOutOfBoundsException("Illegal start index");
      return this.reset().#search(start, "anywhere");
    }
    const end = this.#lastEnd();
    const origin = Math.max(end === this.#match()?.start ? end + 1 : end, this.#scope.from);
    if (origin <= this.#scope.to) return this.#search(origin, "anywhere");
    return (this.#hasGroups = false);
  }

  /** Whether the latest search looked at the end of the input, so that more input might have changed its result. */
  hitEnd(): boolean {
    return this.#attempt?.details.hitEnd ?? false;
  }

  /** Whether more input could turn the latest match into a failure. */
  requireEnd(): boolean {
    return this.#attempt?.details.requireEnd ?? false;
  }

  matchStart(): int {
    return this.#placed().matchStart();
  }

  groupStart(group: int): int {
    return this.#placed().groupStart(group);
  }

  override namedGroupStart(name: string | null): int {
    return this.#result().groupStart(this.#numberOf(name));
  }

  matchEnd(): int {
    return this.#placed().matchEnd();
  }

  groupEnd(group: int): int {
    return this.#placed().groupEnd(group);
  }

  override namedGroupEnd(name: string | null): int {
    return this.#result().groupEnd(this.#numberOf(name));
  }

  matchText(): string {
    return this.#result().matchText();
  }

  groupText(group: int): string {
    return this.#result().groupText(group);
  }

  override namedGroupText(name: string | null): string {
    return this.#result().groupText(this.#numberOf(name));
  }

  groupCount(): int {
    return this.#pattern["~regex"].groupCount;
  }

  override namedGroups(): Map<string, Integer> {
    return this.#pattern.namedGroups();
  }

  override hasMatch(): boolean {
    return this.#match() !== undefined;
  }

  toMatchResult(): MatchResult {
    return this.#result();
  }

  /** The matches from here on, found as the stream asks for them. */
  results(): Stream<MatchResult> {
    return streamOf(this.#matches());
  }

  /** Appends the text since the last call, and then the replacement of the latest match. */
  appendReplacement(target: StringBuffer | null, replacement: string | null): Matcher;
  appendReplacement(target: StringBuilder | null, replacement: string | null): Matcher;
  appendReplacement(target: StringBuilder | StringBuffer | null, replacement: string | null): Matcher {
    const text = this.#replaced(replacement);
    nonNull(target).append(text);
    return this;
  }

  /** Appends the text since the last replacement. */
  appendTail(target: StringBuffer | null): StringBuffer;
  appendTail(target: StringBuilder | null): StringBuilder;
  appendTail(target: StringBuilder | StringBuffer | null): StringBuilder | StringBuffer {
    return nonNull(target).append(this.#text().slice(this.#appended));
  }

  replaceAll(replacement: string | null): string;
  replaceAll(replacer: Replacer | null): string;
  replaceAll(replacement: string | Replacer | null): string {
    return this.#replace(replacement, Infinity);
  }

  /**
   * Unlike a null text, a null function is refused even where nothing matches.
   * @javaName replaceAll
   */
  replaceAllWith(replacer: Replacer | null): string {
    return this.#replace(nonNull(replacer), Infinity);
  }

  replaceFirst(replacement: string | null): string;
  replaceFirst(replacer: Replacer | null): string;
  replaceFirst(replacement: string | Replacer | null): string {
    if (replacement === null) throw new NullPointerException("replacement");
    return this.#replace(replacement, 1);
  }

  override toString(): string {
    const { from, to } = this.#scope;
    const match = this.#match() ? (this.matchText() ?? "") : "";
    return `java.util.regex.Matcher[pattern=${this.#pattern} region=${from},${to} lastmatch=${match}]`;
  }

  /** A builder may have changed since it was last read. */
  #text(): string {
    const text = textOf(this.#input);
    if (text !== this.#scope.text) {
      this.#scope = { ...this.#scope, text };
      this.#translation = this.#pattern["~regex"].translationFor(text);
    }
    return text;
  }

  #match(): Attempt | undefined {
    return this.#state === "found" ? this.#attempt : undefined;
  }

  #lastEnd(): number {
    if (this.#state !== "failed") return this.#match()?.end ?? 0;
    const { reached } = this.#attempt!.details;
    return reached >= 0 ? reached : Math.max(this.#previousEnd, 0);
  }

  #search(origin: number, extent: Extent): boolean {
    const { length } = this.#text();
    const scope = this.#scope;
    if (scope.to > length) throw new IndexOutOfBoundsException(`The text has shrunk to ${length} since the last reset`);
    if (this.#state !== "reset") this.#previousEnd = this.#lastEnd();
    const previousEnd = this.#previousEnd < 0 ? origin : this.#previousEnd;
    const translation = scope.from === 0 && scope.to === length ? this.#translation : undefined;
    this.#attempt = new Attempt(this.#pattern["~regex"], scope, origin, extent, previousEnd, translation);
    this.#state = this.#attempt.isFound ? "found" : "failed";
    this.#changes++;
    return (this.#hasGroups = this.#attempt.isFound);
  }

  #result(): FixedMatch {
    return new FixedMatch(this.#match(), this.#pattern["~regex"], this.#hasGroups);
  }

  #placed(): FixedMatch {
    if (!this.#match()) throw new IllegalStateException("No match available");
    return this.#result();
  }

  #numberOf(name: string | null): int {
    if (name === null) throw new NullPointerException("Group name");
    if (!this.#match()) throw new IllegalStateException("No match found");
    const number = this.#pattern["~regex"].groupNames.get(name);
    if (number === undefined) throw new IllegalArgumentException(`No group with name <${name}>`);
    return number;
  }

  *#matches(): Generator<MatchResult> {
    while (this.find()) {
      const changes = this.#changes;
      yield this.#result();
      if (changes !== this.#changes) throw new ConcurrentModificationException();
    }
  }

  #replaced(replacement: string | null): string {
    const [start, end, from] = [this.matchStart(), this.matchEnd(), this.#appended];
    const pieces = parseReplacement(nonNull(replacement), this.#pattern["~regex"]);
    const text = this.#text();
    if (from > start) throw new IndexOutOfBoundsException(`start ${from}, end ${start}, length ${text.length}`);
    this.#appended = end;
    this.#changes++;
    return text.slice(from, start) + expand(pieces, this.#hasGroups ? this.#attempt : undefined);
  }

  #replace(replacement: string | Replacer | null, limit: number): string {
    this.reset();
    let result = "";
    while (limit-- > 0 && this.find()) {
      const changes = this.#changes;
      const text =
        typeof replacement === "string" || replacement === null ? replacement : asFunction(replacement, "apply")(this);
      if (changes !== this.#changes) throw new ConcurrentModificationException();
      result += this.#replaced(text);
    }
    return result + this.#text().slice(this.#appended);
  }
}
