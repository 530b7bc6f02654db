import { textOfUnits } from "../../lang/strings/codeUnits";
import { type Codec, questionMark, replacementCharacter } from "./codec";

/** The encoding in which each character up to `highest` is the byte of that value. */
export function singleByte(highest: number): Codec {
  return {
    encode(text) {
      const bytes = new Uint8Array(text.length);
      let size = 0;
      for (let i = 0; i < text.length; i++) {
        const codePoint = text.codePointAt(i)!;
        bytes[size++] = codePoint <= highest ? codePoint : questionMark;
        if (codePoint > 0xffff) i++;
      }
      return bytes.subarray(0, size);
    },
    decode(bytes) {
      const units = new Uint16Array(bytes);
      for (let i = 0; i < units.length; i++) if (units[i] > highest) units[i] = replacementCharacter;
      return textOfUnits(units);
    },
  };
}
