import type { int } from "../primitives";

/** The zero of each run of ten decimal digits between ASCII and U+FFFF. */
const ZEROS =
  "\u0660\u06f0\u07c0\u0966\u09e6\u0a66\u0ae6\u0b66\u0be6\u0c66\u0ce6\u0d66\u0de6\u0e50\u0ed0\u0f20\u1040\u1090" +
  "\u17e0\u1810\u1946\u19d0\u1a80\u1a90\u1b50\u1bb0\u1c40\u1c50\ua620\ua8d0\ua900\ua9d0\ua9f0\uaa50\uabf0";

/** The full-width forms repeat ASCII at this distance. */
const FULL_WIDTH_OFFSET = 0xfee0;

/** Too large for any radix, so that one comparison rejects both a non-digit and a digit out of range. */
const NO_DIGIT = 99;

/** The value of a UTF-16 unit as a digit, from 0 to 35, or something larger if it is none. */
export function digitValue(unit: number): int {
  if (unit >= 48 && unit <= 57) return unit - 48;
  const lowerCase = unit | 32;
  if (lowerCase >= 97 && lowerCase <= 122) return lowerCase - 87;
  if (unit > 0xff00) return digitValue(unit - FULL_WIDTH_OFFSET);
  for (const zero of ZEROS) {
    const value = unit - zero.charCodeAt(0);
    if (value >= 0 && value < 10) return value;
  }
  return NO_DIGIT;
}
