import { doubleToInt, doubleToLong, longToFloat, lowInt } from "../../../../numbers/narrowing";
import type { double, float, int, long } from "../../../../primitives";
import { Double } from "../../../lang/Double";
import { nonNull } from "../../../lang/nonNull";
import { JavaNumber } from "../../../lang/Number";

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
    return lowInt(this["~total"]);
  }

  longValue(): long {
    return this["~total"];
  }

  floatValue(): float {
    return longToFloat(this["~total"]);
  }

  doubleValue(): double {
    return Number(this["~total"]);
  }

  override toString(): string {
    return `${this["~total"]}`;
  }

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

  sum(): long {
    return this["~total"];
  }

  sumThenReset(): long {
    return this["~take"]();
  }
}

export class LongAccumulator extends LongTotal {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.LongAccumulator";

  readonly #combine: ((total: long, value: long) => long) | null;

  constructor(combine: ((total: long, value: long) => long) | null, identity: long) {
    super(identity);
    this.#combine = combine;
  }

  accumulate(value: long): void {
    this["~total"] = nonNull(this.#combine)(this["~total"], value);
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
    return doubleToInt(this["~total"]);
  }

  longValue(): long {
    return doubleToLong(this["~total"]);
  }

  floatValue(): float {
    return Math.fround(this["~total"]);
  }

  doubleValue(): double {
    return this["~total"];
  }

  override toString(): string {
    return Double.toString(this["~total"]);
  }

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

  sum(): double {
    return this["~total"];
  }

  sumThenReset(): double {
    return this["~take"]();
  }
}

export class DoubleAccumulator extends DoubleTotal {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.DoubleAccumulator";

  readonly #combine: ((total: double, value: double) => double) | null;

  constructor(combine: ((total: double, value: double) => double) | null, identity: double) {
    super(identity);
    this.#combine = combine;
  }

  accumulate(value: double): void {
    this["~total"] = nonNull(this.#combine)(this["~total"], value);
  }

  get(): double {
    return this["~total"];
  }

  getThenReset(): double {
    return this["~take"]();
  }
}
