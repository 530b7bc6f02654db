import type { char, int } from "../../primitives";
import { isHighSurrogate, isLowSurrogate } from "../../unicode/utf16";
import { copyUnits, textOfUnits } from "./strings/codeUnits";

/** Up to this length, copying the tail for an edit is cheaper than allocating an array. */
const shortTail = 64;

/**
 * The storage of a string builder: an array of units, then a native string of what was appended since.
 * Engines append to strings fastest, but copy one on each edit; so the tail moves to the array when indexed.
 */
export class TextBuffer {
  private units: Uint16Array | undefined;
  private count = 0;
  private tail = "";
  /** The first `count` units as a string, while they are unchanged. */
  private head: string | undefined = "";

  get length(): int {
    return this.count + this.tail.length;
  }

  append(text: string): void {
    this.tail += text;
  }

  unitAt(index: int): char {
    return this.isInShortTail(index) ? this.tail.charCodeAt(index - this.count) : this.settle(0)[index];
  }

  setUnitAt(index: int, unit: char): void {
    this.settle(0)[index] = unit;
    this.head = undefined;
  }

  slice(start: int, end: int): string {
    return textOfUnits(this.settle(0), start, end);
  }

  /** Searches in place: making a string first would cost the whole length, however near the match is. */
  find(part: string, from: int, step: 1 | -1): int {
    const last = this.length - part.length;
    const units = this.settle(0);
    for (let at = from; at >= 0 && at <= last; at += step) {
      let matched = 0;
      while (matched < part.length && units[at + matched] === part.charCodeAt(matched)) matched++;
      if (matched === part.length) return at;
    }
    return -1;
  }

  /** Reverses the units, and then puts each surrogate pair back in order. */
  reverse(): void {
    const units = this.settle(0).subarray(0, this.count).reverse();
    for (let at = 1; at < units.length; at++) {
      if (isLowSurrogate(units[at - 1]) && isHighSurrogate(units[at])) units.subarray(at - 1, ++at).reverse();
    }
    this.head = undefined;
  }

  replace(start: int, end: int, text: string): void {
    if (this.isInShortTail(start)) {
      this.tail = this.tail.slice(0, start - this.count) + text + this.tail.slice(end - this.count);
      return;
    }
    if (start === 0 && end === this.length) {
      this.count = 0;
      this.head = "";
      this.tail = text;
      return;
    }
    const growth = text.length - (end - start);
    const units = this.settle(growth);
    units.copyWithin(end + growth, end, this.count);
    copyUnits(text, units, start);
    this.count += growth;
    this.head = undefined;
  }

  toString(): string {
    return (this.head ??= textOfUnits(this.units!, 0, this.count)) + this.tail;
  }

  private isInShortTail(index: int): boolean {
    return index >= this.count && this.tail.length <= shortTail;
  }

  /** Moves the tail into the array, and leaves room for `growth` more units. */
  private settle(growth: int): Uint16Array {
    const needed = this.length + Math.max(growth, 0);
    if (!this.units || this.units.length < needed) {
      const larger = new Uint16Array(needed * 2);
      larger.set(this.units ?? []);
      this.units = larger;
    }
    if (this.tail !== "") {
      copyUnits(this.tail, this.units, this.count);
      this.count += this.tail.length;
      if (this.head !== undefined) this.head += this.tail;
      this.tail = "";
    }
    return this.units;
  }
}
