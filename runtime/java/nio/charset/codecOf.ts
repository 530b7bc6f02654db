import { UnsupportedEncodingException } from "../../io/exceptions";
import { nonNull } from "../../lang/nonNull";
import type { Charset } from "./Charset";
import type { Codec } from "./codec";
import { knownCharset } from "./registry";
import { standardCodec } from "./standardCodecs";
import { utf8 } from "./utf8";

/** The codec for the charset argument of a `String` method: a charset, its name, or none for UTF-8. */
export function codecOf(charset: Charset | string | null | undefined): Codec {
  if (charset === undefined) return utf8;
  if (typeof charset !== "string") return nonNull(charset)["~codec"];
  const codec = standardCodec(charset) ?? knownCharset(charset)?.codec();
  if (!codec) throw new UnsupportedEncodingException(charset);
  return codec;
}
