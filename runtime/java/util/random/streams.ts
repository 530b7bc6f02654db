import type { long } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { RandomGenerator } from "./RandomGenerator";
import type { Pipeline } from "../stream/pipeline/Pipeline";
import { repeated } from "../stream/pipeline/sources";
import { checkBounds } from "./bounded";

/** The source of a stream of random numbers. It knows its size, so counting it draws none. */
export function draws<T>(size: long, draw: () => T): Pipeline<T> {
  if (size < 0) throw new IllegalArgumentException("size must be non-negative");
  return repeated(size, draw);
}

export function drawsWithin<T extends number | bigint>(
  random: RandomGenerator,
  size: long,
  within: (random: RandomGenerator, origin: T, bound: T) => T,
  origin: T,
  bound: T,
): Pipeline<T> {
  const source = draws(size, () => within(random, origin, bound));
  checkBounds(origin, bound);
  return source;
}
