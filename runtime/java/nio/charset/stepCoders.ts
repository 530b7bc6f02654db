// The decoder and the encoder of every charset that the runtime knows.
import type { char, int } from "../../../primitives";
import { isHighSurrogate, isLowSurrogate } from "../../../unicode/utf16";
import type { CharSequence } from "../../lang/CharSequence";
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
    const [bytes, start] = input["~bytes"]();
    const end = start + input.remaining();
    let at = start;
    let room = output.remaining();
    try {
      if (!this.current) {
        const opened = this.codec.open(bytes, at, end);
        if (!opened) return CoderResult.UNDERFLOW;
        this.current = opened[0];
        at += opened[1];
      }
      for (let next; at < end && (next = this.current.read(bytes, at, end)) !== INCOMPLETE; at += next & 7) {
        const outcome = next >> 3;
        if (outcome === MALFORMED) return CoderResult.malformedForLength(next & 7);
        if (outcome === UNMAPPABLE) return CoderResult.unmappableForLength(next & 7);
        if ((room -= outcome > 0xffff ? 2 : 1) < 0) return CoderResult.OVERFLOW;
        if (outcome > 0xffff) output.put(0xd7c0 + (outcome >> 10)).put(0xdc00 + (outcome & 0x3ff));
        else output.put(outcome);
      }
      return CoderResult.UNDERFLOW;
    } finally {
      input.position(input.position() + at - start);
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

  override canEncode(source: char | CharSequence | null): boolean {
    if (typeof source === "number" && !this.charset().name().includes("UTF-32"))
      return !isSurrogate(source) && this.codec.write(source, scratch, 0) > 0;
    return super.canEncode(source as char);
  }

  protected encodeLoop(input: CharBuffer, output: ByteBuffer): CoderResult {
    const end = input.limit();
    let at = input.position();
    nonNull(output);
    try {
      if (this.owesMark && at < end && !send(this.codec.write(0xfeff, scratch, 0), output)) return CoderResult.OVERFLOW;
      this.owesMark &&= at === end;
      while (at < end) {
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
