import type { Scaled } from "../../math/scaled";
import { type Decimal, decimalOf, fixed, general, scientific } from "./decimal";
import { hexadecimal } from "./hexadecimal";
import { forbidFlags, type Specifier } from "./parse";

function grouped(digits: string): string {
  return digits.replace(/^\d+/, (whole) => {
    const first = whole.length % 3 || 3;
    return whole.slice(0, first) + whole.slice(first).replace(/.../g, ",$&");
  });
}

/** The sign, the radix's prefix, any zeros that fill the width, and the digits. */
function signed({ flags, width = 0 }: Specifier, isNegative: boolean, magnitude: string, radixPrefix = ""): string {
  const digits = flags.includes(",") ? grouped(magnitude) : magnitude;
  const suffix = isNegative && flags.includes("(") ? ")" : "";
  const prefix = (isNegative ? (suffix ? "(" : "-") : (/[+ ]/.exec(flags)?.[0] ?? "")) + radixPrefix;
  return prefix + digits.padStart(flags.includes("0") ? width - prefix.length - suffix.length : 0, "0") + suffix;
}

/** `%d`, `%o` and `%x`. The last two show the two's complement in `bits` bits, or a sign for a `BigInteger`. */
export function formatInteger(specifier: Specifier, value: bigint, bits?: number): string {
  const { conversion, flags } = specifier;
  if (conversion !== "d" && bits) {
    forbidFlags(specifier, "( +");
    value = BigInt.asUintN(bits, value);
  }
  const [radix, prefix] = conversion === "x" ? [16, "0x"] : conversion === "o" ? [8, "0"] : [10, ""];
  return signed(
    specifier,
    value < 0n,
    (value < 0n ? -value : value).toString(radix),
    flags.includes("#") ? prefix : "",
  );
}

function layOut({ conversion, precision = 6 }: Specifier, magnitude: Decimal): string {
  return (conversion === "f" ? fixed : conversion === "e" ? scientific : general)(magnitude, precision);
}

function formatDigits(specifier: Specifier, isNegative: boolean, digits: string): string {
  const forcesPoint = specifier.precision === 0 && specifier.flags.includes("#");
  return signed(specifier, isNegative, forcesPoint ? digits.replace(/^\d+/, "$&.") : digits);
}

/** The zeros that make up the precision come on top of the width. */
function formatHexadecimal(specifier: Specifier, isNegative: boolean, magnitude: number): string {
  const places = specifier.precision === 0 ? 1 : specifier.precision;
  const text = signed(specifier, isNegative, hexadecimal(magnitude, places), "0x");
  return text.replace(/(?<=\.)[\da-f]+/, (fraction) => fraction.padEnd(places ?? 0, "0"));
}

/** `%f`, `%e`, `%g` and `%a`. */
export function formatFloating(specifier: Specifier, value: number): string {
  if (Number.isNaN(value)) return "NaN";
  const isNegative = value < 0 || Object.is(value, -0);
  if (!Number.isFinite(value))
    return signed({ ...specifier, flags: specifier.flags.replace("0", "") }, isNegative, "Infinity");
  if (specifier.conversion === "a") return formatHexadecimal(specifier, isNegative, Math.abs(value));
  return formatDigits(specifier, isNegative, layOut(specifier, decimalOf(Math.abs(value))));
}

/** `%f`, `%e` and `%g` of a `BigDecimal`. */
export function formatScaled(specifier: Specifier, { unscaled, scale }: Scaled): string {
  const { conversion, precision = 6 } = specifier;
  const digits = `${unscaled < 0n ? -unscaled : unscaled}`;
  const point = unscaled === 0n && conversion === "f" ? 1 : digits.length - scale;
  // The JVM gives an exponent to a zero with a scale, and one digit only to the exponent of an integer of ten digits.
  const isScaledZero = conversion === "g" && unscaled === 0n && scale !== 0;
  const text = isScaledZero
    ? scientific({ digits, point }, Math.max(precision - 1, 0))
    : layOut(specifier, { digits, point });
  const isShort = conversion === "e" && Math.min(digits.length, precision + 1) === 10;
  return formatDigits(specifier, unscaled < 0n, isShort ? text.replace("e+09", "e+9") : text);
}
