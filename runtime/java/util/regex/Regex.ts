import { IllegalArgumentException } from "../../lang/Throwable";
import { IndexOutOfBoundsException } from "../../lang/exceptions";
import { memoized } from "../memoized";
import { unsupportedRegex } from "./PatternReader";
import { Translator } from "./Translator";

/** A Java regular expression, run by JavaScript's engine. */
export class Regex {
  private readonly translation: Translator;
  private readonly anywhere: RegExp;
  private readonly whole: RegExp;

  constructor(private readonly pattern: string) {
    this.translation = new Translator(pattern);
    this.anywhere = new RegExp(this.translation.source, "gu");
    this.whole = new RegExp(`^(?:${this.translation.source})$`, "u");
  }

  matches(text: string): boolean {
    this.checkText(text);
    return this.whole.test(text);
  }

  /** The matches that repeated calls of `Matcher.find` give. */
  *findAll(text: string): Generator<RegExpExecArray> {
    this.checkText(text);
    for (let from = 0; from <= text.length;) {
      const match = this.find(text, from);
      if (!match) return;
      yield match;
      from = match.index + Math.max(match[0].length, 1);
    }
  }

  /** The replacement for one match, with `$1`, `${name}` and backslash escapes expanded. */
  expand(replacement: string, match: RegExpExecArray): string {
    const reference = /\\(.?)|\$(?:(\d+)|\{([a-zA-Z\d]*)(\}?)|(.?))/gs;
    return replacement.replace(reference, (_, ...parts: (string | undefined)[]) => {
      const [escaped, digits, name, brace, other] = parts;
      if (escaped) return escaped;
      if (digits !== undefined) return this.numberedGroup(digits, match);
      if (name !== undefined) return this.group(this.numberOfGroup(name, brace !== ""), match);
      if (escaped === "") throw new IllegalArgumentException("character to be escaped is missing");
      throw new IllegalArgumentException(`Illegal group reference${other ? "" : ": group index is missing"}`);
    });
  }

  private find(text: string, from: number): RegExpExecArray | null {
    // After an empty match Java moves on by one unit, even into a surrogate pair, where JavaScript cannot start.
    if (from > 0 && text.codePointAt(from - 1)! > 0xffff) {
      if (this.pattern === "") return Object.assign(/(?:)/.exec(text)!, { index: from });
      throw unsupportedRegex(this.pattern, "an empty match before a character above U+FFFF");
    }
    this.anywhere.lastIndex = from;
    return this.anywhere.exec(text);
  }

  private checkText(text: string): void {
    if (this.translation.looksAround && /[\ud800-\udfff]/.test(text)) {
      throw unsupportedRegex(this.pattern, "a lookaround or word boundary in text with surrogates");
    }
    if (this.translation.hasWordBoundary && new RegExp("\\p{Mn}", "u").test(text)) {
      throw unsupportedRegex(this.pattern, "a word boundary in text with combining marks");
    }
  }

  /** The reference takes as many digits as still name a group; the rest are text. */
  private numberedGroup(digits: string, match: RegExpExecArray): string {
    let length = 1;
    while (length < digits.length && +digits.slice(0, length + 1) <= this.translation.groupCount) length++;
    return this.group(+digits.slice(0, length), match) + digits.slice(length);
  }

  private numberOfGroup(name: string, isClosed: boolean): number {
    if (name === "") throw new IllegalArgumentException("named capturing group has 0 length name");
    if (!isClosed) throw new IllegalArgumentException("named capturing group is missing trailing '}'");
    if (/^\d/.test(name)) {
      throw new IllegalArgumentException(`capturing group name {${name}} starts with digit character`);
    }
    const group = this.translation.groupNames.get(name);
    if (group === undefined) throw new IllegalArgumentException(`No group with name {${name}}`);
    return group;
  }

  private group(group: number, match: RegExpExecArray): string {
    if (group > this.translation.groupCount) throw new IndexOutOfBoundsException(`No group ${group}`);
    if (this.translation.unreliableGroups.has(group)) {
      throw unsupportedRegex(this.pattern, `the use of group ${group}, which is repeated, atomic or in a lookaround`);
    }
    return group === 0 ? match[0] : (match.groups?.[`g${group}`] ?? "");
  }
}

export const regexOf = /* @__PURE__ */ memoized((pattern) => new Regex(pattern));
