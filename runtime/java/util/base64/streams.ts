import type { int } from "../../../primitives";
import { checkRangeIn, isOutside } from "../../io/bounds";
import { copyElements } from "../../io/elements";
import { IOException } from "../../io/exceptions";
import { FilterOutputStream } from "../../io/FilterOutputStream";
import { InputStream } from "../../io/InputStream";
import type { OutputStream } from "../../io/OutputStream";
import { ArrayIndexOutOfBoundsException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { type Alphabet, PADDING } from "./alphabets";
import type { Encoder } from "./Encoder";

function checkOpen(isClosed: boolean): void {
  if (isClosed) throw new IOException("Stream is closed");
}

export class EncodingStream extends FilterOutputStream {
  protected static override readonly "~name": string = "java.util.Base64$EncOutputStream";

  /** Up to two bytes that wait for the rest of their group. */
  private held = new Int8Array(0);
  private column = 0;
  private isClosed = false;

  constructor(
    target: OutputStream,
    private readonly encoder: Encoder,
    private readonly lineLength: number,
  ) {
    super(target);
  }

  private send(bytes: Int8Array): void {
    if (bytes.length === 0) return;
    this.out.writeAll(this.encoder["~encode"](bytes, this.column));
    this.column = ((this.column + (bytes.length / 3) * 4 - 1) % this.lineLength) + 1;
  }

  override writeOne(value: int): void {
    this.writeRange(Int8Array.of(value), 0, 1);
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    checkOpen(this.isClosed);
    if (isOutside(offset, count, nonNull(bytes).length)) throw new ArrayIndexOutOfBoundsException();
    const all = new Int8Array(this.held.length + count);
    all.set(this.held);
    copyElements(bytes!, offset, all, this.held.length, count);
    const whole = all.length - (all.length % 3);
    this.held = all.slice(whole);
    this.send(all.subarray(0, whole));
  }

  override close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.send(this.held);
    this.out.close();
  }
}

export class DecodingStream extends InputStream {
  protected static override readonly "~name": string = "java.util.Base64$DecInputStream";

  /** The digits of the group being read, and the bytes of the last that are still to give. */
  private digits: int[] = [];
  private ready: int[] = [];
  private hasEnded = false;
  private isClosed = false;

  constructor(
    private readonly source: InputStream,
    private readonly alphabet: Alphabet,
    private readonly isMime: boolean,
  ) {
    super();
  }

  private readDigit(): void {
    const digit = this.source.readOne();
    const count = this.digits.length;
    this.hasEnded = digit === -1 || digit === PADDING;
    if (digit === -1) {
      if (count === 1) throw new IOException("Base64 stream has one un-decoded dangling byte.");
    } else if (digit === PADDING) {
      if (count < 2 || (count === 2 && this.source.readOne() !== PADDING))
        throw new IOException(`Illegal base64 ending sequence:${24 - 6 * count}`);
    } else {
      const value = this.alphabet.values[digit];
      if (value < 0 && !this.isMime) throw new IOException(`Illegal base64 character 0x${digit.toString(16)}`);
      if (value < 0 || this.digits.push(value) < 4) return;
    }
    const group = this.digits.reduce((bits, value, i) => bits | (value << (18 - 6 * i)), 0);
    this.ready = this.digits
      .splice(0)
      .slice(1)
      .map((_, i) => group >> (16 - 8 * i));
  }

  override readOne(): int {
    const one = new Int8Array(1);
    return this.readRange(one, 0, 1) === -1 ? -1 : one[0] & 0xff;
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    checkOpen(this.isClosed);
    checkRangeIn(bytes, offset, count);
    let done = 0;
    while (done < count && (this.ready.length > 0 || !this.hasEnded)) {
      if (this.ready.length > 0) bytes[offset + done++] = this.ready.shift()!;
      else this.readDigit();
    }
    return count && (done || -1);
  }

  override available(): int {
    checkOpen(this.isClosed);
    return this.source.available();
  }

  override close(): void {
    if (!this.isClosed) this.source.close();
    this.isClosed = true;
  }
}
