import { decimalOf, fixed, general, scientific } from "./decimal";
import { forbidFlags, type Specifier } from "./parse";

function grouped(digits: string): string {
  return digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ","));
}

function zeroPadded({ flags, width = 0 }: Specifier, prefix: string, digits: string, suffix = ""): string {
  return prefix + digits.padStart(flags.includes("0") ? width - prefix.length - suffix.length : 0, "0") + suffix;
}

function signed(specifier: Specifier, isNegative: boolean, magnitude: string): string {
  const { flags } = specifier;
  const digits = flags.includes(",") ? grouped(magnitude) : magnitude;
  if (!isNegative) return zeroPadded(specifier, /[+ ]/.exec(flags)?.[0] ?? "", digits);
  return flags.includes("(") ? zeroPadded(specifier, "(", digits, ")") : zeroPadded(specifier, "-", digits);
}

/** `%d`, `%o` and `%x`; the last two show the two's complement in `bits` bits. */
export function formatInteger(specifier: Specifier, value: bigint, bits: number): string {
  const { conversion, flags } = specifier;
  if (conversion === "d") return signed(specifier, value < 0n, `${value < 0n ? -value : value}`);
  forbidFlags(specifier, "( +");
  const [radix, prefix] = conversion === "x" ? [16, "0x"] : [8, "0"];
  return zeroPadded(specifier, flags.includes("#") ? prefix : "", BigInt.asUintN(bits, value).toString(radix));
}

/** `%f`, `%e` and `%g`. */
export function formatFloating(specifier: Specifier, value: number): string {
  const { conversion, flags, precision = 6 } = specifier;
  if (Number.isNaN(value)) return "NaN";
  const isNegative = value < 0 || Object.is(value, -0);
  if (!Number.isFinite(value)) return signed({ ...specifier, flags: flags.replace("0", "") }, isNegative, "Infinity");
  const layout = conversion === "f" ? fixed : conversion === "e" ? scientific : general;
  const digits = layout(decimalOf(Math.abs(value)), precision);
  const forcesPoint = precision === 0 && flags.includes("#");
  return signed(specifier, isNegative, forcesPoint ? digits.replace(/^\d+/, "$&.") : digits);
}
