// What BigInteger's constructors read.
import { digitValue } from "../../numbers/digit";
import { refuseInput, refuseNumber } from "../../numbers/parseInt";
import type { int } from "../../primitives";
import { ArithmeticException, IllegalArgumentException, IndexOutOfBoundsException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import type { Random } from "../util/Random";
import { fromBytes } from "./bits";
import { isProbablePrime } from "./numberTheory";

/** Halving keeps the multiplications balanced, and so the whole below quadratic time. */
function valueOfDigits(digits: string, radix: int): bigint {
  if (digits.length <= 10) return BigInt(parseInt(digits, radix));
  const low = digits.length >> 1;
  const high = valueOfDigits(digits.slice(0, -low), radix);
  return high * BigInt(radix) ** BigInt(low) + valueOfDigits(digits.slice(-low), radix);
}

/** Java reads groups of as many digits as always fit in an int, and its message names the group. */
function refuseDigit(digits: string, index: number, radix: int): never {
  let start = 0;
  while (digitValue(digits.charCodeAt(start)) === 0) start++;
  const size = Math.floor(30.999999 / Math.log2(radix));
  const end = digits.length - Math.floor((digits.length - 1 - index) / size) * size;
  return refuseInput(digits.slice(Math.max(start, end - size), end), radix);
}

function asciiDigits(digits: string, radix: int): string {
  return digits.replace(radix === 10 ? /\D/g : /[^0]/g, (unit, index: number) => {
    const value = digitValue(unit.charCodeAt(0));
    return value < radix ? value.toString(radix) : refuseDigit(digits, index, radix);
  });
}

export function fromText(text: string, radix: int = 10): bigint {
  if (radix === 10 && /^-?\d+$/.test(text)) return BigInt(text);
  if (radix < 2 || radix > 36) refuseNumber("Radix out of range");
  if (text.lastIndexOf("-") > 0 || text.lastIndexOf("+") > 0) refuseNumber("Illegal embedded sign character");
  const digits = asciiDigits(text.replace(/^[-+]/, ""), radix) || refuseNumber("Zero length BigInteger");
  const prefix = { 2: "0b", 8: "0o", 10: "", 16: "0x" }[radix as number];
  const magnitude = prefix === undefined ? valueOfDigits(digits, radix) : BigInt(prefix + digits);
  return text[0] === "-" ? -magnitude : magnitude;
}

function part(bytes: Int8Array, offset: int, count: int): Int8Array {
  if (offset < 0 || count < 0 || offset + count > bytes.length) {
    throw new IndexOutOfBoundsException(
      `Range [${offset}, ${offset} + ${count}) out of bounds for length ${bytes.length}`,
    );
  }
  return bytes.subarray(offset, offset + count);
}

export function fromTwosComplement(bytes: Int8Array, offset: int = 0, count: int = bytes.length): bigint {
  if (bytes.length === 0) refuseNumber("Zero length BigInteger");
  return BigInt.asIntN(count * 8, fromBytes(part(bytes, offset, count)));
}

export function fromMagnitude(sign: int, bytes: Int8Array, offset: int = 0, count: int = bytes.length): bigint {
  if (Math.abs(sign) > 1) refuseNumber("Invalid signum value");
  const magnitude = fromBytes(part(bytes, offset, count));
  if (sign === 0 && magnitude !== 0n) refuseNumber("signum-magnitude mismatch");
  return sign < 0 ? -magnitude : magnitude;
}

export function randomBits(count: int, random: Random | null): bigint {
  if (count < 0) throw new IllegalArgumentException("numBits must be non-negative");
  const bytes = new Int8Array(Math.ceil(count / 8));
  if (count > 0) nonNull(random).nextBytes(bytes);
  return BigInt.asUintN(count, fromBytes(bytes));
}

export function randomPrime(length: int, certainty: int, random: Random | null): bigint {
  if (length < 2) throw new ArithmeticException("bitLength < 2");
  for (;;) {
    const candidate = randomBits(length, random) | (1n << BigInt(length - 1));
    if (isProbablePrime(candidate, certainty)) return candidate;
  }
}
