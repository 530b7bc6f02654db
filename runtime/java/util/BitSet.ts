import { adaptSubclass, declareEntries } from "../../conversion/entries";
import { bitCount } from "../../numbers/intBits";
import type { int, Reference } from "../../primitives";
import { withRoom } from "../io/elements";
import { IndexOutOfBoundsException, NegativeArraySizeException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import type { ByteBuffer } from "../nio/ByteBuffer";
import type { LongBuffer } from "../nio/numberBuffers";
import { intStreamOf } from "./stream/fromIterable";
import type { IntStream } from "./stream/IntStream";

function checkBit(index: int, name: string, lowest = 0): void {
  if (index < lowest) throw new IndexOutOfBoundsException(`${name} < ${lowest}: ${index}`);
}

function checkBits(from: int, to: int): void {
  checkBit(from, "fromIndex");
  checkBit(to, "toIndex");
  if (from > to) throw new IndexOutOfBoundsException(`fromIndex: ${from} > toIndex: ${to}`);
}

/** How many ints hold these bits. They come in pairs, since `size` counts in Java's longs. */
function wordsFor(bits: int): int {
  return Math.ceil(bits / 64) * 2;
}

/** A vector of bits that grows. */
export class BitSet extends JavaObject {
  protected static override readonly "~name": string = "java.util.BitSet";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  static {
    declareEntries(this, {
      get: ["getBit", "getRange"],
      set: ["setBit", "setBitTo", "setRange", "setRangeTo"],
      flip: ["flipBit", "flipRange"],
      clear: ["clearAll", "clearBit", "clearRange"],
    });
  }

  private "~words": Int32Array;
  /** All words from here on are 0. */
  private "~used" = 0;
  /** Whether the size is still the one that was asked for, which `clone` then keeps. */
  private "~isSized": boolean;

  constructor();
  constructor(size: int);
  constructor(size?: int) {
    super();
    adaptSubclass(new.target);
    if (size! < 0) throw new NegativeArraySizeException(`nbits < 0: ${size}`);
    this["~words"] = new Int32Array(wordsFor(size ?? 64));
    this["~isSized"] = size !== undefined;
  }

  /** The bits of little-endian bytes or longs. */
  static override valueOf(longs: BigInt64Array | null): BitSet;
  static override valueOf(bytes: Int8Array | null): BitSet;
  static override valueOf(longs: LongBuffer | null): BitSet;
  static override valueOf(bytes: ByteBuffer | null): BitSet;
  static override valueOf(source: BigInt64Array | Int8Array | LongBuffer | ByteBuffer | null): BitSet {
    const buffer = nonNull(source);
    const values: (number | bigint)[] = ArrayBuffer.isView(buffer)
      ? [...buffer]
      : Array.from({ length: buffer.remaining() }, (_, i) => buffer.get(buffer.position() + i));
    const set = new BitSet();
    const words = (set["~words"] = new Int32Array(values.length * 2));
    values.forEach((value, i) => {
      if (typeof value === "number") words[i >> 2] |= (value & 0xff) << (8 * i);
      else words.set([Number(value & 0xffffffffn), Number(value >> 32n)], 2 * i);
    });
    set["~used"] = words.length;
    trim(set);
    return set;
  }

  toByteArray(): Int8Array {
    return new Int8Array(Math.ceil(lengthOf(this) / 8)).map((_, i) => this["~words"][i >> 2] >> (8 * i));
  }

  toLongArray(): BigInt64Array {
    const words = this["~words"];
    return new BigInt64Array(wordsFor(lengthOf(this)) / 2).map(
      (_, i) => (BigInt(words[2 * i + 1]) << 32n) | BigInt(words[2 * i] >>> 0),
    );
  }

  /** @entry */
  get(index: int): boolean;
  get(from: int, to: int): BitSet;
  get(from: int, to?: int): boolean | BitSet {
    return to === undefined ? this.getBit(from) : this.getRange(from, to);
  }

  /** @javaName get */
  getBit(index: int): boolean {
    checkBit(index, "bitIndex");
    return index >> 5 < this["~used"] && (this["~words"][index >> 5] & (1 << index)) !== 0;
  }

  /** @javaName get */
  getRange(from: int, to: int): BitSet {
    return partOf(this, from, to);
  }

  /** @entry */
  set(index: int): void;
  set(index: int, value: boolean): void;
  set(from: int, to: int): void;
  set(from: int, to: int, value: boolean): void;
  set(from: int, second?: int | boolean, value?: boolean): void {
    if (second === undefined) return this.setBit(from);
    if (typeof second === "boolean") return this.setBitTo(from, second);
    return value === undefined ? this.setRange(from, second) : this.setRangeTo(from, second, value);
  }

  /** @javaName set */
  setBit(index: int): void {
    checkBit(index, "bitIndex");
    reach(this, index + 1)[index >> 5] |= 1 << index;
  }

  /** @javaName set */
  setBitTo(index: int, value: boolean): void {
    if (value) this.setBit(index);
    else this.clearBit(index);
  }

  /** @javaName set */
  setRange(from: int, to: int): void {
    changeRange(this, from, to, (word, mask) => word | mask);
  }

  /** @javaName set */
  setRangeTo(from: int, to: int, value: boolean): void {
    if (value) this.setRange(from, to);
    else this.clearRange(from, to);
  }

  /** @entry */
  flip(index: int): void;
  flip(from: int, to: int): void;
  flip(from: int, to?: int): void {
    return to === undefined ? this.flipBit(from) : this.flipRange(from, to);
  }

  /** @javaName flip */
  flipBit(index: int): void {
    checkBit(index, "bitIndex");
    reach(this, index + 1)[index >> 5] ^= 1 << index;
  }

  /** @javaName flip */
  flipRange(from: int, to: int): void {
    changeRange(this, from, to, (word, mask) => word ^ mask);
  }

  /** @entry */
  clear(): void;
  clear(index: int): void;
  clear(from: int, to: int): void;
  clear(from?: int, to?: int): void {
    if (from === undefined) return this.clearAll();
    return to === undefined ? this.clearBit(from) : this.clearRange(from, to);
  }

  /** @javaName clear */
  clearAll(): void {
    this["~words"].fill(0, 0, this["~used"]);
  }

  /** @javaName clear */
  clearBit(index: int): void {
    checkBit(index, "bitIndex");
    if (index >> 5 < this["~used"]) this["~words"][index >> 5] &= ~(1 << index);
  }

  /** @javaName clear */
  clearRange(from: int, to: int): void {
    checkBits(from, to);
    const length = lengthOf(this);
    if (from < length) changeRange(this, from, Math.min(to, length), (word, mask) => word & ~mask);
  }

  nextSetBit(from: int): int {
    return searchUp(this, from, 0);
  }

  nextClearBit(from: int): int {
    return searchUp(this, from, -1);
  }

  previousSetBit(from: int): int {
    return searchDown(this, Math.min(from, lengthOf(this) - 1), 0);
  }

  previousClearBit(from: int): int {
    return searchDown(this, from, -1);
  }

  /** The highest set bit's index, plus one. */
  length(): int {
    return lengthOf(this) | 0;
  }

  isEmpty(): boolean {
    return lengthOf(this) === 0;
  }

  /** The bits of space in use. */
  size(): int {
    return this["~words"].length << 5;
  }

  cardinality(): int {
    let count = 0;
    for (let i = 0; i < this["~used"]; i++) count += bitCount(this["~words"][i]);
    return count;
  }

  intersects(other: BitSet | null): boolean {
    const theirs = usedWords(nonNull(other));
    return usedWords(this).some((word, i) => word & (theirs[i] ?? 0));
  }

  and(other: BitSet | null): void {
    combine(this, nonNull(other), (mine, theirs) => mine & theirs);
  }

  andNot(other: BitSet | null): void {
    combine(this, nonNull(other), (mine, theirs) => mine & ~theirs);
  }

  or(other: BitSet | null): void {
    reach(this, lengthOf(nonNull(other)));
    combine(this, other!, (mine, theirs) => mine | theirs);
  }

  xor(other: BitSet | null): void {
    reach(this, lengthOf(nonNull(other)));
    combine(this, other!, (mine, theirs) => mine ^ theirs);
  }

  /** The indexes of the set bits, in order. */
  stream(): IntStream {
    return intStreamOf(indexesOf(this));
  }

  override hashCode(): int {
    const hash = BitSet.prototype.toLongArray.call(this).reduce((sum, word, i) => sum ^ (word * BigInt(i + 1)), 1234n);
    return Number(BigInt.asIntN(32, (hash >> 32n) ^ hash));
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof BitSet) || lengthOf(other) !== lengthOf(this)) return false;
    return usedWords(this).every((word, i) => word === other["~words"][i]);
  }

  /** Unless its size was asked for, the original gives up its spare space too. */
  override clone(): Reference {
    if (!this["~isSized"]) trim(this);
    return Object.assign(super.clone(), { "~words": this["~words"].slice() });
  }

  override toString(): string {
    return `{${[...indexesOf(this)].join(", ")}}`;
  }
}

