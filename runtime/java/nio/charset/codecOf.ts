import { UnsupportedEncodingException } from "../../io/exceptions";
import { nonNull } from "../../lang/nonNull";
import { type Charset, findCharset } from "./Charset";
import type { Codec } from "./codec";
import { utf8 } from "./utf8";

/** The codec for the charset argument of a `String` method: a charset, its name, or none for UTF-8. */
export function codecOf(charset: Charset | string | null | undefined): Codec {
  if (charset === undefined) return utf8;
  if (typeof charset !== "string") return nonNull(charset).codec;
  const found = findCharset(charset);
  if (!found) throw new UnsupportedEncodingException(charset);
  return found.codec;
}
