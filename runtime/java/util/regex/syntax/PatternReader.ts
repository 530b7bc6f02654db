import { UnsupportedOperationException } from "../../../lang/exceptions";
import { CASE_INSENSITIVE, COMMENTS, LITERAL, UNICODE_CASE, UNIX_LINES } from "../flags";
import { PatternSyntaxException } from "../PatternSyntaxException";
import type { Folding } from "./CharSet";

/** Escapes what stands between `\Q` and `\E`, in the spelling by which the JVM counts the index of an error. */
function withoutQuotations(pattern: string): string {
  return pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escape, quoted?: string) =>
    quoted === undefined ? escape : quoted.replace(/[^a-zA-Z\d\x80-\uffff]/g, "\\$&").replace(/^\d/, "\\x3$&"),
  );
}

/** A position in a regular expression, and the flags in force there. A character is a code point; "" is the end. */
export class PatternReader {
  position = 0;
  readonly characters: readonly string[];

  constructor(
    private readonly pattern: string,
    public flags: number,
  ) {
    this.characters = [...(flags & LITERAL ? pattern : withoutQuotations(pattern))];
  }

  get folding(): Folding {
    return this.has(CASE_INSENSITIVE) ? (this.has(UNICODE_CASE) ? "unicode" : "ascii") : "none";
  }

  has(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  /** A character ahead, even if it is a blank. */
  raw(offset = 0): string {
    return this.characters[this.position + offset] ?? "";
  }

  takeRaw(): string {
    return this.characters[this.position++] ?? "";
  }

  /** The next character. Under `(?x)`, this moves past blanks and comments. */
  peek(): string {
    while (this.has(COMMENTS) && /[\t-\r #]/.test(this.raw())) {
      const lineEnd = this.has(UNIX_LINES) ? /^[\n\0]?$/ : /^[\n\r\x85\u2028\u2029\0]?$/;
      if (this.takeRaw() === "#") while (!lineEnd.test(this.raw())) this.position++;
    }
    return this.raw();
  }

  take(): string {
    this.peek();
    return this.takeRaw();
  }

  /** Takes the next character if it is this one. */
  eat(expected: string): boolean {
    const isNext = this.peek() === expected;
    if (isNext) this.position++;
    return isNext;
  }

  /** Takes up to `limit` characters of a kind. */
  takeWhile(kind: RegExp, limit = Infinity): string {
    let taken = "";
    while (taken.length < limit && kind.test(this.peek())) taken += this.takeRaw();
    return taken;
  }

  /** For a pattern that Java rejects too. The fault is the character last taken, or `ahead` of it. */
  reject(description: string, ahead = 0): never {
    throw new PatternSyntaxException(description, this.pattern, this.position + ahead - 1);
  }

  /** For a valid pattern that the runtime cannot match exactly. */
  refuse(construct: string): never {
    throw new UnsupportedOperationException(
      `The regular expression "${this.pattern}" uses ${construct}, which is not supported. Rewrite it without that.`,
    );
  }
}