// These are no `#private` methods, which a clone would lack.

function lengthOf(set: BitSet): int {
  const words = set["~words"];
  while (set["~used"] > 0 && words[set["~used"] - 1] === 0) set["~used"]--;
  return set["~used"] && set["~used"] * 32 - Math.clz32(words[set["~used"] - 1]);
}

function usedWords(set: BitSet): Int32Array {
  return set["~words"].subarray(0, set["~used"]);
}

function trim(set: BitSet): void {
  set["~words"] = set["~words"].slice(0, wordsFor(lengthOf(set)));
}

/** The words, with room to change this many bits. */
function reach(set: BitSet, bits: int): Int32Array {
  const count = (bits + 31) >>> 5;
  if (count > set["~words"].length) {
    set["~words"] = withRoom(set["~words"], wordsFor(bits));
    set["~isSized"] = false;
  }
  if (count > set["~used"]) set["~used"] = count;
  return set["~words"];
}

function changeRange(set: BitSet, from: int, to: int, change: (word: int, mask: int) => int): void {
  checkBits(from, to);
  if (from === to) return;
  const words = reach(set, to);
  const [first, last] = [from >> 5, (to - 1) >> 5];
  for (let i = first; i <= last; i++)
    words[i] = change(words[i], (i === first ? -1 << from : -1) & (i === last ? -1 >>> -to : -1));
}

