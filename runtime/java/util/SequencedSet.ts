import { type Ends, SequencedCollection } from "./Collection";
import { Set } from "./Set";

/** A set whose elements have an order. */
export abstract class SequencedSet<out E> extends Set<E> {
  protected static override readonly "~name": string = "java.util.SequencedSet";

  static {
    SequencedCollection.mark(this);
  }

  abstract reversed(): SequencedSet<E>;
}
export interface SequencedSet<out E> extends Ends<E> {}
