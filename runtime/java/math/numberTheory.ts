import { ArithmeticException } from "../lang/exceptions";
import { abs, bitLength, lowestSetBit } from "./bits";

export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** The remainder that is never negative. */
export function mod(value: bigint, modulus: bigint): bigint {
  if (modulus <= 0n) throw new ArithmeticException("BigInteger: modulus not positive");
  const rest = value % modulus;
  return rest < 0n ? rest + modulus : rest;
}

/** Euclid's algorithm, keeping `a ≡ x * value` and `b ≡ y * value`. */
export function modInverse(value: bigint, modulus: bigint): bigint {
  let [a, b, x, y] = [modulus, mod(value, modulus), 0n, 1n];
  while (b !== 0n) {
    const quotient = a / b;
    [a, b, x, y] = [b, a - quotient * b, y, x - quotient * y];
  }
  if (a !== 1n) throw new ArithmeticException("BigInteger not invertible.");
  return mod(x, modulus);
}

/** Squares and multiplies, taking a long exponent four bits at a time. */
export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent < 0n) return modPow(modInverse(base, modulus), -exponent, modulus);
  const window = exponent > 0xffffffffn ? 4 : 1;
  const powers = [mod(1n, modulus), mod(base, modulus)];
  while (powers.length < 1 << window) powers.push((powers.at(-1)! * powers[1]) % modulus);
  let result = powers[0];
  for (const digit of exponent.toString(1 << window)) {
    for (let i = 0; i < window; i++) result = (result * result) % modulus;
    if (digit !== "0") result = (result * powers[parseInt(digit, 16)]) % modulus;
  }
  return result;
}

/** The floor of the root. Newton's method falls to it from any start above, here the root of the upper half. */
export function sqrt(value: bigint): bigint {
  if (value < 1n << 52n) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const shift = BigInt(bitLength(value) >> 2);
  let root = (sqrt(value >> (2n * shift)) + 1n) << shift;
  for (let next; (next = (root + value / root) >> 1n) < root;) root = next;
  return root;
}

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
/** The least composite that passes the strong test to all those bases (Sorenson and Webster, 2015). */
const FIRST_IMPOSTOR = 3317044064679887385961981n;

/** Miller and Rabin's test. */
function isStrongProbablePrime(candidate: bigint, base: bigint): boolean {
  const twos = lowestSetBit(candidate - 1n);
  let residue = modPow(base, candidate >> BigInt(twos), candidate);
  if (residue === 1n) return true;
  for (let i = 1; i < twos && residue !== candidate - 1n; i++) residue = (residue * residue) % candidate;
  return residue === candidate - 1n;
}

function randomBase(candidate: bigint): bigint {
  let noise = 0n;
  while (noise >> 32n < candidate) noise = (noise << 32n) | BigInt(Math.floor(Math.random() * 2 ** 32));
  return 2n + (noise % (candidate - 3n));
}

/** A composite passes with a chance below `2 ** -certainty`, since each random base unmasks it three times in four. */
export function isProbablePrime(candidate: bigint, certainty: number): boolean {
  if (candidate < 2n) return false;
  const factor = SMALL_PRIMES.find((prime) => candidate % prime === 0n);
  if (factor) return factor === candidate;
  if (candidate < FIRST_IMPOSTOR) return SMALL_PRIMES.every((base) => isStrongProbablePrime(candidate, base));
  for (let odd = 43n; odd < 1000n; odd += 2n) if (candidate % odd === 0n) return false;
  const rounds = Math.min(Math.max(certainty, 20), 128) / 2;
  for (let i = 0; i < rounds; i++) if (!isStrongProbablePrime(candidate, randomBase(candidate))) return false;
  return true;
}
