import { IOException } from "../../io/exceptions";
import { Attempt } from "../regex/Attempt";
import type { Extent } from "../regex/engine/Scope";
import type { Regex } from "../regex/Regex";

/** Gives up to `count` more characters, or null at the end. */
export type Source = (count: number) => string | null;

/**
 * A scanner's window on its source. It reads only when what it has cannot settle a search, so a program can answer each
 * line of its input as it comes. It grows and slides as the JVM's does, since the offsets of a match count from its start.
 */
export class Input {
  text = "";
  position = 0;
  isExhausted = false;
  failure: IOException | null = null;
  /** Stays set if the source throws an unchecked exception. */
  isReading = false;
  private capacity = 1024;
  /** The position to go back to after looking ahead, or -1. */
  private mark = -1;

  /** @param onFull Hears that the window is about to grow or slide. */
  constructor(
    private readonly source: Source,
    private readonly onFull: () => void,
  ) {}

  get isAtEnd(): boolean {
    return this.isExhausted && this.position === this.text.length;
  }

  /** Runs a search, and leaves the position as it was. */
  peek<T>(search: () => T): T {
    this.mark = this.position;
    try {
      return search();
    } finally {
      this.position = this.mark;
      this.mark = -1;
    }
  }

  /** Reads more. False if there is no point in searching again. */
  private fill(): boolean {
    if (this.isExhausted) return false;
    if (this.text.length === this.capacity) this.makeRoom();
    let more = null;
    this.isReading = true;
    try {
      more = this.source(this.capacity - this.text.length);
    } catch (thrown) {
      if (!(thrown instanceof IOException)) throw thrown;
      this.failure = thrown;
    }
    this.isReading = false;
    if (more === null) this.isExhausted = true;
    else this.text += more;
    return true;
  }

  private makeRoom(): void {
    this.onFull();
    const used = this.mark < 0 ? this.position : this.mark;
    if (used === 0) this.capacity *= 2;
    this.text = this.text.slice(used);
    this.position -= used;
    if (this.mark > 0) this.mark = 0;
  }

  attempt(regex: Regex, extent: Extent, to = this.text.length, origin = this.position): Attempt {
    const scope = { text: this.text, from: this.position, to, isTransparent: true, isAnchoring: false };
    return new Attempt(regex, scope, origin, extent);
  }

  /** Moves on by one unit, if there is one. */
  advance(): boolean {
    if (!this.hasMore()) return false;
    this.position++;
    return true;
  }

  private hasMore(): boolean {
    while (this.position === this.text.length) if (!this.fill()) return false;
    return true;
  }

  /** Moves past one delimiter, and tells whether there was one. */
  private skipDelimiter(delimiter: Regex): boolean {
    let match;
    do match = this.attempt(delimiter, "prefix");
    while ((match.isFound ? match.details.hitEnd : this.position === this.text.length) && this.fill());
    if (match.isFound) this.position = match.end;
    return match.isFound;
  }

  hasToken(delimiter: Regex): boolean {
    return this.peek(() => {
      this.skipDelimiter(delimiter);
      return this.hasMore();
    });
  }

  /** Moves to the start of the next token, and gives its end, or -1 if there is none. */
  findToken(delimiter: Regex): number {
    for (let hasSkipped = false; ;) {
      hasSkipped ||= this.skipDelimiter(delimiter);
      if (!this.hasMore()) return -1;
      let match = this.attempt(delimiter, "anywhere");
      if (match.end === this.position) match = this.attempt(delimiter, "anywhere", undefined, this.position + 1);
      const isOpen = !match.isFound || match.details.requireEnd;
      if (!isOpen || !this.fill()) return match.isFound ? match.start : this.text.length;
    }
  }

  /** The first match within `horizon` characters, or anywhere if that is 0. */
  find(regex: Regex, horizon: number): Attempt {
    for (;;) {
      const isCutOff = horizon > 0 && this.position + horizon <= this.text.length;
      const match = this.attempt(regex, "anywhere", isCutOff ? this.position + horizon : undefined);
      const { hitEnd, requireEnd } = match.details;
      const isOpen = match.isFound ? hitEnd && (!isCutOff || requireEnd) : !isCutOff;
      if (!isOpen || !this.fill()) return match;
    }
  }

  /** The match at the position. */
  lookAt(regex: Regex): Attempt {
    for (;;) {
      const match = this.attempt(regex, "prefix");
      if ((match.isFound && !match.details.hitEnd) || !this.fill()) return match;
    }
  }
}
