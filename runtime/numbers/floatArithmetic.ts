// The operations of IEEE 754 that JavaScript lacks. All are exact.
import type { double, int } from "../primitives";
import { roundDyadic, toDyadic } from "./dyadic";
import { DOUBLE, FLOAT, isNegative, powerOfTwo, ulpExponent, type FloatFormat } from "./floatBits";

export function rint(value: double): double {
  const rounded = Math.round(value);
  // Math.round takes a tie upward. It keeps the sign of zero, and so does doubling a rounded half.
  return rounded - value === 0.5 ? 2 * Math.round(value / 2) : rounded;
}

export function ieeeRemainder(dividend: double, divisor: double): double {
  const step = Math.abs(divisor);
  // Taking out an even number of steps leaves a quotient that rounds to 0, 1 or 2; a tie avoids 1.
  let rest = Math.abs(dividend) % (2 * step);
  if (2 * rest > step) {
    rest -= step;
    if (2 * rest >= step) rest -= step;
  }
  return isNegative(dividend) ? -rest : rest;
}

export function fusedMultiplyAdd(a: double, b: double, c: double, format: FloatFormat): number {
  if (!Number.isFinite(a) || !Number.isFinite(b) || a === 0 || b === 0) return a * b + c;
  if (!Number.isFinite(c)) return c;
  const [x, y, z] = [toDyadic(a), toDyadic(b), toDyadic(c)];
  const exponent = Math.min(x.exponent + y.exponent, z.exponent);
  const product = (x.significand * y.significand) << BigInt(x.exponent + y.exponent - exponent);
  return roundDyadic({ significand: product + (z.significand << BigInt(z.exponent - exponent)), exponent }, format);
}

export function scale(value: double, power: int): double {
  if (Math.abs(power) <= 1023) return value * powerOfTwo(power);
  if (value === 0 || !Number.isFinite(value)) return value;
  const { significand, exponent } = toDyadic(value);
  return roundDyadic({ significand, exponent: exponent + power }, DOUBLE);
}

export function ulp(value: double, format: FloatFormat): number {
  return Number.isFinite(value) ? powerOfTwo(ulpExponent(value, format)) : Math.abs(value);
}

export function nextAfter(start: double, direction: double, format: FloatFormat): number {
  if (Number.isNaN(start) || Number.isNaN(direction)) return NaN;
  if (start === direction) return direction;
  const magnitude = Math.abs(start);
  const sign = Math.sign(start || direction);
  if (magnitude === Infinity) return sign * (format === FLOAT ? 3.4028234663852886e38 : Number.MAX_VALUE);
  const gap = ulp(magnitude, format);
  // The gap below a value is the ulp of the values there, which is smaller at a power of two.
  const next = direction * sign > magnitude ? magnitude + gap : magnitude - ulp(magnitude - gap, format);
  return sign * (format === FLOAT ? Math.fround(next) : next);
}
