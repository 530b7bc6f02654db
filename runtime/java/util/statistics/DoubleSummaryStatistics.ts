import type { double, long } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/Throwable";
import { DoubleConsumer } from "../function/index";
import type { DoubleConsumerLike } from "../function/like";
import { sixPlaces, Summary } from "./Summary";

/** The count, sum, minimum, maximum and average of doubles. The sum is Kahan's, as the JVM's is. */
export class DoubleSummaryStatistics extends Summary<double, double> {
  protected static override readonly "~name": string = "java.util.DoubleSummaryStatistics";

  static {
    DoubleConsumer.mark(this);
  }

  private "~sum": double;
  /** By how much rounding has made the sum too large. */
  private "~excess": double = 0;
  /** The sum without compensation, which an infinity would turn into NaN. */
  private "~plainSum": double;

  constructor();
  constructor(count: long, min: double, max: double, sum: double);
  constructor(count: long = 0n, min?: double, max?: double, sum: double = 0) {
    super([Infinity, -Infinity], count, min, max);
    const unknowns = [min, max, sum].filter(Number.isNaN).length;
    if (count > 0n && unknowns % 3 !== 0) {
      throw new IllegalArgumentException("Some, not all, of the minimum, maximum, or sum is NaN");
    }
    this["~sum"] = this["~plainSum"] = count > 0n ? sum : 0;
  }

  protected override "~include"(count: long, min: double, max: double): void {
    this["~count"] = BigInt.asIntN(64, this["~count"] + count);
    this["~min"] = Math.min(this["~min"], min);
    this["~max"] = Math.max(this["~max"], max);
  }

  private "~add"(value: double): void {
    const corrected = value - this["~excess"];
    const sum = this["~sum"] + corrected;
    this["~excess"] = sum - this["~sum"] - corrected;
    this["~sum"] = sum;
  }

  protected override "~text"(value: double): string {
    return sixPlaces(value);
  }

  accept(value: double): void {
    this["~include"](1n, value, value);
    this["~plainSum"] += value;
    this["~add"](value);
  }

  combine(other: DoubleSummaryStatistics): void {
    this["~include"](other["~count"], other["~min"], other["~max"]);
    this["~plainSum"] += other["~plainSum"];
    this["~add"](other["~sum"]);
    this["~add"](-other["~excess"]);
  }

  getSum(): double {
    const sum = this["~sum"] - this["~excess"];
    return Number.isNaN(sum) && Math.abs(this["~plainSum"]) === Infinity ? this["~plainSum"] : sum;
  }
}
export interface DoubleSummaryStatistics {
  andThen(after: DoubleConsumerLike): DoubleConsumer;
}
