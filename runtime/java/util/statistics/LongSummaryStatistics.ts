import type { int, long } from "../../../primitives";
import { IntConsumer, LongConsumer } from "../function/index";
import type { IntConsumerLike, LongConsumerLike } from "../function/like";
import { Summary } from "./Summary";

/** The count, sum, minimum, maximum and average of longs. */
export class LongSummaryStatistics extends Summary<long, long> {
  protected static override readonly "~name": string = "java.util.LongSummaryStatistics";

  static {
    IntConsumer.mark(this);
    LongConsumer.mark(this);
  }

  private "~sum": long;

  constructor();
  constructor(count: long, min: long, max: long, sum: long);
  constructor(count: long = 0n, min?: long, max?: long, sum: long = 0n) {
    super([2n ** 63n - 1n, -(2n ** 63n)], count, min, max);
    this["~sum"] = count > 0n ? sum : 0n;
  }

  accept(value: int): void;
  accept(value: long): void;
  accept(value: int | long): void {
    if (typeof value === "number") return this.accept(BigInt(value));
    this["~include"](1n, value, value);
    this["~sum"] = BigInt.asIntN(64, this["~sum"] + value);
  }

  combine(other: LongSummaryStatistics): void {
    this["~sum"] = BigInt.asIntN(64, this["~sum"] + other["~sum"]);
    this["~include"](other["~count"], other["~min"], other["~max"]);
  }

  getSum(): long {
    return this["~sum"];
  }
}
export interface LongSummaryStatistics {
  andThen(after: IntConsumerLike): IntConsumer;
  andThen(after: LongConsumerLike): LongConsumer;
}
