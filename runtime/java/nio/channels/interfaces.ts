import { declareEntries } from "../../../conversion/entries";
import type { int, long } from "../../../primitives";
import { Closeable } from "../../io/Closeable";
import type { ByteBuffer } from "../ByteBuffer";

/** A connection to a file or another source or target of bytes. */
export abstract class Channel extends Closeable {
  protected static override readonly "~name": string = "java.nio.channels.Channel";

  abstract isOpen(): boolean;
}

export abstract class ReadableByteChannel extends Channel {
  protected static override readonly "~name": string = "java.nio.channels.ReadableByteChannel";

  /** Returns the number of bytes read; -1 at the end. */
  abstract read(target: ByteBuffer | null): int;
}

export abstract class WritableByteChannel extends Channel {
  protected static override readonly "~name": string = "java.nio.channels.WritableByteChannel";

  /** Returns the number of bytes written. */
  abstract write(source: ByteBuffer | null): int;
}

export abstract class ByteChannel extends ReadableByteChannel implements WritableByteChannel {
  protected static override readonly "~name": string = "java.nio.channels.ByteChannel";
  static {
    WritableByteChannel.mark(this);
  }

  abstract write(source: ByteBuffer | null): int;
}

/** A channel with a position that can be changed. */
export abstract class SeekableByteChannel extends ByteChannel {
  protected static override readonly "~name": string = "java.nio.channels.SeekableByteChannel";
  static {
    declareEntries(this, { position: ["currentPosition", "moveTo"] });
  }

  /** @entry */
  position(): long;
  position(position: long): SeekableByteChannel;
  position(position?: long): long | SeekableByteChannel {
    return position === undefined ? this.currentPosition() : this.moveTo(position);
  }

  /** @javaName position */
  abstract currentPosition(): long;
  /** @javaName position */
  abstract moveTo(position: long): SeekableByteChannel;
  abstract size(): long;
  abstract truncate(size: long): SeekableByteChannel;
}
