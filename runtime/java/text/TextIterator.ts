import type { char, int, Reference } from "../../primitives";
import { JavaObject } from "../lang/Object";
import { hashCode } from "../lang/strings/equality";
import { IllegalArgumentException, NullPointerException } from "../lang/Throwable";
import { CharacterIterator } from "./CharacterIterator";

/** What the iterators over a string have in common. */
export abstract class TextIterator extends JavaObject implements CharacterIterator {
  static {
    CharacterIterator.mark(this);
  }

  protected constructor(
    protected text: string,
    protected begin: int,
    protected end: int,
    protected index: int,
  ) {
    super();
  }

  first(): char {
    return this.setIndex(this.begin);
  }

  last(): char {
    return this.setIndex(Math.max(this.end - 1, this.begin));
  }

  current(): char {
    return this.index < this.end ? this.text.charCodeAt(this.index) : CharacterIterator.DONE;
  }

  next(): char {
    return this.setIndex(Math.min(this.index + 1, this.end));
  }

  previous(): char {
    return this.index > this.begin ? this.setIndex(this.index - 1) : CharacterIterator.DONE;
  }

  setIndex(index: int): char {
    if (index < this.begin || index > this.end) throw new IllegalArgumentException("Invalid index");
    this.index = index;
    return this.current();
  }

  getBeginIndex(): int {
    return this.begin;
  }

  getEndIndex(): int {
    return this.end;
  }

  getIndex(): int {
    return this.index;
  }

  override clone(): Reference {
    return super.clone();
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof TextIterator) || other.constructor !== this.constructor) return false;
    return (
      other.text === this.text && other.index === this.index && other.begin === this.begin && other.end === this.end
    );
  }

  override hashCode(): int {
    return hashCode(this.text) ^ this.index ^ this.begin ^ this.end;
  }
}

/** Moves back and forth over a string, or a range of it. */
export class StringCharacterIterator extends TextIterator {
  protected static override readonly "~name": string = "java.text.StringCharacterIterator";

  constructor(text: string | null);
  constructor(text: string | null, index: int);
  constructor(text: string | null, begin: int, end: int, index: int);
  constructor(text: string | null, ...numbers: int[]) {
    if (text === null) throw new NullPointerException();
    const [begin, end, index = 0] = numbers.length === 3 ? numbers : [0, text.length, ...numbers];
    if (begin < 0 || begin > end || end > text.length) throw new IllegalArgumentException("Invalid substring range");
    if (index < begin || index > end) throw new IllegalArgumentException("Invalid position");
    super(text, begin, end, index);
  }

  /** Starts afresh on the whole of another string. */
  setText(text: string | null): void {
    if (text === null) throw new NullPointerException();
    [this.text, this.begin, this.end, this.index] = [text, 0, text.length, 0];
  }
}
