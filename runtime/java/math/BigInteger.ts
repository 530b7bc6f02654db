import { roundDyadic } from "../../numbers/dyadic";
import { FLOAT } from "../../numbers/floatBits";
import { integerToString } from "../../numbers/integerOperations";
import type { byte, double, float, int, long, Reference, short } from "../../primitives";
import type { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { ArithmeticException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { JavaNumber } from "../lang/Number";
import type { Random } from "../util/Random";
import { abs, bitLength, countBits, hashOf, lowestSetBit, power, shiftLeft, signOf, toBytes } from "./bits";
import { fromMagnitude, fromText, fromTwosComplement, randomBits, randomPrime } from "./integerSources";
import { gcd, isProbablePrime, mod, modInverse, modPow, sqrt } from "./numberTheory";

/** Java's primes are composite with a chance below 2 to the minus this. */
const CERTAINTY = 100;

function construct(first: unknown, second: unknown, third: unknown, fourth: unknown): bigint {
  if (typeof first === "string") return fromText(first, second as int);
  if (typeof first !== "number") return fromTwosComplement(nonNull(first as Int8Array), second as int, third as int);
  if (typeof second === "number") return randomPrime(first, second, third as Random);
  if (!(second instanceof Int8Array)) return randomBits(first, nonNull(second as Random));
  return fromMagnitude(first, second, third as int, fourth as int);
}

/** The number inside. */
export function bigintOf(integer: BigInteger | null): bigint {
  return nonNull(integer)["~value"];
}

function divisorOf(integer: BigInteger | null): bigint {
  const value = bigintOf(integer);
  if (value === 0n) throw new ArithmeticException("BigInteger divide by zero");
  return value;
}

function address(index: int): int {
  if (index < 0) throw new ArithmeticException("Negative bit address");
  return index;
}

function fitted(value: bigint, bits: number, type: string): bigint {
  if (BigInt.asIntN(bits, value) !== value) throw new ArithmeticException(`BigInteger out of ${type} range`);
  return value;
}

/** An immutable integer of any size. Its bits are those of an endless two's complement. */
export class BigInteger extends JavaNumber implements Comparable<BigInteger> {
  protected static override readonly "~name": string = "java.math.BigInteger";

  static readonly ZERO: BigInteger = /* @__PURE__ */ new BigInteger(0n);
  static readonly ONE: BigInteger = /* @__PURE__ */ new BigInteger(1n);
  static readonly TWO: BigInteger = /* @__PURE__ */ new BigInteger(2n);
  static readonly TEN: BigInteger = /* @__PURE__ */ new BigInteger(10n);

  declare readonly "~value": bigint;

  /** From a two's complement, highest byte first. */
  constructor(bytes: Int8Array | null);
  constructor(bytes: Int8Array | null, offset: int, count: int);
  /** From a sign and an unsigned magnitude, highest byte first. */
  constructor(signum: int, magnitude: Int8Array | null);
  constructor(signum: int, magnitude: Int8Array | null, offset: int, count: int);
  constructor(text: string | null);
  constructor(text: string | null, radix: int);
  /** A random number below 2 to the power of `bits`. */
  constructor(bits: int, random: Random | null);
  /** A random prime, as from `probablePrime`. */
  constructor(bitLength: int, certainty: int, random: Random | null);
  /** From JavaScript's integer. `BigInt(integer)` is the way back. */
  constructor(value: bigint);
  constructor(first: unknown, second?: unknown, third?: unknown, fourth?: unknown) {
    super();
    this["~value"] = typeof first === "bigint" ? first : construct(first, second, third, fourth);
  }

  static override valueOf(value: long): BigInteger {
    // Programs compare with the constants by `==`, which holds on the JVM.
    if (value > 10n || value < 0n) return new BigInteger(value);
    if (value <= 2n) return value === 0n ? BigInteger.ZERO : value === 1n ? BigInteger.ONE : BigInteger.TWO;
    return value === 10n ? BigInteger.TEN : new BigInteger(value);
  }

  /** A random prime of this length. For a given seed it is not the one that the JVM picks. */
  static probablePrime(bitLength: int, random: Random | null): BigInteger {
    return new BigInteger(randomPrime(bitLength, CERTAINTY, random));
  }

  add(other: BigInteger | null): BigInteger {
    return new BigInteger(this["~value"] + bigintOf(other));
  }

  subtract(other: BigInteger | null): BigInteger {
    return new BigInteger(this["~value"] - bigintOf(other));
  }

  parallelMultiply(other: BigInteger | null): BigInteger {
    return new BigInteger(this["~value"] * bigintOf(other));
  }

  multiply(other: BigInteger | null): BigInteger {
    return new BigInteger(this["~value"] * bigintOf(other));
  }

  /** The quotient, rounded toward zero. */
  divide(other: BigInteger | null): BigInteger {
    return new BigInteger(this["~value"] / divisorOf(other));
  }

  /** The remainder, which has the sign of this number. */
  remainder(other: BigInteger | null): BigInteger {
    return new BigInteger(this["~value"] % divisorOf(other));
  }

  divideAndRemainder(other: BigInteger | null): BigInteger[] {
    const quotient = this["~value"] / divisorOf(other);
    return [new BigInteger(quotient), new BigInteger(this["~value"] - quotient * bigintOf(other))];
  }

  pow(exponent: int): BigInteger {
    if (exponent < 0) throw new ArithmeticException("Negative exponent");
    return new BigInteger(power(this["~value"], exponent));
  }

  /** The square root, rounded down. */
  sqrt(): BigInteger {
    if (this["~value"] < 0n) throw new ArithmeticException("Negative BigInteger");
    return new BigInteger(sqrt(this["~value"]));
  }

  sqrtAndRemainder(): BigInteger[] {
    const root = this.sqrt();
    return [root, this.subtract(root.multiply(root))];
  }

  gcd(other: BigInteger | null): BigInteger {
    return new BigInteger(gcd(this["~value"], bigintOf(other)));
  }

  abs(): BigInteger {
    return this["~value"] < 0n ? this.negate() : this;
  }

  negate(): BigInteger {
    return new BigInteger(-this["~value"]);
  }

  signum(): int {
    return signOf(this["~value"]);
  }

  /** The remainder that is never negative. */
  mod(modulus: BigInteger | null): BigInteger {
    return new BigInteger(mod(this["~value"], bigintOf(modulus)));
  }

  modPow(exponent: BigInteger | null, modulus: BigInteger | null): BigInteger {
    const base = mod(this["~value"], bigintOf(modulus));
    return new BigInteger(modPow(base, bigintOf(exponent), bigintOf(modulus)));
  }

  modInverse(modulus: BigInteger | null): BigInteger {
    return new BigInteger(modInverse(this["~value"], bigintOf(modulus)));
  }

  shiftLeft(count: int): BigInteger {
    return new BigInteger(shiftLeft(this["~value"], count));
  }

  shiftRight(count: int): BigInteger {
    return new BigInteger(shiftLeft(this["~value"], -count));
  }

  and(other: BigInteger | null): BigInteger {
    return new BigInteger(this["~value"] & bigintOf(other));
  }

  or(other: BigInteger | null): BigInteger {
    return new BigInteger(this["~value"] | bigintOf(other));
  }

  xor(other: BigInteger | null): BigInteger {
    return new BigInteger(this["~value"] ^ bigintOf(other));
  }

  andNot(other: BigInteger | null): BigInteger {
    return new BigInteger(this["~value"] & ~bigintOf(other));
  }

  not(): BigInteger {
    return new BigInteger(~this["~value"]);
  }

  testBit(index: int): boolean {
    return BigInt.asUintN(1, this["~value"] >> BigInt(address(index))) === 1n;
  }

  setBit(index: int): BigInteger {
    return new BigInteger(this["~value"] | shiftLeft(1n, address(index)));
  }

  clearBit(index: int): BigInteger {
    return new BigInteger(this["~value"] & ~shiftLeft(1n, address(index)));
  }

  flipBit(index: int): BigInteger {
    return new BigInteger(this["~value"] ^ shiftLeft(1n, address(index)));
  }

  /** The index of the lowest one, or -1 for zero. */
  getLowestSetBit(): int {
    return lowestSetBit(this["~value"]);
  }

  /** The bits of the shortest two's complement, without the sign bit. */
  bitLength(): int {
    return bitLength(this["~value"]);
  }

  /** The number of bits that differ from the sign bit. */
  bitCount(): int {
    return countBits(this["~value"]);
  }

  isProbablePrime(certainty: int): boolean {
    return certainty <= 0 || isProbablePrime(abs(this["~value"]), certainty);
  }

  nextProbablePrime(): BigInteger {
    if (this["~value"] < 0n) throw new ArithmeticException(`start < 0: ${this}`);
    let candidate = this["~value"] + 1n;
    while (!isProbablePrime(candidate, CERTAINTY)) candidate++;
    return new BigInteger(candidate);
  }

  compareTo(other: BigInteger | null): int {
    const value = bigintOf(comparand(other, BigInteger));
    return this["~value"] < value ? -1 : this["~value"] > value ? 1 : 0;
  }

  override equals(other: Reference | null): boolean {
    return (other as Partial<BigInteger> | null)?.["~value"] === this["~value"];
  }

  min(other: BigInteger | null): BigInteger {
    return this.compareTo(other) < 0 ? this : other!;
  }

  max(other: BigInteger | null): BigInteger {
    return this.compareTo(other) > 0 ? this : other!;
  }

  override hashCode(): int {
    return hashOf(this["~value"]);
  }

  override toString(): string;
  override toString(radix: int): string;
  override toString(radix?: int): string {
    return radix === undefined ? integerToString(this["~value"], 10) : this.toStringInRadix(radix);
  }

  /** @javaName toString */
  toStringInRadix(radix: int): string {
    return integerToString(this["~value"], radix);
  }

  /** The shortest two's complement, highest byte first. */
  toByteArray(): Int8Array {
    return toBytes(this["~value"]);
  }

  intValue(): int {
    return Number(BigInt.asIntN(32, this["~value"]));
  }

  longValue(): long {
    return BigInt.asIntN(64, this["~value"]);
  }

  floatValue(): float {
    return roundDyadic({ significand: this["~value"], exponent: 0 }, FLOAT);
  }

  doubleValue(): double {
    return Number(this["~value"]);
  }

  longValueExact(): long {
    return fitted(this["~value"], 64, "long");
  }

  intValueExact(): int {
    return Number(fitted(this["~value"], 32, "int"));
  }

  shortValueExact(): short {
    return Number(fitted(this["~value"], 16, "short"));
  }

  byteValueExact(): byte {
    return Number(fitted(this["~value"], 8, "byte"));
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
