// `java.nio.channels.Channels`.
import type { int } from "../../../primitives";
import { required } from "../../io/bounds";
import { FileInputStream } from "../../io/FileInputStream";
import { FileOutputStream } from "../../io/FileOutputStream";
import { InputStream } from "../../io/InputStream";
import { InputStreamReader } from "../../io/InputStreamReader";
import type { OutputStream } from "../../io/OutputStream";
import { OutputStreamWriter } from "../../io/OutputStreamWriter";
import type { Reader } from "../../io/Reader";
import type { Writer } from "../../io/Writer";
import { Charset } from "../charset/Charset";
import type { CharsetDecoder } from "../charset/CharsetDecoder";
import type { CharsetEncoder } from "../charset/CharsetEncoder";
import { ChannelInput, ChannelOutput, InputChannel, OutputChannel } from "./adapters";
import type { ReadableByteChannel, WritableByteChannel } from "./interfaces";

export function newInputStream(channel: ReadableByteChannel | null): InputStream {
  return new ChannelInput(required(channel, "ch"));
}

export function newOutputStream(channel: WritableByteChannel | null): OutputStream {
  return new ChannelOutput(required(channel, "ch"));
}

/** A file's stream gives its own channel, unless it is of a subclass. */
export function newChannel(stream: InputStream | null): ReadableByteChannel;
export function newChannel(stream: OutputStream | null): WritableByteChannel;
export function newChannel(source: InputStream | OutputStream | null): ReadableByteChannel | WritableByteChannel {
  const stream = required(source, "in");
  if (stream.constructor === FileInputStream || stream.constructor === FileOutputStream) {
    return (stream as FileInputStream | FileOutputStream).getChannel();
  }
  return stream instanceof InputStream ? new InputChannel(stream) : new OutputChannel(stream);
}

/** Unlike an `InputStreamReader` with a charset, it throws for bytes that are no text. */
export function newReader(channel: ReadableByteChannel | null, charsetName: string | null): Reader;
export function newReader(channel: ReadableByteChannel | null, charset: Charset | null): Reader;
export function newReader(channel: ReadableByteChannel | null, decoder: CharsetDecoder | null, capacity: int): Reader;
export function newReader(
  channel: ReadableByteChannel | null,
  coding: string | Charset | CharsetDecoder | null,
): Reader {
  const chosen = typeof coding === "string" ? Charset.forName(coding) : required(coding, "charset");
  return new InputStreamReader(
    newInputStream(channel),
    chosen instanceof Charset ? chosen.newDecoder() : chosen.reset(),
  );
}

/** Unlike an `OutputStreamWriter` with a charset, it throws for text that cannot be encoded. */
export function newWriter(channel: WritableByteChannel | null, charsetName: string | null): Writer;
export function newWriter(channel: WritableByteChannel | null, charset: Charset | null): Writer;
export function newWriter(channel: WritableByteChannel | null, encoder: CharsetEncoder | null, capacity: int): Writer;
export function newWriter(
  channel: WritableByteChannel | null,
  coding: string | Charset | CharsetEncoder | null,
): Writer {
  const chosen = typeof coding === "string" ? Charset.forName(coding) : required(coding, "charset");
  return new OutputStreamWriter(
    newOutputStream(channel),
    chosen instanceof Charset ? chosen.newEncoder() : chosen.reset(),
  );
}
