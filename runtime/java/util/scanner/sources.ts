import { File } from "../../io/File";
import { FileInputStream } from "../../io/FileInputStream";
import { InputStream } from "../../io/InputStream";
import { InputStreamReader } from "../../io/InputStreamReader";
import { StringReader } from "../../io/StringReader";
import { Readable } from "../../lang/Readable";
import { IllegalArgumentException, NullPointerException, type Throwable } from "../../lang/Throwable";
import { ChannelInput } from "../../nio/channels/adapters";
import { ReadableByteChannel } from "../../nio/channels/interfaces";
import { CharBuffer } from "../../nio/CharBuffer";
import { Charset, charsetOf } from "../../nio/charset/Charset";
import { newInputStream } from "../../nio/file/files/streams";
import type { Path } from "../../nio/file/Path";
import type { Source } from "./Input";

export type Origin = Readable | InputStream | File | Path | ReadableByteChannel | string | null;

function charsetFor(origin: Origin, encoding: Charset | string | null | undefined): Charset {
  if (typeof encoding !== "string") return charsetOf(encoding);
  try {
    return Charset.forName(encoding);
  } catch (thrown) {
    throw origin instanceof File || origin instanceof ReadableByteChannel
      ? new IllegalArgumentException(encoding)
      : new IllegalArgumentException(thrown as Throwable);
  }
}

export function readableOf(origin: Origin, encoding?: Charset | string | null): Readable {
  if (origin === null) throw new NullPointerException("source");
  if (typeof origin === "string") return new StringReader(origin);
  if (origin instanceof Readable) return origin;
  const charset = charsetFor(origin, encoding);
  if (origin instanceof InputStream) return new InputStreamReader(origin, charset);
  // Bytes of a `File` or a channel that are no text end the input; those of a stream or a `Path` are replaced.
  if (origin instanceof File) return new InputStreamReader(new FileInputStream(origin), charset.newDecoder());
  if (origin instanceof ReadableByteChannel)
    return new InputStreamReader(new ChannelInput(origin), charset.newDecoder());
  return new InputStreamReader(newInputStream(origin), charset);
}

export function sourceOf(readable: Readable): Source {
  return (count) => {
    const buffer = CharBuffer.allocate(count);
    return readable.readBuffer(buffer) < 0 ? null : buffer.flip().toString();
  };
}
