import { UnsupportedOperationException } from "../../lang/exceptions";
import { PatternSyntaxException } from "./PatternSyntaxException";

/** A position in a Java regular expression, and the two ways in which reading it fails. */
export class PatternReader {
  private position = 0;
  private readonly text: string;

  constructor(private readonly pattern: string) {
    this.text = withoutQuotations(pattern);
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** Whether the given text comes next. */
  sees(expected: string): boolean {
    return this.text.startsWith(expected, this.position);
  }

  /** Skips the given text if it comes next. */
  eat(expected: string): boolean {
    const found = this.sees(expected);
    if (found) this.position += expected.length;
    return found;
  }

  /** Skips what a sticky expression matches next, and returns the match. */
  match(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.position;
    const found = token.exec(this.text);
    if (found) this.position = token.lastIndex;
    return found;
  }

  nextCodePoint(): number {
    const codePoint = this.text.codePointAt(this.position) ?? this.refuse("an unfinished escape");
    this.position += codePoint > 0xffff ? 2 : 1;
    return codePoint;
  }

  /** For a pattern that Java rejects too; `back` counts from the current position to the fault. */
  reject(description: string, back: number): never {
    if (this.text !== this.pattern) this.refuse(`invalid syntax (${description})`);
    throw new PatternSyntaxException(description, this.pattern, [...this.text.slice(0, this.position)].length - back);
  }

  /** For a pattern whose meaning in Java cannot be guaranteed. */
  refuse(construct: string): never {
    throw unsupportedRegex(this.pattern, construct);
  }
}

export function unsupportedRegex(pattern: string, construct: string): UnsupportedOperationException {
  return new UnsupportedOperationException(
    `The regular expression "${pattern}" has no exact translation, because of ${construct}. Rewrite it without that.`,
  );
}

/** Spells each character between `\Q` and `\E` as a hexadecimal escape. */
function withoutQuotations(pattern: string): string {
  return pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escape, quoted?: string) =>
    quoted === undefined ? escape : [...quoted].map((text) => `\\x{${text.codePointAt(0)!.toString(16)}}`).join(""),
  );
}