function combine(set: BitSet, other: BitSet, operation: (mine: int, theirs: int) => int): void {
  const [words, theirs] = [set["~words"], other["~words"]];
  for (let i = 0; i < set["~used"]; i++) words[i] = operation(words[i], i < theirs.length ? theirs[i] : 0);
}

function partOf(set: BitSet, from: int, to: int): BitSet {
  checkBits(from, to);
  const count = Math.max(0, Math.min(to, lengthOf(set)) - from);
  const part = new BitSet(count);
  const [source, words] = [set["~words"], reach(part, count)];
  for (let i = 0, at = from >> 5; i < part["~used"]; i++, at++)
    words[i] = (source[at] >>> from) | (((source[at + 1] ?? 0) << 1) << ~from);
  if (count > 0) words[part["~used"] - 1] &= -1 >>> -count;
  return part;
}

/** The first bit from here on that differs from those of `skipped`, which is 0 or -1. */
function searchUp(set: BitSet, from: int, skipped: int): int {
  checkBit(from, "fromIndex");
  for (let i = from >> 5, mask = -1 << from; i < set["~used"]; i++, mask = -1) {
    const word = (set["~words"][i] ^ skipped) & mask;
    if (word !== 0) return i * 32 + 31 - Math.clz32(word & -word);
  }
  return skipped === 0 ? -1 : Math.max(from, set["~used"] * 32) | 0;
}

function searchDown(set: BitSet, from: int, skipped: int): int {
  checkBit(from, "fromIndex", -1);
  for (let i = from >> 5, mask = -1 >>> ~from; i >= 0; i--, mask = -1) {
    const word = ((set["~words"][i] ?? 0) ^ skipped) & mask;
    if (word !== 0) return i * 32 + 31 - Math.clz32(word);
  }
  return -1;
}

function* indexesOf(set: BitSet): Generator<int> {
  for (let i = searchUp(set, 0, 0); i >= 0; i = i === 0x7fffffff ? -1 : searchUp(set, i + 1, 0)) yield i;
}
