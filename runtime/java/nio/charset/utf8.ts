import { replaceLoneSurrogates } from "../../../unicode/utf16";
import { isSurrogate } from "../../lang/strings/codeUnits";
import { INCOMPLETE, MALFORMED, type Step, step, StepCodec } from "./codec";

/** How many bytes must follow this one, which is not ASCII; 0 if it starts no sequence. */
function trailingCount(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
}

/** From this length on, the engine's own coders are quicker. They agree with Java on what is well-formed. */
const longInput = 128;

class Utf8 extends StepCodec {
  readonly maxBytes = 3;

  /** Each longest prefix of a well-formed sequence is one fault, and so is an encoded surrogate (ED A0..BF xx). */
  read(bytes: Int8Array, at: number, end: number): Step {
    const lead = bytes[at] & 0xff;
    if (lead < 0x80) return step(lead, 1);
    const trailing = trailingCount(lead);
    let codePoint = lead & (0x3f >> trailing);
    let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let highest = lead === 0xf4 ? 0x8f : 0xbf;
    for (let length = 1; length <= trailing; length++) {
      if (at + length === end) return INCOMPLETE;
      const next = bytes[at + length] & 0xff;
      if (next < lowest || next > highest) return step(MALFORMED, length);
      codePoint = (codePoint << 6) | (next & 0x3f);
      lowest = 0x80;
      highest = 0xbf;
    }
    return step(trailing === 0 || isSurrogate(codePoint) ? MALFORMED : codePoint, trailing + 1);
  }

  override roomToRead(bytes: Int8Array, at: number, end: number): number {
    const trailing = trailingCount((bytes[at] & 0xf8) === 0xf0 ? 0xf0 : bytes[at] & 0xff);
    return at + trailing < end ? (trailing + 1) >> 1 : 0;
  }

  write(codePoint: number, bytes: Int8Array, at: number): number {
    const trailing = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    bytes[at] = trailing === 0 ? codePoint : (0xff80 >> trailing) | (codePoint >> (6 * trailing));
    for (let i = 1; i <= trailing; i++) bytes[at + i] = 0x80 | ((codePoint >> (6 * (trailing - i))) & 0x3f);
    return trailing + 1;
  }

  override encode(text: string): Int8Array {
    if (text.length < longInput || typeof TextEncoder === "undefined") return super.encode(text);
    return new Int8Array(new TextEncoder().encode(replaceLoneSurrogates(text, "?")));
  }

  override decode(bytes: Int8Array): string {
    if (bytes.length < longInput || typeof TextDecoder === "undefined") return super.decode(bytes);
    const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    return text.includes("\ufffd") ? super.decode(bytes) : text;
  }
}

export const utf8: StepCodec = /* @__PURE__ */ new Utf8();
