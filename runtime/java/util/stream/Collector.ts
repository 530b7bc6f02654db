import { JavaInterface } from "../../../conversion/interfaces";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import type { BiConsumer, BinaryOperator, Function, Supplier } from "../function/index";
import type { BiConsumerLike, BinaryOperatorLike, FunctionLike, SupplierLike } from "../function/like";
import { immutableSet } from "../immutable/ImmutableSet";
import type { Set } from "../Set";
import { Characteristics as Trait } from "./Characteristics";
import { asFunctionOrNull } from "./collectors/functions";

/** A way to gather the elements of a stream in a container of type `A`, and to make a result of that. */
export abstract class Collector<T, A, R> extends JavaInterface {
  protected static override readonly "~name": string = "java.util.stream.Collector";

  static readonly Characteristics = Trait;

  static of<T, R>(
    create: SupplierLike<R>,
    add: BiConsumerLike<R, T>,
    combine: BinaryOperatorLike<R>,
    ...traits: Trait[]
  ): Collector<T, R, R>;
  static of<T, A, R>(
    create: SupplierLike<A>,
    add: BiConsumerLike<A, T>,
    combine: BinaryOperatorLike<A>,
    finish: FunctionLike<A, R>,
    ...traits: Trait[]
  ): Collector<T, A, R>;
  static of<T, A>(
    create: SupplierLike<A>,
    add: BiConsumerLike<A, T>,
    combine: BinaryOperatorLike<A>,
    ...rest: (FunctionLike<A, A> | Trait)[]
  ): Collector<T, A, A> {
    return rest.length === 0 || rest[0] instanceof Trait
      ? Collector.ofArray(create, add, combine, rest as Trait[])
      : Collector.ofArray(create, add, combine, rest[0], rest.slice(1) as Trait[]);
  }

  /** @javaName of */
  static ofArray<T, R>(
    create: SupplierLike<R>,
    add: BiConsumerLike<R, T>,
    combine: BinaryOperatorLike<R>,
    traits: Trait[],
  ): Collector<T, R, R>;
  static ofArray<T, A, R>(
    create: SupplierLike<A>,
    add: BiConsumerLike<A, T>,
    combine: BinaryOperatorLike<A>,
    finish: FunctionLike<A, R>,
    traits: Trait[],
  ): Collector<T, A, R>;
  static ofArray<T, A>(
    create: SupplierLike<A>,
    add: BiConsumerLike<A, T>,
    combine: BinaryOperatorLike<A>,
    ...rest: [Trait[]] | [FunctionLike<A, A>, Trait[]]
  ): Collector<T, A, A> {
    [create, add, combine, ...rest].forEach(nonNull);
    const [finish, traits] = rest.length === 1 ? [undefined, rest[0]] : rest;
    return collector({ create, add, combine, finish, traits: traits.map(nonNull) });
  }

  abstract supplier(): Parts<T, A, R>["create"];
  abstract accumulator(): Parts<T, A, R>["add"];
  abstract combiner(): Parts<T, A, R>["combine"];
  abstract finisher(): Required<Parts<T, A, R>>["finish"];
  abstract characteristics(): Set<Trait>;
}

export declare namespace Collector {
  type Characteristics = Trait;
}

/** A collector's functions. They are methods so that, as Java's wildcards allow, its types may vary. */
export interface Parts<T, A, R> {
  create(): A;
  add(container: A, element: T): void;
  combine(left: A, right: A): A;
  /** Absent if the container is the result. */
  finish?(container: A): R;
  readonly traits?: readonly Trait[];
}

/** What a collector is made from, and gives back as it is. */
export interface Pieces<T, A, R> {
  readonly create: SupplierLike<A>;
  readonly add: BiConsumerLike<A, T>;
  readonly combine: BinaryOperatorLike<A>;
  readonly finish?: FunctionLike<A, R>;
  readonly traits?: readonly Trait[];
}

class PartsCollector<T, A, R> extends JavaObject {
  protected static override readonly "~name": string = "java.util.stream.Collectors$CollectorImpl";

  static {
    Collector.mark(this);
  }

  constructor(private readonly parts: Parts<T, A, R>) {
    super();
  }

  supplier(): Supplier<A> {
    return this.parts.create;
  }

  accumulator(): BiConsumer<A, T> {
    return this.parts.add;
  }

  combiner(): BinaryOperator<A> {
    return this.parts.combine;
  }

  finisher(): Function<A, R> {
    return this.parts.finish ?? ((container) => container as unknown as R);
  }

  characteristics(): Set<Trait> {
    const { traits = [], finish } = this.parts;
    const has = (trait: Trait): boolean => traits.includes(trait) || (!finish && trait === Trait.IDENTITY_FINISH);
    return immutableSet([Trait.CONCURRENT, Trait.UNORDERED, Trait.IDENTITY_FINISH].filter(has), "drop");
  }
}

export function collector<T, A, R>(pieces: Pieces<T, A, R>): Collector<T, A, R> {
  // Results are declared as functions, for hand-written callers.
  return new PartsCollector(pieces as Parts<T, A, R>);
}

export function finisherOf<A, R>(source: Collector<never, A, R>): Function<A, R> {
  return asFunctionOrNull<FunctionLike<A, R>>(source.finisher(), "apply");
}

export function partsOf<T, A, R>(source: Collector<T, A, R>): Parts<T, A, R> {
  const traits = [...nonNull(source).characteristics()];
  return {
    create: asFunctionOrNull<SupplierLike<A>>(source.supplier(), "get"),
    add: asFunctionOrNull<BiConsumerLike<A, T>>(source.accumulator(), "accept"),
    combine: asFunctionOrNull<BinaryOperatorLike<A>>(source.combiner(), "apply"),
    finish: traits.includes(Trait.IDENTITY_FINISH) ? undefined : finisherOf(source),
    traits: traits.filter((trait) => trait !== Trait.IDENTITY_FINISH),
  };
}
