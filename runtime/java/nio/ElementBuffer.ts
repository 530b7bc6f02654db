import type { int, Reference } from "../../primitives";
import { checkRange, checkRangeBriefly } from "../io/bounds";
import type { PrimitiveArray } from "../io/elements";
import { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { UnsupportedOperationException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { Buffer } from "./Buffer";
import type { ByteOrder } from "./ByteOrder";
import { BufferOverflowException, BufferUnderflowException, ReadOnlyBufferException } from "./exceptions";
import { ArrayStorage, copy, type Storage } from "./storage";

/** As buffers compare floats: 0 equals -0, and NaN equals itself and is the greatest. */
function areSame(x: number | bigint, y: number | bigint): boolean {
  return x === y || (x !== x && y !== y);
}

/** What the seven buffers have in common. `E` is the element, `A` its array, and `B` the buffer's own class. */
export abstract class ElementBuffer<
  E extends number | bigint,
  A extends PrimitiveArray,
  B extends ElementBuffer<E, A, B>,
> extends Buffer {
  static {
    Comparable.mark(this);
  }

  /** For the runtime's own use: call `allocate` or `wrap`. */
  constructor(
    protected readonly storage: Storage<E, A>,
    protected readonly offset: int,
    capacity: int,
    protected readonly readOnly = false,
  ) {
    super(capacity);
  }

  /** Sets the position and the limit of a new buffer. */
  "~select"(offset: int = 0, count: int = this.size): this {
    checkRangeBriefly(offset, count, this.size);
    this.marked = -1;
    this.at = offset;
    this.end = offset + count;
    return this;
  }

  /** Where in the storage the next `count` elements are, which are thereby read. */
  protected take(count: int): int {
    if (count > this.end - this.at) throw new BufferUnderflowException();
    return this.offset + (this.at += count) - count;
  }

  /** The same, to write them. */
  protected claim(count: int): int {
    this.checkWritable();
    if (count > this.end - this.at) throw new BufferOverflowException();
    return this.offset + (this.at += count) - count;
  }

  protected locate(index: int, count: int): int {
    checkRangeBriefly(index, count, this.end);
    return this.offset + index;
  }

  protected checkWritable(): void {
    if (this.readOnly) throw new ReadOnlyBufferException();
  }

  get(): E;
  get(index: int): E;
  get(target: A | null): this;
  get(target: A | null, offset: int, count: int): this;
  get(index: int, target: A | null): this;
  get(index: int, target: A | null, offset: int, count: int): this;
  get(first?: int | A | null, second?: int | A | null, third?: int, fourth?: int): E | this {
    if (first === undefined) return this.storage.load(this.take(1));
    if (typeof first !== "number") return this.getAll(undefined, nonNull(first), second as int, third);
    if (second === undefined) return this.storage.load(this.locate(first, 1));
    return this.getAll(first, nonNull(second as A), third, fourth);
  }

  private getAll(index: int | undefined, target: A, offset: int = 0, count: int = target.length): this {
    if (index !== undefined) checkRange(index, count, this.end);
    checkRange(offset, count, target.length);
    const from = index === undefined ? this.take(count) : this.offset + index;
    copy(this.storage, from, new ArrayStorage<E, A>(target), offset, count);
    return this;
  }

  put(value: E): this;
  put(index: int, value: E): this;
  put(source: B | null): this;
  put(source: A | null): this;
  put(source: A | null, offset: int, count: int): this;
  put(index: int, source: A | null): this;
  put(index: int, source: A | null, offset: int, count: int): this;
  put(index: int, source: B | null, offset: int, count: int): this;
  put(first: E | int | A | B | null, second?: E | int | A | B | null, third?: int, fourth?: int): this {
    if (typeof first === "object") return this.putAll(undefined, nonNull(first), second as int, third);
    if (typeof second === "object") return this.putAll(first as int, nonNull(second), third, fourth);
    this.checkWritable();
    if (second === undefined) this.storage.store(this.claim(1), first as E);
    else this.storage.store(this.locate(first as int, 1), second as E);
    return this;
  }

  private putAll(index: int | undefined, source: A | B, offset?: int, count?: int): this {
    this.checkWritable();
    if (source instanceof ElementBuffer) return this.putBuffer(index, source, offset, count);
    return this.putArray(index, source, offset, count);
  }

  private putArray(index: int | undefined, source: A, offset: int = 0, count: int = source.length): this {
    if (index !== undefined) checkRange(index, count, this.end);
    checkRange(offset, count, source.length);
    const to = index === undefined ? this.claim(count) : this.offset + index;
    copy(new ArrayStorage<E, A>(source), offset, this.storage, to, count);
    return this;
  }

  private putBuffer(index: int | undefined, source: B, offset: int = 0, count: int = source.remaining()): this {
    if (index === undefined) {
      if (Object.is(source, this)) throw new IllegalArgumentException("The source buffer is this buffer");
      const to = this.claim(count);
      copy(source.storage, source.take(count), this.storage, to, count);
    } else {
      checkRange(index, count, this.end);
      checkRange(offset, count, source.end);
      copy(source.storage, source.offset + offset, this.storage, this.offset + index, count);
    }
    return this;
  }

  /** Moves what remains to the start, and the position behind it. */
  compact(): this {
    this.checkWritable();
    const count = this.remaining();
    copy(this.storage, this.offset + this.at, this.storage, this.offset, count);
    return this.clear().position(count);
  }

  private share(index: int, capacity: int, readOnly: boolean): B {
    const type = this.constructor as new (storage: Storage<E, A>, offset: int, capacity: int, readOnly: boolean) => B;
    return new type(this.storage, this.offset + index, capacity, readOnly);
  }

  private twin(readOnly: boolean): B {
    const twin = this.share(0, this.size, readOnly);
    [twin.marked, twin.at, twin.end] = [this.marked, this.at, this.end];
    return twin;
  }

  slice(): B;
  slice(index: int, length: int): B;
  slice(index: int = this.at, length: int = this.remaining()): B {
    checkRange(index, length, this.end);
    return this.share(index, length, this.readOnly);
  }

  duplicate(): B {
    return this.twin(this.readOnly);
  }

  asReadOnlyBuffer(): B {
    return this.twin(true);
  }

  isReadOnly(): boolean {
    return this.readOnly;
  }

  isDirect(): boolean {
    return this.storage.isDirect;
  }

  hasArray(): boolean {
    return this.storage.array !== null && !this.readOnly;
  }

  array(): A {
    if (!this.storage.array) throw new UnsupportedOperationException();
    this.checkWritable();
    return this.storage.array;
  }

  arrayOffset(): int {
    this.array();
    return this.offset;
  }

  order(): ByteOrder {
    return this.storage.order;
  }

  /** How far after the positions the two buffers first differ; -1 if they do not. */
  mismatch(other: B | null): int {
    const that = nonNull(other);
    const count = Math.min(this.remaining(), that.remaining());
    for (let i = 0; i < count; i++) if (!areSame(this.get(this.at + i), that.get(that.at + i))) return i;
    return this.remaining() === that.remaining() ? -1 : count;
  }

  compareTo(other: B | null): int {
    const index = this.mismatch(comparand(other, this.constructor));
    if (index < 0 || index === Math.min(this.remaining(), other!.remaining()))
      return this.remaining() - other!.remaining();
    return this.compareElements(this.get(this.at + index), other!.get(other!.at + index));
  }

  protected compareElements(x: E, y: E): int {
    return x < y || (y !== y && x === x) ? -1 : 1;
  }

  override equals(other: Reference | null): boolean {
    return other?.constructor === this.constructor && this.mismatch(other as B) < 0;
  }

  override hashCode(): int {
    let hash = 1;
    for (let i = this.end - 1; i >= this.at; i--) {
      const value = this.get(i);
      const asInt =
        typeof value === "bigint"
          ? Number(BigInt.asIntN(32, value))
          : Math.max(-(2 ** 31), Math.min(value, 2 ** 31 - 1));
      hash = (Math.imul(hash, 31) + (asInt | 0)) | 0;
    }
    return hash;
  }

  override toString(): string {
    const element = this.getClass().getSimpleName().replace("Buffer", "");
    const name = this.storage.className.replace("*", element).replace("?", this.readOnly ? "R" : "");
    return `java.nio.${name}[pos=${this.at} lim=${this.end} cap=${this.size}]`;
  }
}
