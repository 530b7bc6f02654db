import type { int } from "../../../primitives";
import { storeInt, storeWide } from "../../io/bigEndian";
import { copyElements } from "../../io/elements";

/** A hash function that takes its input in blocks, and keeps its state in ints. */
export abstract class BlockHash {
  protected state: Int32Array;
  protected block: Int8Array;
  /** Of all the input so far. */
  protected byteCount = 0;

  protected constructor(
    private readonly initial: Int32Array,
    readonly blockSize: int,
    readonly size: int,
  ) {
    this.state = initial.slice();
    this.block = new Int8Array(blockSize);
  }

  protected abstract compress(bytes: Int8Array, at: int): void;
  /** What follows the input, up to the end of a block. */
  protected abstract padding(): Int8Array;
  protected abstract readonly isLittle: boolean;

  update(bytes: Int8Array, offset: int, count: int): void {
    const { block, blockSize } = this;
    for (const end = offset + count; offset < end;) {
      const held = this.byteCount % blockSize;
      const size = Math.min(end - offset, blockSize - held);
      if (size < blockSize) copyElements(bytes, offset, block, held, size);
      if (size === blockSize) this.compress(bytes, offset);
      else if (held + size === blockSize) this.compress(block, 0);
      offset += size;
      this.byteCount += size;
    }
  }

  /** The hash of the input, after which it starts afresh. */
  finish(): Int8Array {
    const padding = this.padding();
    this.update(padding, 0, padding.length);
    const hash = new Int8Array(this.size);
    for (let at = 0; at < hash.length; at += 4) storeInt(hash, at, 4, this.state[at >> 2], this.isLittle);
    this.reset();
    return hash;
  }

  reset(): void {
    this.state.set(this.initial);
    this.byteCount = 0;
  }

  copy(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, {
      state: this.state.slice(),
      block: this.block.slice(),
    });
  }
}

/** MD5, SHA-1 and SHA-2 pad with a set bit, zeros, and the number of bits in the block's last eighth. */
export abstract class CountingHash extends BlockHash {
  protected padding(): Int8Array {
    const least = 1 + this.blockSize / 8;
    const padding = new Int8Array(least + (-(this.byteCount + least) & (this.blockSize - 1)));
    padding[0] = 0x80;
    storeWide(padding, padding.length - 8, BigInt(this.byteCount) * 8n, this.isLittle);
    return padding;
  }
}

export function rotateLeft(value: int, distance: int): int {
  return (value << distance) | (value >>> -distance);
}
