// The names and comments of entries, as bytes.
import type { int } from "../../../../primitives";
import { IllegalArgumentException } from "../../../lang/Throwable";
import { ByteBuffer } from "../../../nio/ByteBuffer";
import { CharBuffer } from "../../../nio/CharBuffer";
import { type Charset, StandardCharsets } from "../../../nio/charset/Charset";
import { CharacterCodingException, type MalformedInputException } from "../../../nio/charset/codingExceptions";
import { IS_UTF8 } from "./format";

function strictly<T>(charset: Charset, input: { position(): int }, convert: () => T): T {
  try {
    return convert();
  } catch (thrown) {
    if (!(thrown instanceof CharacterCodingException)) throw thrown;
    if (charset !== StandardCharsets.UTF_8) throw new IllegalArgumentException(thrown);
    const length = (thrown as MalformedInputException).getInputLength();
    throw new IllegalArgumentException(`malformed input off : ${input.position()}, length : ${length}`, thrown);
  }
}

/** @throws IllegalArgumentException if the charset cannot hold the text. */
export function encodeName(text: string, charset: Charset): Int8Array {
  const input = CharBuffer.wrap(text);
  const encoded = strictly(charset, input, () => charset.newEncoder().encode(input));
  return encoded.array().slice(0, encoded.limit());
}

/** @throws IllegalArgumentException if the bytes are not of the charset, or of UTF-8 where the flags say that. */
export function decodeName(bytes: Int8Array, flags: int, given: Charset): string {
  const [charset, input] = [flags & IS_UTF8 ? StandardCharsets.UTF_8 : given, ByteBuffer.wrap(bytes)];
  return strictly(charset, input, () => charset.newDecoder().decode(input).toString());
}
