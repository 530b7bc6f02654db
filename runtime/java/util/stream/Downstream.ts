import { implement, JavaInterface } from "../../../conversion/interfaces";

/** `Gatherer.Downstream`: the next stage of a stream. */
export abstract class Downstream<T> extends JavaInterface {
  protected static override readonly "~name": string = "java.util.stream.Gatherer$Downstream";

  /** Passes an element on, and tells whether more are wanted. */
  abstract push(element: T): boolean;

  isRejecting(): boolean {
    return false;
  }
}

export function downstreamOf<T>(push: (element: T) => boolean, isRejecting = (): boolean => false): Downstream<T> {
  return implement<Downstream<T>>(Downstream, { push, isRejecting });
}
