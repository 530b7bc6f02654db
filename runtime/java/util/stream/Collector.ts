import { JavaInterface } from "../../../conversion/interfaces";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import type { BiConsumer, BinaryOperator, Function, Supplier } from "../function/index";
import { immutableSet } from "../immutable/ImmutableSet";
import type { Set } from "../Set";
import { Characteristics as Trait } from "./Characteristics";

/** A way to gather the elements of a stream in a container of type `A`, and to make a result of that. */
export abstract class Collector<T, A, R> extends JavaInterface {
  protected static override readonly "~name": string = "java.util.stream.Collector";

  static readonly Characteristics = Trait;

  static of<T, R>(
    create: Supplier<R>,
    add: BiConsumer<R, T>,
    combine: BinaryOperator<R>,
    ...traits: Trait[]
  ): Collector<T, R, R>;
  static of<T, A, R>(
    create: Supplier<A>,
    add: BiConsumer<A, T>,
    combine: BinaryOperator<A>,
    finish: Function<A, R>,
    ...traits: Trait[]
  ): Collector<T, A, R>;
  static of<T, A>(
    create: Supplier<A>,
    add: BiConsumer<A, T>,
    combine: BinaryOperator<A>,
    ...rest: (Function<A, A> | Trait)[]
  ): Collector<T, A, A> {
    return rest.length === 0 || rest[0] instanceof Trait
      ? Collector.ofArray(create, add, combine, rest as Trait[])
      : Collector.ofArray(create, add, combine, rest[0], rest.slice(1) as Trait[]);
  }

  /** @javaName of */
  static ofArray<T, R>(
    create: Supplier<R>,
    add: BiConsumer<R, T>,
    combine: BinaryOperator<R>,
    traits: Trait[],
  ): Collector<T, R, R>;
  static ofArray<T, A, R>(
    create: Supplier<A>,
    add: BiConsumer<A, T>,
    combine: BinaryOperator<A>,
    finish: Function<A, R>,
    traits: Trait[],
  ): Collector<T, A, R>;
  static ofArray<T, A>(
    create: Supplier<A>,
    add: BiConsumer<A, T>,
    combine: BinaryOperator<A>,
    ...rest: [Trait[]] | [Function<A, A>, Trait[]]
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

export function collector<T, A, R>(parts: Parts<T, A, R>): Collector<T, A, R> {
  return new PartsCollector(parts);
}

export function partsOf<T, A, R>(source: Collector<T, A, R>): Parts<T, A, R> {
  const traits = [...nonNull(source).characteristics()];
  return {
    create: source.supplier(),
    add: source.accumulator(),
    combine: source.combiner(),
    finish: traits.includes(Trait.IDENTITY_FINISH) ? undefined : source.finisher(),
    traits: traits.filter((trait) => trait !== Trait.IDENTITY_FINISH),
  };
}
