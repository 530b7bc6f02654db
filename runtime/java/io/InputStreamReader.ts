import type { int } from "../../primitives";
import { ByteBuffer } from "../nio/ByteBuffer";
import { CharBuffer } from "../nio/CharBuffer";
import { type Charset, charsetOf, historicalNameOf } from "../nio/charset/Charset";
import { CharsetDecoder } from "../nio/charset/CharsetDecoder";
import { replacing } from "../nio/charset/Coder";
import { checkRangeBrieflyIn } from "./bounds";
import { whileOpen } from "./closing";
import { IOException } from "./exceptions";
import type { InputStream } from "./InputStream";
import { Reader } from "./Reader";

function decoderOf(encoding: string | Charset | CharsetDecoder | null | undefined): CharsetDecoder {
  return encoding instanceof CharsetDecoder ? encoding : replacing(charsetOf(encoding).newDecoder());
}

/** Decodes a stream of bytes, by default as UTF-8. */
export class InputStreamReader extends Reader {
  protected static override readonly "~name": string = "java.io.InputStreamReader";

  /** Null once closed. */
  #source: InputStream | null;
  readonly #decoder: CharsetDecoder;
  readonly #bytes = ByteBuffer.allocate(8192).flip();
  /** A single char is decoded with the next, since the two may be a surrogate pair. */
  readonly #pair = new Uint16Array(2);
  #spare = -1;

  constructor(source: InputStream | null);
  constructor(source: InputStream | null, charsetName: string | null);
  constructor(source: InputStream | null, charset: Charset | null);
  constructor(source: InputStream | null, decoder: CharsetDecoder | null);
  constructor(source: InputStream | null, encoding?: string | Charset | CharsetDecoder | null) {
    super(source);
    this.#source = source;
    this.#decoder = decoderOf(encoding);
  }

  /** The charset's historical name, such as `UTF8`; null once closed. */
  getEncoding(): string | null {
    return this.#source && historicalNameOf(this.#decoder.charset());
  }

  override readOne(): int {
    const spare = this.#spare;
    this.#spare = -1;
    if (spare >= 0) return spare;
    whileOpen(this.#source);
    const size = this.#decode(this.#pair, 0, 2);
    if (size === 2) this.#spare = this.#pair[1];
    return size > 0 ? this.#pair[0] : -1;
  }

  override readRange(chars: Uint16Array | null, offset: int, count: int): int {
    whileOpen(this.#source);
    checkRangeBrieflyIn(chars, offset, count);
    let done = 0;
    if (count > 0 && this.#spare >= 0) {
      chars[offset + done++] = InputStreamReader.prototype.readOne.call(this);
      if (!this.#hasBytes()) return 1;
    }
    if (count - done > 1) return done + this.#decode(chars, offset + done, count - done) || -1;
    if (count === done) return done;
    const unit = InputStreamReader.prototype.readOne.call(this);
    if (unit < 0) return done || -1;
    chars[offset + done] = unit;
    return count;
  }

  /** Waits for bytes only while it has no char to give. */
  #decode(chars: Uint16Array, offset: int, count: int): int {
    const target = CharBuffer.wrap(chars, offset, count);
    for (let isEnd = false; ;) {
      const result = this.#decoder.decode(this.#bytes, target, isEnd);
      if (result.isError()) result.throwException();
      const size = target.position() - offset;
      if (isEnd) this.#decoder.reset();
      if (isEnd || result.isOverflow() || (size > 0 && !this.#isSourceReady())) return size;
      isEnd = !this.#refill();
      if (isEnd && size === 0 && !this.#bytes.hasRemaining()) return 0;
    }
  }

  #refill(): boolean {
    const bytes = this.#bytes.compact();
    try {
      const size = this.#source!.readRange(bytes.array(), bytes.position(), bytes.remaining());
      if (size === 0) throw new IOException("Underlying input stream returned zero bytes");
      if (size > 0) bytes.position(bytes.position() + size);
      return size > 0;
    } finally {
      bytes.flip();
    }
  }

  #isSourceReady(): boolean {
    try {
      return this.#source!.available() > 0;
    } catch (thrown) {
      if (thrown instanceof IOException) return false;
      throw thrown;
    }
  }

  #hasBytes(): boolean {
    return this.#bytes.hasRemaining() || this.#isSourceReady();
  }

  override ready(): boolean {
    whileOpen(this.#source);
    return this.#spare >= 0 || this.#hasBytes();
  }

  override close(): void {
    const source = this.#source;
    this.#source = null;
    source?.close();
  }
}
