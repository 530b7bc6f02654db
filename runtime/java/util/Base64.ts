// `java.util.Base64`, as a module so that a bundle holds only the members it uses.
import type { int } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { basicAlphabet, PADDING, urlAlphabet } from "./base64/alphabets";
import { Decoder } from "./base64/Decoder";
import { Encoder } from "./base64/Encoder";

export { Decoder, Encoder };

const basicEncoder = /* @__PURE__ */ new Encoder(basicAlphabet);
const urlEncoder = /* @__PURE__ */ new Encoder(urlAlphabet);
const mimeEncoder = /* @__PURE__ */ new Encoder(basicAlphabet, 76, /* @__PURE__ */ Int8Array.of(13, 10));
const basicDecoder = /* @__PURE__ */ new Decoder(basicAlphabet, false);
const urlDecoder = /* @__PURE__ */ new Decoder(urlAlphabet, false);
const mimeDecoder = /* @__PURE__ */ new Decoder(basicAlphabet, true);

export function getEncoder(): Encoder {
  return basicEncoder;
}

export function getUrlEncoder(): Encoder {
  return urlEncoder;
}

/** Breaks lines, by default after 76 digits with CR LF. */
export function getMimeEncoder(): Encoder;
export function getMimeEncoder(lineLength: int, separator: Int8Array | null): Encoder;
export function getMimeEncoder(lineLength?: int, separator?: Int8Array | null): Encoder {
  if (lineLength === undefined) return mimeEncoder;
  const digit = nonNull(separator).find((value) => value === PADDING || basicAlphabet.values[value & 0xff] >= 0);
  if (digit) throw new IllegalArgumentException(`Illegal base64 line separator character 0x${digit.toString(16)}`);
  return lineLength < 4 ? basicEncoder : new Encoder(basicAlphabet, lineLength & ~3, separator!);
}

export function getDecoder(): Decoder {
  return basicDecoder;
}

export function getUrlDecoder(): Decoder {
  return urlDecoder;
}

/** Skips whatever is no digit. */
export function getMimeDecoder(): Decoder {
  return mimeDecoder;
}
