import { asFunction, type OrObject } from "../../../conversion/asFunction";
import { functionalInterface } from "../../../conversion/functionalInterface";
import { JavaInterface } from "../../../conversion/interfaces";
import { UnsupportedOperationException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import type { Void } from "../../lang/Void";
import type { BiConsumer, BinaryOperator, Supplier } from "../function/index";
import type { BiConsumerLike, BinaryOperatorLike, SupplierLike } from "../function/like";
import { Downstream as Receiver, downstreamOf } from "./Downstream";

type Integrate<A, T, R> = Parts<T, A, R>["integrate"];
export type IntegratorLike<A, T, R> = OrObject<Gatherer.Integrator<A, T, R>, "integrate">;
type FinisherLike<A, R> = BiConsumerLike<A, Receiver<R>>;

/** A gatherer's functions. They are methods so that, as Java's wildcards allow, its types may vary. */
interface Parts<T, A, R> {
  create(): A;
  integrate(state: A, element: T, downstream: Receiver<R>): boolean;
  combine(left: A, right: A): A;
  finish(state: A, downstream: Receiver<R>): void;
}

const noState = (): null => null;
const noFinish = (): void => {};

function noCombiner(): never {
  throw new UnsupportedOperationException("This combiner cannot be used!");
}

/** @javaParameters Greedy */
function sameIntegrator<A, T, R>(integrator: IntegratorLike<A, T, R>): Gatherer.Integrator<A, T, R> {
  return integrator as Gatherer.Integrator<A, T, R>;
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the statics make the type
function integratorType() {
  const Greedy = functionalInterface("java.util.stream.Gatherer$Integrator$Greedy");
  const Integrator = functionalInterface("java.util.stream.Gatherer$Integrator", {
    statics: { Greedy, of: sameIntegrator, ofGreedy: sameIntegrator },
  });
  Integrator.mark(Greedy);
  return Integrator;
}

/** An intermediate operation that turns elements of type `T` into any number of type `R`, with a state of type `A`. */
export abstract class Gatherer<T, A, R> extends JavaInterface {
  protected static override readonly "~name": string = "java.util.stream.Gatherer";

  static readonly Downstream = Receiver;
  static readonly Integrator = /* @__PURE__ */ integratorType();

  static defaultInitializer<A>(): Supplier<A> {
    return noState as Supplier<A>;
  }

  static defaultCombiner<A>(): BinaryOperator<A> {
    return noCombiner;
  }

  static defaultFinisher<A, R>(): BiConsumer<A, Receiver<R>> {
    return noFinish;
  }

  static of<T, R>(integrate: IntegratorLike<Void, T, R>): Gatherer<T, Void, R>;
  static of<T, R>(integrate: IntegratorLike<Void, T, R>, finish: FinisherLike<Void, R>): Gatherer<T, Void, R>;
  static of<T, A, R>(
    create: SupplierLike<A>,
    integrate: IntegratorLike<A, T, R>,
    combine: BinaryOperatorLike<A>,
    finish: FinisherLike<A, R>,
  ): Gatherer<T, A, R>;
  static of(...parts: object[]): Gatherer<unknown, unknown, unknown> {
    const [integrate, finish = noFinish] = parts;
    return parts.length === 4 ? gatherer(...parts) : gatherer(noState, integrate, () => null, finish);
  }

  static ofSequential<T, R>(integrate: IntegratorLike<Void, T, R>): Gatherer<T, Void, R>;
  static ofSequential<T, A, R>(create: SupplierLike<A>, integrate: IntegratorLike<A, T, R>): Gatherer<T, A, R>;
  static ofSequential<T, A, R>(
    create: SupplierLike<A>,
    integrate: IntegratorLike<A, T, R>,
    finish: FinisherLike<A, R>,
  ): Gatherer<T, A, R>;
  static ofSequential(...parts: object[]): Gatherer<unknown, unknown, unknown> {
    const [create, integrate, finish = noFinish] = parts.length === 1 ? [noState, ...parts] : parts;
    return gatherer(create, integrate, noCombiner, finish);
  }

  /** @javaName ofSequential */
  static ofSequentialWithFinisher<T, R>(
    integrate: IntegratorLike<Void, T, R>,
    finish: FinisherLike<Void, R>,
  ): Gatherer<T, Void, R> {
    return gatherer(noState, integrate, noCombiner, finish);
  }

  abstract integrator(): Integrate<A, T, R>;

  initializer(): Parts<T, A, R>["create"] {
    return Gatherer.defaultInitializer();
  }

  combiner(): Parts<T, A, R>["combine"] {
    return noCombiner;
  }

  finisher(): Parts<T, A, R>["finish"] {
    return noFinish;
  }

  andThen<RR>(next: Gatherer<R, unknown, RR>): Gatherer<T, unknown, RR> {
    return composed(this, nonNull(next));
  }
}

export declare namespace Gatherer {
  type Downstream<T> = Receiver<T>;
  /** Takes an element, and tells whether it wants more. */
  type Integrator<A, T, R> = Integrate<A, T, R>;
  namespace Integrator {
    type Greedy<A, T, R> = Integrate<A, T, R>;
  }
}

class PartsGatherer<T, A, R> extends JavaObject {
  protected static override readonly "~name": string = "java.util.stream.Gatherers$GathererImpl";

  static {
    Gatherer.mark(this);
  }

  constructor(private readonly parts: Parts<T, A, R>) {
    super();
  }

  initializer(): Supplier<A> {
    return this.parts.create;
  }

  integrator(): Integrate<A, T, R> {
    return this.parts.integrate;
  }

  combiner(): BinaryOperator<A> {
    return this.parts.combine;
  }

  finisher(): BiConsumer<A, Receiver<R>> {
    return this.parts.finish;
  }
}
interface PartsGatherer<T, A, R> extends Pick<Gatherer<T, A, R>, "andThen"> {}

/** It gives the four functions or objects back as they are. */
function gatherer<T, A, R>(...parts: object[]): Gatherer<T, A, R> {
  const [create, integrate, combine, finish] = parts.map(nonNull);
  return new PartsGatherer({ create, integrate, combine, finish } as Parts<T, A, R>);
}

function partsOf<T, A, R>(source: Gatherer<T, A, R>): Parts<T, A, R> {
  return {
    create: asFunction<SupplierLike<A>>(source.initializer(), "get"),
    integrate: asFunction<IntegratorLike<A, T, R>>(source.integrator(), "integrate"),
    combine: (left, right) => asFunction<BinaryOperatorLike<A>>(source.combiner(), "apply")(left, right),
    finish: asFunction<FinisherLike<A, R>>(source.finisher(), "accept"),
  };
}

interface Both<A, B> {
  readonly left: A;
  readonly right: B;
  leftGoesOn: boolean;
  rightGoesOn: boolean;
}

function composed<T, A, M, B, R>(first: Gatherer<T, A, M>, second: Gatherer<M, B, R>): Gatherer<T, Both<A, B>, R> {
  const [left, right] = [partsOf(first), partsOf(second)];
  const between = (state: Both<A, B>, downstream: Receiver<R>): Receiver<M> =>
    downstreamOf((element) => (state.rightGoesOn &&= right.integrate(state.right, element, downstream)));
  const both = (a: A, b: B): Both<A, B> => ({ left: a, right: b, leftGoesOn: true, rightGoesOn: true });
  const isSequential = first.combiner() === noCombiner || second.combiner() === noCombiner;
  return new PartsGatherer<T, Both<A, B>, R>({
    create: () => both(left.create(), right.create()),
    integrate: (state, element, downstream) =>
      (state.leftGoesOn &&= left.integrate(state.left, element, between(state, downstream))) && state.rightGoesOn,
    combine: isSequential ? noCombiner : (a, b) => both(left.combine(a.left, b.left), right.combine(a.right, b.right)),
    finish(state, downstream) {
      left.finish(state.left, between(state, downstream));
      right.finish(state.right, downstream);
    },
  });
}
