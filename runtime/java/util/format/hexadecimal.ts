import { toDyadic } from "../../../numbers/dyadic";
import { DOUBLE } from "../../../numbers/floatBits";
import { floatToHexString } from "../../../numbers/floatText";

/** What follows `0x` in `%a`, without trailing zeros. To be rounded, a subnormal value is normalised first. */
export function hexadecimal(magnitude: number, places: number | undefined): string {
  if (places === undefined || places >= 13 || magnitude === 0) return floatToHexString(magnitude, DOUBLE).slice(2);
  const { significand, exponent } = toDyadic(magnitude);
  const width = significand.toString(2).length;
  // Adding and taking away a power of two rounds to even at the place that it leaves last.
  const shifter = 2 ** (52 - 4 * places);
  const fraction = Number(significand) / 2 ** (width - 1) - 1;
  const [digits, carry] = floatToHexString(1 + (fraction + shifter - shifter), DOUBLE)
    .slice(2)
    .split("p");
  return `${digits}p${exponent + width - 1 + +carry}`;
}
