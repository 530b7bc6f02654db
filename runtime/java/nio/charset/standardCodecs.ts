import type { StepCodec } from "./codec";
import { DirectCodec } from "./singleByte";
import { MarkedCodec, WideCodec } from "./utf16";
import { utf8 } from "./utf8";

/** The codecs of the six charsets that every Java platform has. */
export const standardCodecs = {
  "UTF-8": utf8,
  "ISO-8859-1": /* @__PURE__ */ new DirectCodec(0xff),
  "US-ASCII": /* @__PURE__ */ new DirectCodec(0x7f),
  "UTF-16": /* @__PURE__ */ new MarkedCodec(2, false, { swaps: true, writes: true }),
  "UTF-16BE": /* @__PURE__ */ new WideCodec(2, false),
  "UTF-16LE": /* @__PURE__ */ new WideCodec(2, true),
};

export function standardCodec(canonicalName: string): StepCodec | undefined {
  return Object.hasOwn(standardCodecs, canonicalName) ? standardCodecs[canonicalName as "UTF-8"] : undefined;
}
