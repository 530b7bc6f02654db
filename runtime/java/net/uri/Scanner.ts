import type { int } from "../../../primitives";
import { URISyntaxException } from "../exceptions";
import { illegalIn } from "./characters";

/** Looks at ranges of a URI's text, and reports its faults with their place. */
export class Scanner {
  constructor(readonly text: string) {}

  fail(reason: string, index?: int): never {
    throw new URISyntaxException(this.text, reason, index ?? -1);
  }

  /** The index of the first of these characters, or `end`. */
  until(stops: string, start: int, end: int = this.text.length): int {
    while (start < end && !stops.includes(this.text[start])) start++;
    return start;
  }

  /** Where the match of a pattern that begins with `^` ends. Without a match, that is `start`. */
  after(pattern: RegExp, start: int, end: int): int {
    return start + (pattern.exec(this.text.slice(start, end))?.[0].length ?? 0);
  }

  /** Where the legal characters and escapes end. */
  afterLegal(legal: string, start: int, end: int): int {
    for (const { index, 0: found } of this.text.slice(start, end).matchAll(illegalIn(legal))) {
      const at = start + index;
      if (found !== "%") return at;
      if (this.after(/^%[\da-f]{2}/i, at, end) === at) this.fail("Malformed escape pair", at);
    }
    return end;
  }

  /** The range, if all of it is legal for the part. */
  take(part: string, legal: string | RegExp, start: int, end: int): string {
    const reached = typeof legal === "string" ? this.afterLegal(legal, start, end) : this.after(legal, start, end);
    if (reached < end) this.fail(`Illegal character in ${part}`, reached);
    return this.text.slice(start, end);
  }
}
