import type { double, long } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import { INSPECT } from "../collections/inspection";
import { decimalOf, fixed } from "../format/decimal";

/** `%f`, without the whole of `Formatter`. */
export function sixPlaces(value: double): string {
  if (!Number.isFinite(value)) return `${value}`;
  return (value < 0 || Object.is(value, -0) ? "-" : "") + fixed(decimalOf(Math.abs(value)), 6);
}

/** What the three summary statistics have in common. */
export abstract class Summary<T extends number | bigint, S extends number | bigint> extends JavaObject {
  protected "~count" = 0n;
  protected "~min": T;
  protected "~max": T;

  /** @param extremes The minimum and maximum of no values. */
  protected constructor(extremes: [T, T], count: long = 0n, min?: T, max?: T) {
    super();
    if (count < 0n) throw new IllegalArgumentException("Negative count value");
    if (count > 0n && min! > max!) throw new IllegalArgumentException("Minimum greater than maximum");
    this["~count"] = count;
    [this["~min"], this["~max"]] = count > 0n ? [min!, max!] : extremes;
  }

  protected "~include"(count: long, min: T, max: T): void {
    this["~count"] = BigInt.asIntN(64, this["~count"] + count);
    if (min < this["~min"]) this["~min"] = min;
    if (max > this["~max"]) this["~max"] = max;
  }

  protected "~text"(value: T | S): string {
    return `${value}`;
  }

  abstract getSum(): S;

  getCount(): long {
    return this["~count"];
  }

  getMin(): T {
    return this["~min"];
  }

  getMax(): T {
    return this["~max"];
  }

  getAverage(): double {
    return this["~count"] > 0n ? Number(this.getSum()) / Number(this["~count"]) : 0;
  }

  override toString(): string {
    const [sum, min, max] = [this.getSum(), this.getMin(), this.getMax()].map(this["~text"]);
    const figures = `count=${this.getCount()}, sum=${sum}, min=${min}, average=${sixPlaces(this.getAverage())}, max=${max}`;
    return `${this.getClass().getSimpleName()}{${figures}}`;
  }

  [INSPECT](): string {
    return this.toString();
  }
}
