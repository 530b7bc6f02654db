import { asFunction } from "../../../../conversion/asFunction";
import { doubleToInt, doubleToLong, longToFloat, lowInt } from "../../../../numbers/narrowing";
import type { double, float, int, long } from "../../../../primitives";
import { Double } from "../../../lang/Double";
import { JavaNumber } from "../../../lang/Number";
import type { DoubleBinaryOperatorLike, LongBinaryOperatorLike } from "../../function/like";

abstract class LongTotal extends JavaNumber {
  protected "~total": long;
  readonly #identity: long;

  constructor(identity: long) {
    super();
    this["~total"] = this.#identity = identity;
  }

  reset(): void {
    this["~total"] = this.#identity;
  }

  intValue(): int {
    return lowInt(this["~current"]());
  }

  longValue(): long {
    return this["~current"]();
  }

  floatValue(): float {
    return longToFloat(this["~current"]());
  }

  doubleValue(): double {
    return Number(this["~current"]());
  }

  override toString(): string {
    return `${this["~current"]()}`;
  }

  /** What `sum` or `get` gives, which a subclass may override. */
  protected abstract "~current"(): long;

  protected "~take"(): long {
    const total = this["~total"];
    this["~total"] = this.#identity;
    return total;
  }
}

export class LongAdder extends LongTotal {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.LongAdder";

  constructor() {
    super(0n);
  }

  add(value: long): void {
    this["~total"] = BigInt.asIntN(64, this["~total"] + value);
  }

  increment(): void {
    this.add(1n);
  }

  decrement(): void {
    this.add(-1n);
  }

  protected "~current"(): long {
    return this.sum();
  }

  sum(): long {
    return this["~total"];
  }

  sumThenReset(): long {
    return this["~take"]();
  }
}

export class LongAccumulator extends LongTotal {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.LongAccumulator";

  readonly #combine: LongBinaryOperatorLike | null;

  constructor(combine: LongBinaryOperatorLike | null, identity: long) {
    super(identity);
    this.#combine = combine;
  }

  accumulate(value: long): void {
    this["~total"] = asFunction(this.#combine, "applyAsLong")(this["~total"], value);
  }

  protected "~current"(): long {
    return this.get();
  }

  get(): long {
    return this["~total"];
  }

  getThenReset(): long {
    return this["~take"]();
  }
}

abstract class DoubleTotal extends JavaNumber {
  protected "~total": double;
  readonly #identity: double;

  constructor(identity: double) {
    super();
    this["~total"] = this.#identity = identity;
  }

  reset(): void {
    this["~total"] = this.#identity;
  }

  intValue(): int {
    return doubleToInt(this["~current"]());
  }

  longValue(): long {
    return doubleToLong(this["~current"]());
  }

  floatValue(): float {
    return Math.fround(this["~current"]());
  }

  doubleValue(): double {
    return this["~current"]();
  }

  override toString(): string {
    return Double.toString(this["~current"]());
  }

  /** What `sum` or `get` gives, which a subclass may override. */
  protected abstract "~current"(): double;

  protected "~take"(): double {
    const total = this["~total"];
    this["~total"] = this.#identity;
    return total;
  }
}

export class DoubleAdder extends DoubleTotal {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.DoubleAdder";

  constructor() {
    super(0);
  }

  add(value: double): void {
    this["~total"] += value;
  }

  protected "~current"(): double {
    return this.sum();
  }

  sum(): double {
    return this["~total"];
  }

  sumThenReset(): double {
    return this["~take"]();
  }
}

export class DoubleAccumulator extends DoubleTotal {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.DoubleAccumulator";

  readonly #combine: DoubleBinaryOperatorLike | null;

  constructor(combine: DoubleBinaryOperatorLike | null, identity: double) {
    super(identity);
    this.#combine = combine;
  }

  accumulate(value: double): void {
    this["~total"] = asFunction(this.#combine, "applyAsDouble")(this["~total"], value);
  }

  protected "~current"(): double {
    return this.get();
  }

  get(): double {
    return this["~total"];
  }

  getThenReset(): double {
    return this["~take"]();
  }
}
