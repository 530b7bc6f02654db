import type { double, float, int, long, short } from "../../primitives";
import { checkCapacity } from "./Buffer";
import { ElementBuffer } from "./ElementBuffer";
import { ArrayStorage } from "./storage";

/** A buffer of shorts. */
export class ShortBuffer extends ElementBuffer<short, Int16Array, ShortBuffer> {
  protected static override readonly "~name": string = "java.nio.ShortBuffer";

  static allocate(capacity: int): ShortBuffer {
    return ShortBuffer.wrap(new Int16Array(checkCapacity(capacity)));
  }

  static wrap(array: Int16Array | null): ShortBuffer;
  static wrap(array: Int16Array | null, offset: int, count: int): ShortBuffer;
  static wrap(array: Int16Array | null, offset?: int, count?: int): ShortBuffer {
    return new ShortBuffer(new ArrayStorage(array!), 0, array!.length)["~select"](offset, count);
  }

  protected override compareElements(x: short, y: short): int {
    return x - y;
  }
}

/** A buffer of ints. */
export class IntBuffer extends ElementBuffer<int, Int32Array, IntBuffer> {
  protected static override readonly "~name": string = "java.nio.IntBuffer";

  static allocate(capacity: int): IntBuffer {
    return IntBuffer.wrap(new Int32Array(checkCapacity(capacity)));
  }

  static wrap(array: Int32Array | null): IntBuffer;
  static wrap(array: Int32Array | null, offset: int, count: int): IntBuffer;
  static wrap(array: Int32Array | null, offset?: int, count?: int): IntBuffer {
    return new IntBuffer(new ArrayStorage(array!), 0, array!.length)["~select"](offset, count);
  }
}

/** A buffer of longs. */
export class LongBuffer extends ElementBuffer<long, BigInt64Array, LongBuffer> {
  protected static override readonly "~name": string = "java.nio.LongBuffer";

  static allocate(capacity: int): LongBuffer {
    return LongBuffer.wrap(new BigInt64Array(checkCapacity(capacity)));
  }

  static wrap(array: BigInt64Array | null): LongBuffer;
  static wrap(array: BigInt64Array | null, offset: int, count: int): LongBuffer;
  static wrap(array: BigInt64Array | null, offset?: int, count?: int): LongBuffer {
    return new LongBuffer(new ArrayStorage(array!), 0, array!.length)["~select"](offset, count);
  }
}

/** A buffer of floats. */
export class FloatBuffer extends ElementBuffer<float, Float32Array, FloatBuffer> {
  protected static override readonly "~name": string = "java.nio.FloatBuffer";

  static allocate(capacity: int): FloatBuffer {
    return FloatBuffer.wrap(new Float32Array(checkCapacity(capacity)));
  }

  static wrap(array: Float32Array | null): FloatBuffer;
  static wrap(array: Float32Array | null, offset: int, count: int): FloatBuffer;
  static wrap(array: Float32Array | null, offset?: int, count?: int): FloatBuffer {
    return new FloatBuffer(new ArrayStorage(array!), 0, array!.length)["~select"](offset, count);
  }
}

/** A buffer of doubles. */
export class DoubleBuffer extends ElementBuffer<double, Float64Array, DoubleBuffer> {
  protected static override readonly "~name": string = "java.nio.DoubleBuffer";

  static allocate(capacity: int): DoubleBuffer {
    return DoubleBuffer.wrap(new Float64Array(checkCapacity(capacity)));
  }

  static wrap(array: Float64Array | null): DoubleBuffer;
  static wrap(array: Float64Array | null, offset: int, count: int): DoubleBuffer;
  static wrap(array: Float64Array | null, offset?: int, count?: int): DoubleBuffer {
    return new DoubleBuffer(new ArrayStorage(array!), 0, array!.length)["~select"](offset, count);
  }
}
