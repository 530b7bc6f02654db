import { asFunction } from "../../../../conversion/asFunction";
import { nonNull } from "../../../lang/nonNull";
import type { BiConsumerLike, SupplierLike } from "../../function/like";
import { DISTINCT, SIZED, SORTED } from "../../spliterators/characteristics";
import { type Downstream, downstreamOf } from "../Downstream";
import type { Gatherer, IntegratorLike } from "../Gatherer";
import type { Sink, Stage } from "./Pipeline";

/** The stage of `Stream.gather`. */
export function gathering<T, A, R>(gatherer: Gatherer<T, A, R>): Stage<T, R> {
  const integrate = asFunction<IntegratorLike<A, T, R>>(nonNull(gatherer).integrator(), "integrate");
  const wrap = (next: Sink<R>): Sink<T> => {
    let state: A | undefined;
    let goesOn = true;
    let isWanted = true;
    // A stream that is pulled gets no `begin`.
    const started = (): A =>
      state === undefined ? (state = asFunction<SupplierLike<A>>(gatherer.initializer(), "get")()) : state;
    const push = (element: R): boolean => {
      if (isWanted) next.accept(element);
      return (isWanted &&= !next.isDone());
    };
    const downstream = downstreamOf(push, () => !isWanted);
    return {
      begin() {
        started();
        next.begin();
      },
      accept: (element) => integrate(started(), element, downstream) || (goesOn = false),
      isDone: () => !(goesOn && (isWanted &&= !next.isDone())),
      end() {
        asFunction<BiConsumerLike<A, Downstream<R>>>(gatherer.finisher(), "accept")(started(), downstream);
        next.end();
      },
    };
  };
  return { wrap, clears: SORTED | DISTINCT | SIZED, stopsEarly: true };
}
