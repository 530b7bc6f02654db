// Random numbers within bounds, from the generator's unbounded ones.
import type { double, float, int, long } from "../../../primitives";
import { JavaMath } from "../../lang/Math";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { RandomGenerator } from "./RandomGenerator";

const maxLong = (1n << 63n) - 1n;

export function checkBounds(origin: number | bigint, bound: number | bigint): void {
  const isFinite = typeof origin === "bigint" || Number.isFinite((bound as number) - origin);
  if (!(origin < bound && isFinite)) throw new IllegalArgumentException("bound must be greater than origin");
}

export function checkPositive(bound: int | long): void {
  if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
}

export function checkFinitePositive(bound: double): void {
  if (!(bound > 0 && bound < Infinity)) throw new IllegalArgumentException("bound must be finite and positive");
}

/** Draws again where the remainder would favour low values, or where the span is too wide to take one. */
export function intWithin(random: RandomGenerator, origin: int, bound: int): int {
  const span = bound - origin;
  for (;;) {
    const drawn = random.nextAnyInt();
    if ((span & (span - 1)) === 0) return (drawn & (span - 1)) + origin;
    if (span > 2 ** 31) {
      if (drawn >= origin && drawn < bound) return drawn;
      continue;
    }
    const remainder = (drawn >>> 1) % span;
    if ((drawn >>> 1) - remainder + span <= 2 ** 31) return remainder + origin;
  }
}

/** As `intWithin`. */
export function longWithin(random: RandomGenerator, origin: long, bound: long): long {
  const span = bound - origin;
  for (;;) {
    const drawn = random.nextAnyLong();
    if ((span & (span - 1n)) === 0n) return (drawn & (span - 1n)) + origin;
    if (span > maxLong) {
      if (drawn >= origin && drawn < bound) return drawn;
      continue;
    }
    const half = (drawn >> 1n) & maxLong;
    if (half - (half % span) + span - 1n <= maxLong) return (half % span) + origin;
  }
}

export function doubleWithin(random: RandomGenerator, origin: double, bound: double): double {
  const value = random.nextAnyDouble() * (bound - origin) + origin;
  return value < bound ? value : JavaMath.nextDown(bound);
}

export function floatWithin(random: RandomGenerator, origin: float, bound: float): float {
  const value = Math.fround(Math.fround(random.nextAnyFloat() * Math.fround(bound - origin)) + origin);
  return value < bound ? value : JavaMath.nextDownFloat(bound);
}
