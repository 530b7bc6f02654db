// What the streams that compress and decompress share.
import type { int, long } from "../../../primitives";
import { isOutside, required } from "../../io/bounds";
import { IOException } from "../../io/exceptions";
import type { InputStream } from "../../io/InputStream";
import { IndexOutOfBoundsException } from "../../lang/exceptions";
import { IllegalArgumentException } from "../../lang/Throwable";
import { DataFormatException, ZipException } from "./exceptions";

export const BUFFER_SIZE = 512;

export function checkOpen(isClosed: boolean): void {
  if (isClosed) throw new IOException("Stream closed");
}

export function newBuffer(size: int, message: string): Int8Array {
  if (size <= 0) throw new IllegalArgumentException(message);
  return new Int8Array(size);
}

/** @param use What the bytes are for, which Java names if they are null. */
export function checkBufferFor(
  use: string,
  bytes: Int8Array | null,
  offset: int,
  count: int,
): asserts bytes is Int8Array {
  if (isOutside(offset, count, required(bytes, `Null buffer for ${use}`).length)) throw new IndexOutOfBoundsException();
}

export function readOneOf(source: InputStream): int {
  const single = new Int8Array(1);
  return source.readRange(single, 0, 1) === -1 ? -1 : single[0] & 0xff;
}

/** Skips by reading, and calls `atEnd` if the stream ends first. */
export function skipIn(source: InputStream, count: long, checkState: () => void, atEnd?: () => void): long {
  if (count < 0n) throw new IllegalArgumentException("negative skip length");
  checkState();
  const [scratch, wanted] = [new Int8Array(BUFFER_SIZE), Math.min(Number(count), 0x7fffffff)];
  let done = 0;
  while (done < wanted) {
    const size = source.readRange(scratch, 0, Math.min(wanted - done, scratch.length));
    if (size < 0) {
      atEnd?.();
      break;
    }
    done += size;
  }
  return BigInt(done);
}

/** A stream reports damaged data as an `IOException`. */
export function inflating<T>(action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw thrown instanceof DataFormatException ? new ZipException(thrown.getMessage()) : thrown;
  }
}
