// The decoder and the encoder of every charset that the runtime knows.
import type { char, int } from "../../../primitives";
import { isHighSurrogate, isLowSurrogate } from "../../../unicode/utf16";
import { nonNull } from "../../lang/nonNull";
import { isSurrogate } from "../../lang/strings/codeUnits";
import type { ByteBuffer } from "../ByteBuffer";
import type { CharBuffer } from "../CharBuffer";
import type { Charset } from "./Charset";
import { CharsetDecoder } from "./CharsetDecoder";
import { CharsetEncoder } from "./CharsetEncoder";
import { INCOMPLETE, MALFORMED, type StepCodec, UNMAPPABLE } from "./codec";
import { CoderResult } from "./CoderResult";
import type { CharsetFacts } from "./registry";

export class StepDecoder extends CharsetDecoder {
  /** Undefined until the start of the input has told its byte order. */
  private current: StepCodec | undefined;

  constructor(
    charset: Charset,
    private readonly codec: StepCodec,
    { sizes }: CharsetFacts,
  ) {
    super(charset, sizes[2], sizes[3]);
  }

  protected override implReset(): void {
    this.current = undefined;
  }

  protected decodeLoop(input: ByteBuffer, output: CharBuffer): CoderResult {
    const [bytes, start] = nonNull(input)["~bytes"]();
    const end = start + input.remaining();
    let at = start;
    const units = nonNull(output).hasArray()
      ? output.array()
      : new Uint16Array(Math.min(output.remaining(), 2 * input.remaining()));
    const first = output.hasArray() ? output.arrayOffset() + output.position() : 0;
    const last = first + output.remaining();
    let to = first;
    try {
      if (!this.current) {
        const opened = this.codec.open(bytes, at, end);
        if (!opened) return CoderResult.UNDERFLOW;
        this.current = opened[0];
        at += opened[1];
      }
      for (let next; at < end; at += next & 7) {
        if (last - to < 2 && last - to < this.current.roomToRead(bytes, at, end)) return CoderResult.OVERFLOW;
        if ((next = this.current.read(bytes, at, end)) === INCOMPLETE) break;
        const outcome = next >> 3;
        if (outcome === MALFORMED) return CoderResult.malformedForLength(next & 7);
        if (outcome === UNMAPPABLE) return CoderResult.unmappableForLength(next & 7);
        if (to + (outcome > 0xffff ? 2 : 1) > last) return CoderResult.OVERFLOW;
        if (outcome > 0xffff) units[to++] = 0xd7c0 + (outcome >> 10);
        units[to++] = outcome > 0xffff ? 0xdc00 + (outcome & 0x3ff) : outcome;
      }
      return CoderResult.UNDERFLOW;
    } finally {
      input.position(input.position() + at - start);
      if (output.hasArray()) output.position(output.position() + to - first);
      else if (to > 0) output.put(units, 0, to);
    }
  }
}

const scratch = /* @__PURE__ */ new Int8Array(4);

export class StepEncoder extends CharsetEncoder {
  private owesMark = false;

  constructor(
    charset: Charset,
    private readonly codec: StepCodec,
    { sizes }: CharsetFacts,
  ) {
    super(charset, Math.fround(sizes[0]), sizes[1], scratch.slice(0, codec.write(codec.substitute(), scratch, 0)));
    this.implReset();
  }

  protected override implReset(): void {
    this.owesMark = this.codec.unmarked !== undefined;
  }

  override canEncodeChar(unit: char): boolean {
    if (this.charset().name().includes("UTF-32")) return super.canEncodeChar(unit);
    return !isSurrogate(unit) && this.codec.write(unit, scratch, 0) > 0;
  }

  protected encodeLoop(input: CharBuffer, output: ByteBuffer): CoderResult {
    const end = nonNull(input).limit();
    let at = input.position();
    const leastRoom = nonNull(output).hasArray() && input.hasArray() ? this.codec.roomToWrite() : 0;
    try {
      if (this.owesMark && at < end && !send(this.codec.write(0xfeff, scratch, 0), output)) return CoderResult.OVERFLOW;
      this.owesMark &&= at === end;
      while (at < end) {
        if (output.remaining() < leastRoom) return CoderResult.OVERFLOW;
        let codePoint: number = input.get(at);
        if (isSurrogate(codePoint)) {
          if (isHighSurrogate(codePoint) && at + 1 === end) break;
          if (isLowSurrogate(codePoint) || !isLowSurrogate(input.get(at + 1))) return CoderResult.malformedForLength(1);
          codePoint = ((codePoint - 0xd7c0) << 10) + (input.get(at + 1) & 0x3ff);
        }
        const length = codePoint > 0xffff ? 2 : 1;
        const size = this.codec.write(codePoint, scratch, 0);
        if (size === 0) return CoderResult.unmappableForLength(length);
        if (!send(size, output)) return CoderResult.OVERFLOW;
        at += length;
      }
      return CoderResult.UNDERFLOW;
    } finally {
      input.position(at);
    }
  }
}

/** False if the bytes do not fit. */
function send(size: int, output: ByteBuffer): boolean {
  if (size > output.remaining()) return false;
  for (let i = 0; i < size; i++) output.put(scratch[i]);
  return true;
}
