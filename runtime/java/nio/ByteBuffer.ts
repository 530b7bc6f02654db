import type { byte, char, double, float, int, long, short } from "../../primitives";
import { UnsupportedOperationException } from "../lang/exceptions";
import { IllegalArgumentException } from "../lang/Throwable";
import { checkCapacity } from "./Buffer";
import { ByteOrder } from "./ByteOrder";
import { CharBuffer } from "./CharBuffer";
import { ElementBuffer } from "./ElementBuffer";
import { charLayout, doubleLayout, floatLayout, intLayout, longLayout, shortLayout } from "./layouts";
import { DoubleBuffer, FloatBuffer, IntBuffer, LongBuffer, ShortBuffer } from "./numberBuffers";
import { ArrayStorage, type Layout, type Storage, viewStorage } from "./storage";

type ViewType<E, B> = new (storage: Storage<E, never>, offset: int, capacity: int, readOnly: boolean) => B;

/** A buffer of bytes, which also reads and writes wider values in either byte order. */
export class ByteBuffer extends ElementBuffer<byte, Int8Array, ByteBuffer> {
  protected static override readonly "~name": string = "java.nio.ByteBuffer";

  declare protected readonly storage: ArrayStorage<byte, Int8Array>;
  private isLittle = false;

  static allocate(capacity: int): ByteBuffer {
    return ByteBuffer.wrap(new Int8Array(checkCapacity(capacity)));
  }

  /** Like `allocate`, but the buffer does not give out its array. */
  static allocateDirect(capacity: int): ByteBuffer {
    return new ByteBuffer(new ArrayStorage(new Int8Array(checkCapacity(capacity)), true), 0, capacity);
  }

  static wrap(array: Int8Array | null): ByteBuffer;
  static wrap(array: Int8Array | null, offset: int, count: int): ByteBuffer;
  static wrap(array: Int8Array | null, offset?: int, count?: int): ByteBuffer {
    return new ByteBuffer(new ArrayStorage(array!), 0, array!.length)["~select"](offset, count);
  }

  /** The array that holds the bytes, even of a read-only or direct buffer, and the position's index in it. */
  "~bytes"(): [bytes: Int8Array, start: int] {
    return [this.storage.elements, this.offset + this.at];
  }

  /** Big-endian at first, in slices and duplicates too. */
  override order(): ByteOrder;
  override order(order: ByteOrder | null): this;
  override order(order?: ByteOrder | null): ByteOrder | this {
    if (order === undefined) return this.isLittle ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    this.isLittle = order !== ByteOrder.BIG_ENDIAN;
    return this;
  }

  /** Each buffer starts at an address that is a multiple of any unit. */
  alignmentOffset(index: int, unitSize: int): int {
    if (index < 0) throw new IllegalArgumentException(`Index less than zero: ${index}`);
    if (unitSize < 1 || unitSize & (unitSize - 1))
      throw new IllegalArgumentException(`Unit size not a power of two: ${unitSize}`);
    if (unitSize > 8 && !this.isDirect()) {
      throw new UnsupportedOperationException(`Unit size unsupported for non-direct buffers: ${unitSize}`);
    }
    return (this.offset + index) & (unitSize - 1);
  }

  alignedSlice(unitSize: int): ByteBuffer {
    const start = this.at + (-this.alignmentOffset(this.at, unitSize) & (unitSize - 1));
    const end = this.end - this.alignmentOffset(this.end, unitSize);
    return start > end ? this.slice(this.at, 0) : this.slice(start, end - start);
  }

  protected override compareElements(x: byte, y: byte): int {
    return x - y;
  }

  /** Where a value of this size is to be read: at an index, or else at the position. */
  private source(size: int, index: int | undefined): int {
    return index === undefined ? this.take(size) : this.locate(index, size);
  }

  /** The arguments are an index and a value, or a value alone. */
  private store<E>(layout: Layout<E>, first: int | E, second: E | undefined): this {
    this.checkWritable();
    const at = second === undefined ? this.claim(layout.size) : this.locate(first as int, layout.size);
    layout.store(this.storage.elements, at, second ?? (first as E), this.isLittle);
    return this;
  }

  private view<E, B>(type: ViewType<E, B>, layout: Layout<E>): B {
    const storage = viewStorage(this.storage, this.offset + this.at, layout, this.order());
    return new type(storage, 0, Math.floor(this.remaining() / layout.size), this.readOnly);
  }

  getChar(): char;
  getChar(index: int): char;
  getChar(index?: int): char {
    return charLayout.load(this.storage.elements, this.source(2, index), this.isLittle);
  }

  putChar(value: char): this;
  putChar(index: int, value: char): this;
  putChar(first: int | char, second?: char): this {
    return this.store(charLayout, first, second);
  }

  asCharBuffer(): CharBuffer {
    return this.view(CharBuffer, charLayout);
  }

  getShort(): short;
  getShort(index: int): short;
  getShort(index?: int): short {
    return shortLayout.load(this.storage.elements, this.source(2, index), this.isLittle);
  }

  putShort(value: short): this;
  putShort(index: int, value: short): this;
  putShort(first: int | short, second?: short): this {
    return this.store(shortLayout, first, second);
  }

  asShortBuffer(): ShortBuffer {
    return this.view(ShortBuffer, shortLayout);
  }

  getInt(): int;
  getInt(index: int): int;
  getInt(index?: int): int {
    return intLayout.load(this.storage.elements, this.source(4, index), this.isLittle);
  }

  putInt(value: int): this;
  putInt(index: int, value: int): this;
  putInt(first: int, second?: int): this {
    return this.store(intLayout, first, second);
  }

  asIntBuffer(): IntBuffer {
    return this.view(IntBuffer, intLayout);
  }

  getLong(): long;
  getLong(index: int): long;
  getLong(index?: int): long {
    return longLayout.load(this.storage.elements, this.source(8, index), this.isLittle);
  }

  putLong(value: long): this;
  putLong(index: int, value: long): this;
  putLong(first: int | long, second?: long): this {
    return this.store(longLayout, first, second);
  }

  asLongBuffer(): LongBuffer {
    return this.view(LongBuffer, longLayout);
  }

  getFloat(): float;
  getFloat(index: int): float;
  getFloat(index?: int): float {
    return floatLayout.load(this.storage.elements, this.source(4, index), this.isLittle);
  }

  putFloat(value: float): this;
  putFloat(index: int, value: float): this;
  putFloat(first: int | float, second?: float): this {
    return this.store(floatLayout, first, second);
  }

  asFloatBuffer(): FloatBuffer {
    return this.view(FloatBuffer, floatLayout);
  }

  getDouble(): double;
  getDouble(index: int): double;
  getDouble(index?: int): double {
    return doubleLayout.load(this.storage.elements, this.source(8, index), this.isLittle);
  }

  putDouble(value: double): this;
  putDouble(index: int, value: double): this;
  putDouble(first: int | double, second?: double): this {
    return this.store(doubleLayout, first, second);
  }

  asDoubleBuffer(): DoubleBuffer {
    return this.view(DoubleBuffer, doubleLayout);
  }
}
