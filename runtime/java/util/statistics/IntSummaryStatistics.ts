import type { int, long } from "../../../primitives";
import { IntConsumer } from "../function/index";
import type { IntConsumerLike } from "../function/like";
import { Summary } from "./Summary";

/** The count, sum, minimum, maximum and average of ints. */
export class IntSummaryStatistics extends Summary<int, long> {
  protected static override readonly "~name": string = "java.util.IntSummaryStatistics";

  static {
    IntConsumer.mark(this);
  }

  private "~sum": long;

  constructor();
  constructor(count: long, min: int, max: int, sum: long);
  constructor(count: long = 0n, min?: int, max?: int, sum: long = 0n) {
    super([0x7fffffff, -0x80000000], count, min, max);
    this["~sum"] = count > 0n ? sum : 0n;
  }

  accept(value: int): void {
    this["~include"](1n, value, value);
    this["~sum"] = BigInt.asIntN(64, this["~sum"] + BigInt(value));
  }

  combine(other: IntSummaryStatistics): void {
    this["~sum"] = BigInt.asIntN(64, this["~sum"] + other["~sum"]);
    this["~include"](other["~count"], other["~min"], other["~max"]);
  }

  getSum(): long {
    return this["~sum"];
  }
}
export interface IntSummaryStatistics {
  andThen(after: IntConsumerLike): IntConsumer;
}
