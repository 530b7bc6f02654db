import { textOfUnits } from "../../lang/strings/codeUnits";
import { type Codec, questionMark, replacementCharacter } from "./codec";

/** The encoding in which each character up to `highest` is the byte of that value. */
export function singleByte(highest: number): Codec {
  return {
    encode(text) {
      const bytes = new Int8Array(text.length);
      let size = 0;
      for (let i = 0; i < text.length; i++) {
        const codePoint = text.codePointAt(i)!;
        bytes[size++] = codePoint <= highest ? codePoint : questionMark;
        if (codePoint > 0xffff) i++;
      }
      return bytes.slice(0, size);
    },
    decode(bytes) {
      const units = new Uint16Array(bytes.length);
      for (let i = 0; i < units.length; i++) {
        const value = bytes[i] & 0xff;
        units[i] = value <= highest ? value : replacementCharacter;
      }
      return textOfUnits(units);
    },
  };
}
