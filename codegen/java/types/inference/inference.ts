// JLS 18.5.2: one problem of inference, which takes in those of the calls that are nested in it.
import type { Type, TypeVariable } from "../types";
import { Bounds } from "./bounds";
import { dependenciesOf, resolve } from "./resolution";

/** A lambda or method reference that waits for its parameters' types. */
export interface Postponed {
  /** The types whose variables must be resolved first. */
  readonly inputs: readonly Type[];
  /** The type about whose variables it will tell more. */
  readonly output: Type | undefined;
  readonly run: (inference: Inference) => void;
}

export class Inference {
  readonly bounds = new Bounds();
  private readonly postponed: Postponed[] = [];
  private readonly finishers: ((bounds: Bounds) => void)[] = [];

  include(other: Inference): void {
    this.bounds.include(other.bounds);
    for (const one of other.postponed) this.postponed.push(one);
    for (const one of other.finishers) this.finishers.push(one);
  }

  postpone(constraint: Postponed): void {
    this.postponed.push(constraint);
  }

  /** For writing on the tree, once all variables have their values. */
  whenSolved(finish: (bounds: Bounds) => void): void {
    this.finishers.push(finish);
  }

  solve(): void {
    const { bounds, postponed } = this;
    while (postponed.length > 0) {
      const [next] = postponed.splice(this.nextIndex(), 1);
      resolve(
        bounds,
        next.inputs.flatMap((type) => bounds.unresolvedIn(type)),
      );
      next.run(this);
    }
    resolve(bounds, bounds.all);
    for (const finish of this.finishers) finish(bounds);
  }

  /** JLS 18.5.2.2: the first whose input no other one can influence, or else the first of a cycle. */
  private nextIndex(): number {
    const { postponed } = this;
    if (postponed.length === 1) return 0;
    const awaited = new Map<Postponed, Postponed[]>();
    for (const [index, one] of postponed.entries()) {
      const inputs = this.closure(one.inputs);
      if (inputs.size === 0) return index;
      const feeds = ({ output }: Postponed): boolean =>
        output !== undefined && this.bounds.unresolvedIn(output).some((variable) => inputs.has(variable));
      awaited.set(
        one,
        postponed.filter((other) => other !== one && feeds(other)),
      );
      if (awaited.get(one)!.length === 0) return index;
    }
    const reach = (start: Postponed): Set<Postponed> => {
      const reached = new Set([start]);
      for (const one of reached) for (const other of awaited.get(one)!) reached.add(other);
      return reached;
    };
    return postponed.findIndex((one) => [...reach(one)].every((other) => reach(other).has(one)));
  }

  private closure(types: readonly Type[]): Set<TypeVariable> {
    const variables = new Set(types.flatMap((type) => this.bounds.unresolvedIn(type)));
    for (const variable of variables) for (const other of dependenciesOf(this.bounds, variable)) variables.add(other);
    return variables;
  }
}
