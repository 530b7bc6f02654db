// Text is UTF-8 unless a charset is given, and what is malformed throws.
import type { int, long } from "../../../../primitives";
import { BufferedReader } from "../../../io/BufferedReader";
import { BufferedWriter } from "../../../io/BufferedWriter";
import { using } from "../../../io/closing";
import { InputStreamReader } from "../../../io/InputStreamReader";
import { OutputStreamWriter } from "../../../io/OutputStreamWriter";
import { type CharSequence, textOf } from "../../../lang/CharSequence";
import type { Iterable } from "../../../lang/Iterable";
import { nonNull } from "../../../lang/nonNull";
import { ArrayList } from "../../../util/ArrayList";
import type { List } from "../../../util/Collection";
import type { Stream } from "../../../util/stream/Stream";
import { ByteBuffer } from "../../ByteBuffer";
import { CharBuffer } from "../../CharBuffer";
import { Charset, charsetOf } from "../../charset/Charset";
import { MalformedInputException, UnmappableCharacterException } from "../../charset/codingExceptions";
import type { OpenOption } from "../options";
import type { Path } from "../Path";
import { isSameFile } from "./queries";
import { newInputStream, newOutputStream } from "./streams";

/** Splits a charset from the start of the options. */
function charsetAndOptions(rest: (Charset | OpenOption | null)[]): [Charset, OpenOption[]] {
  const hasCharset = rest[0] instanceof Charset || rest[0] === null;
  return [charsetOf(hasCharset ? (rest[0] as Charset) : undefined), rest.slice(hasCharset ? 1 : 0) as OpenOption[]];
}

export function readAllBytes(path: Path | null): Int8Array {
  return using(newInputStream(path), (stream) => stream.readAllBytes());
}

/** For malformed UTF-8, `readString` reports the length that the first byte announces, if so many are there. */
function wholeSequence(bytes: ByteBuffer, validLength: int): int {
  const left = bytes.remaining();
  const announced = Math.clz32(~bytes.get() << 24);
  if (announced !== 3 && announced !== 4) return 1;
  return left >= announced ? announced : announced === 3 && left === 2 && validLength === 1 ? 2 : 1;
}

export function readString(path: Path | null): string;
export function readString(path: Path | null, charset: Charset | null): string;
export function readString(path: Path | null, charset?: Charset | null): string {
  const decoder = charsetOf(charset).newDecoder();
  const bytes = ByteBuffer.wrap(readAllBytes(path));
  try {
    return decoder.decode(bytes).toString();
  } catch (thrown) {
    if (!(thrown instanceof MalformedInputException) || decoder.charset().name() !== "UTF-8") throw thrown;
    throw new MalformedInputException(wholeSequence(bytes, thrown.getInputLength()));
  }
}

export function newBufferedReader(path: Path | null): BufferedReader;
export function newBufferedReader(path: Path | null, charset: Charset | null): BufferedReader;
export function newBufferedReader(path: Path | null, charset?: Charset | null): BufferedReader {
  const decoder = charsetOf(charset).newDecoder();
  return new BufferedReader(new InputStreamReader(newInputStream(path), decoder));
}

/** Closing the stream closes the file. */
export function lines(path: Path | null): Stream<string>;
export function lines(path: Path | null, charset: Charset | null): Stream<string>;
export function lines(path: Path | null, charset?: Charset | null): Stream<string> {
  const reader = newBufferedReader(path, charsetOf(charset));
  return reader.lines().onClose(() => reader.close());
}

export function readAllLines(path: Path | null): List<string>;
export function readAllLines(path: Path | null, charset: Charset | null): List<string>;
export function readAllLines(path: Path | null, charset?: Charset | null): List<string> {
  return using(newBufferedReader(path, charsetOf(charset)), (reader) => {
    const lines = new ArrayList<string>();
    for (let line; (line = reader.readLine()) !== null;) lines.addOne(line);
    return lines;
  });
}

export function newBufferedWriter(path: Path | null, ...options: OpenOption[]): BufferedWriter;
export function newBufferedWriter(path: Path | null, charset: Charset | null, ...options: OpenOption[]): BufferedWriter;
export function newBufferedWriter(path: Path | null, ...rest: (Charset | OpenOption | null)[]): BufferedWriter {
  const [charset, options] = charsetAndOptions(rest);
  return new BufferedWriter(new OutputStreamWriter(newOutputStream(path, ...options), charset.newEncoder()));
}

type Lines = Iterable<CharSequence | null> | null;

/** Writes bytes, or lines with LF after each. */
export function write(path: Path | null, bytes: Int8Array | null, ...options: OpenOption[]): Path;
export function write(path: Path | null, lines: Lines, ...options: OpenOption[]): Path;
export function write(path: Path | null, lines: Lines, charset: Charset | null, ...options: OpenOption[]): Path;
export function write(path: Path | null, content: Int8Array | Lines, ...rest: (Charset | OpenOption | null)[]): Path {
  const [charset, options] = charsetAndOptions(rest);
  const source = nonNull(content);
  if (source instanceof Int8Array) using(newOutputStream(path, ...options), (stream) => stream.writeAll(source));
  else {
    using(newBufferedWriter(path, charset, ...options), (writer) => {
      for (const line of source) {
        writer.appendText(line);
        writer.newLine();
      }
    });
  }
  return path!;
}

export function writeString(path: Path | null, text: CharSequence | null, ...options: OpenOption[]): Path;
export function writeString(
  path: Path | null,
  text: CharSequence | null,
  charset: Charset | null,
  ...options: OpenOption[]
): Path;
export function writeString(
  path: Path | null,
  text: CharSequence | null,
  ...rest: (Charset | OpenOption | null)[]
): Path {
  const [charset, options] = charsetAndOptions(rest);
  const [encoder, chars] = [charset.newEncoder(), CharBuffer.wrap(textOf(text))];
  // For these two charsets, Java tells no fault from another.
  if (/^(UTF-8|ISO-8859-1)$/.test(charset.name()) && !encoder.canEncodeText(chars))
    throw new UnmappableCharacterException(1);
  const bytes = encoder.encode(chars);
  return write(path, bytes.array().subarray(0, bytes.limit()), ...options);
}

/** The first position at which two files differ; -1 if they do not. */
export function mismatch(path: Path | null, other: Path | null): long {
  if (isSameFile(path, other)) return -1n;
  return BigInt(ByteBuffer.wrap(readAllBytes(path)).mismatch(ByteBuffer.wrap(readAllBytes(other))));
}
