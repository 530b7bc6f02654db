import type { int } from "../../../primitives";
import { IllegalStateException, NumberFormatException } from "../../lang/exceptions";
import { NoSuchElementException } from "../exceptions";
import type { Attempt } from "../regex/Attempt";
import { Pattern } from "../regex/Pattern";
import { type Regex, regexOf } from "../regex/Regex";
import { Input, type Source } from "./Input";
import { InputMismatchException } from "./InputMismatchException";
import { BOOLEAN, type Kind } from "./kinds";

export const WHITESPACE = "\\p{javaWhitespace}+";
export const ANYTHING = "(?s).*";
export const LINE_END = "\r\n|[\n\r\u2028\u2029\u0085]";
const LINE = `.*(${LINE_END})|.+$`;

function mismatch(message: string | null): never {
  throw new InputMismatchException(message);
}

/** What a scanner remembers between calls, and the steps that its methods are made of. */
export class Cursor {
  delimiter = Pattern.compile(WHITESPACE);
  match: Attempt | undefined;
  /** The latest match that was a number's. */
  numberMatch: Attempt | undefined;
  /** What a `hasNext…` saw. The `next…` of its kind takes that, even if the delimiter or locale has changed since. */
  seen: { readonly name: string; readonly value: unknown; readonly end: number } | undefined;
  latestRadix: int = 10;
  /** Counts the calls that a stream of tokens must not be mixed with. */
  changes = 0;
  isClosed = false;

  readonly input: Input;

  constructor(source: Source) {
    this.input = new Input(source, () => (this.seen = undefined));
  }

  checkOpen(): void {
    if (this.isClosed) throw new IllegalStateException("Scanner closed");
  }

  /** Every search starts here. */
  beginLooking(): Input {
    this.checkOpen();
    this.changes++;
    this.match = undefined;
    return this.input;
  }

  /** The start of a search that may move on. */
  begin(): Input {
    this.checkOpen();
    this.seen = undefined;
    return this.beginLooking();
  }

  take(match: Attempt): string | null {
    if (!match.isFound) return null;
    this.match = match;
    this.input.position = match.end;
    return match.textOf(0);
  }

  token(regex: Regex): string | null {
    const end = this.input.findToken(this.delimiter["~regex"]);
    return end < 0 ? null : this.take(this.input.attempt(regex, "whole", end));
  }

  line(): string | null {
    const line = this.take(this.input.find(regexOf(LINE), 0));
    return line && line.slice(0, line.length - (this.match!.textOf(1)?.length ?? 0));
  }

  fail(): never {
    throw this.input.isAtEnd ? new NoSuchElementException() : new InputMismatchException();
  }

  has(name: string, read: () => unknown): boolean {
    // A number that was seen outlasts a failed look for something else. A text does not.
    const input = typeof this.seen?.value === "string" ? this.begin() : this.beginLooking();
    return input.peek(() => {
      const value = read();
      if (value !== null) this.seen = { name, value, end: input.position };
      return value !== null;
    });
  }

  next<T>(name: string, read: () => T | null): T | null {
    const seen = this.seen;
    if (seen?.name !== name) return this.begin() && read();
    // On the JVM, a line that was seen outlasts `close`.
    if (name !== "line") this.checkOpen();
    this.changes++;
    this.seen = undefined;
    this.input.position = seen.end;
    return seen.value as T;
  }

  /** Moves past the next token only if it has a value of this kind. `onFault` hears why a numeral has none. */
  private value<T>({ name, text, parse }: Kind<T>, onFault: (message: string | null) => null): T | null {
    const token = this.token(regexOf(ANYTHING));
    if (token === null) return null;
    const { start, end } = this.match!;
    if (name !== BOOLEAN.name) this.numberMatch = this.match;
    const plain = text(token);
    this.input.position = start;
    if (plain === null) this.match = undefined;
    try {
      const value = plain === null ? null : parse(plain);
      if (value !== null) this.input.position = end;
      return value;
    } catch (thrown) {
      if (thrown instanceof NumberFormatException) return onFault(thrown.getMessage());
      throw thrown;
    }
  }

  private noteRadix({ name, radix = 10 }: Kind<unknown>): void {
    if (name !== BOOLEAN.name) this.latestRadix = radix;
  }

  hasValue<T>(kind: Kind<T>): boolean {
    this.noteRadix(kind);
    return this.has(kind.name, () => this.value(kind, () => null));
  }

  nextValue<T>(kind: Kind<T>): T {
    if (kind.name === BOOLEAN.name || (kind.radix && kind.radix !== this.latestRadix)) this.seen = undefined;
    if (this.seen?.name !== kind.name) this.noteRadix(kind);
    return this.next(kind.name, () => this.value(kind, mismatch)) ?? this.fail();
  }
}
