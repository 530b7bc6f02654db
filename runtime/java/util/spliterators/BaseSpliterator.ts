import type { int } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import { illegalState } from "../collections/checks";
import type { Comparator } from "../Comparator";
import { Spliterator } from "../Spliterator";
import { SORTED } from "./characteristics";

/** The base of the runtime's own spliterators. */
export abstract class BaseSpliterator<T> extends JavaObject {
  static {
    Spliterator.mark(this);
  }

  constructor(
    protected readonly traits: int,
    protected readonly order: Comparator<T> | null = null,
  ) {
    super();
  }

  characteristics(): int {
    return this.traits;
  }

  getComparator(): Comparator<T> | null {
    return this.traits & SORTED ? this.order : illegalState();
  }
}
export interface BaseSpliterator<T> extends Spliterator<T> {}
