// Streams on channels, and channels on streams.
import type { int, long } from "../../../primitives";
import { checkRangeBrieflyIn, checkRangeIn } from "../../io/bounds";
import { InputStream } from "../../io/InputStream";
import { OutputStream } from "../../io/OutputStream";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { ByteBuffer } from "../ByteBuffer";
import { ClosedChannelException } from "./exceptions";
import { ReadableByteChannel, SeekableByteChannel, WritableByteChannel } from "./interfaces";

/** The most that one call asks of a stream. */
const CHUNK = 8192;

export class ChannelInput extends InputStream {
  protected static override readonly "~name": string = "sun.nio.ch.ChannelInputStream";

  constructor(private readonly channel: ReadableByteChannel) {
    super();
  }

  override readOne(): int {
    const one = new Int8Array(1);
    return this.readRange(one, 0, 1) === 1 ? one[0] & 0xff : -1;
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    checkRangeIn(bytes, offset, count);
    return count && this.channel.read(ByteBuffer.wrap(bytes, offset, count));
  }

  override available(): int {
    const { channel } = this;
    if (!(channel instanceof SeekableByteChannel)) return 0;
    return Math.max(0, Math.min(Number(channel.size() - channel.currentPosition()), 0x7fffffff));
  }

  override skip(count: long): long {
    const { channel } = this;
    if (!(channel instanceof SeekableByteChannel)) return super.skip(count);
    const from = channel.currentPosition();
    const [wanted, limit] = [from + count, count > 0n ? channel.size() : from];
    const to = wanted < 0n ? 0n : wanted > limit ? limit : wanted;
    channel.moveTo(to);
    return to - from;
  }

  override close(): void {
    this.channel.close();
  }
}

export class ChannelOutput extends OutputStream {
  constructor(private readonly channel: WritableByteChannel) {
    super();
  }

  override writeOne(value: int): void {
    this.writeAll(Int8Array.of(value));
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    checkRangeBrieflyIn(bytes, offset, count);
    for (const buffer = ByteBuffer.wrap(bytes, offset, count); buffer.hasRemaining();) this.channel.write(buffer);
  }

  override close(): void {
    this.channel.close();
  }
}

abstract class StreamChannel<S extends InputStream | OutputStream> extends JavaObject {
  private isClosed = false;

  constructor(private readonly stream: S) {
    super();
  }

  protected whileOpen(): S {
    if (this.isClosed) throw new ClosedChannelException();
    return this.stream;
  }

  isOpen(): boolean {
    return !this.isClosed;
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.stream.close();
  }
}

export class InputChannel extends StreamChannel<InputStream> implements ReadableByteChannel {
  static {
    ReadableByteChannel.mark(this);
  }

  /** After the first bytes, it goes on only while the stream would not block. */
  read(target: ByteBuffer | null): int {
    const stream = this.whileOpen();
    const buffer = nonNull(target);
    const chunk = new Int8Array(Math.min(buffer.remaining(), CHUNK));
    let total = 0;
    while (buffer.hasRemaining() && (total === 0 || stream.available() > 0)) {
      const count = stream.readRange(chunk, 0, Math.min(buffer.remaining(), CHUNK));
      if (count < 0) return total || -1;
      buffer.put(chunk, 0, count);
      total += count;
    }
    return total;
  }
}

export class OutputChannel extends StreamChannel<OutputStream> implements WritableByteChannel {
  static {
    WritableByteChannel.mark(this);
  }

  write(source: ByteBuffer | null): int {
    const stream = this.whileOpen();
    const buffer = nonNull(source);
    const total = buffer.remaining();
    const chunk = new Int8Array(Math.min(total, CHUNK));
    while (buffer.hasRemaining()) {
      const count = Math.min(buffer.remaining(), CHUNK);
      buffer.get(chunk, 0, count);
      stream.writeRange(chunk, 0, count);
    }
    return total;
  }
}
