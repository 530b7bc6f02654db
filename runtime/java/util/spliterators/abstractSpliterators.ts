// The bases for spliterators of one's own, of which a subclass supplies `tryAdvance`.
import type { double, int, long } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import type { Consumer } from "../function/index";
import { Spliterator, SpliteratorOfDouble, SpliteratorOfInt, SpliteratorOfLong } from "../Spliterator";
import { SIZED, SUBSIZED } from "./characteristics";
import { Batches } from "./IteratorSpliterator";
import { doubleSpliterator, intSpliterator, longSpliterator } from "./primitives";

abstract class Batching extends JavaObject {
  private readonly "~batches": Batches;
  private readonly "~traits": int;

  constructor(estimate: long, characteristics: int) {
    super();
    this["~batches"] = new Batches(estimate);
    this["~traits"] = characteristics & SIZED ? characteristics | SUBSIZED : characteristics;
  }

  protected "~split"<T>(advance: (action: Consumer<T>) => boolean): Spliterator<T> | null {
    return this["~batches"].take(advance, this.characteristics(), null);
  }

  estimateSize(): long {
    return this["~batches"].remaining;
  }

  characteristics(): int {
    return this["~traits"];
  }
}

export abstract class AbstractSpliterator<T> extends Batching {
  protected static override readonly "~name": string = "java.util.Spliterators$AbstractSpliterator";

  static {
    Spliterator.mark(this);
  }

  trySplit(): Spliterator<T> | null {
    return this["~split"]<T>((action) => this.tryAdvance(action));
  }
}
export interface AbstractSpliterator<T> extends Spliterator<T> {}

export abstract class AbstractIntSpliterator extends Batching {
  protected static override readonly "~name": string = "java.util.Spliterators$AbstractIntSpliterator";

  static {
    SpliteratorOfInt.mark(this);
  }

  trySplit(): SpliteratorOfInt | null {
    const part = this["~split"]<int>((action) => this.tryAdvancePrimitive(action));
    return part && intSpliterator(part);
  }
}
export interface AbstractIntSpliterator extends SpliteratorOfInt {}

export abstract class AbstractLongSpliterator extends Batching {
  protected static override readonly "~name": string = "java.util.Spliterators$AbstractLongSpliterator";

  static {
    SpliteratorOfLong.mark(this);
  }

  trySplit(): SpliteratorOfLong | null {
    const part = this["~split"]<long>((action) => this.tryAdvancePrimitive(action));
    return part && longSpliterator(part);
  }
}
export interface AbstractLongSpliterator extends SpliteratorOfLong {}

export abstract class AbstractDoubleSpliterator extends Batching {
  protected static override readonly "~name": string = "java.util.Spliterators$AbstractDoubleSpliterator";

  static {
    SpliteratorOfDouble.mark(this);
  }

  trySplit(): SpliteratorOfDouble | null {
    const part = this["~split"]<double>((action) => this.tryAdvancePrimitive(action));
    return part && doubleSpliterator(part);
  }
}
export interface AbstractDoubleSpliterator extends SpliteratorOfDouble {}
