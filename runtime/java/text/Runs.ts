import type { int, Reference } from "../../primitives";
import { equals } from "../util/Objects";
import { Annotation, type Attribute } from "./attributes";

export type Attributes = Map<Attribute, Reference | null>;

/** It ends where the next one starts. */
interface Run {
  readonly start: int;
  readonly attributes: Attributes;
}

/** A text, cut wherever a range that was given attributes begins or ends. */
export class Runs {
  readonly runs: Run[] = [];

  constructor(readonly text: string) {}

  set(attributes: Iterable<readonly [Attribute, Reference | null]>, begin: int, end: int): void {
    for (const [key, value] of attributes)
      for (const run of this.runs.slice(this.cut(begin), this.cut(end))) run.attributes.set(key, value);
  }

  /** The number of the run that holds an index; -1 while there are no attributes. */
  runAt(index: int): number {
    let [low, high] = [0, this.runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.runs[middle].start <= index) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  startOf(run: number): int {
    return run < 0 ? 0 : (this.runs[run]?.start ?? this.text.length);
  }

  endOf(run: number): int {
    return this.runs[run + 1]?.start ?? this.text.length;
  }

  valueIn(run: number, key: Attribute): Reference | null {
    return this.runs[run]?.attributes.get(key) ?? null;
  }

  /** The last run, going from `run` in steps of 1 or -1, that has this value. */
  lastWith(key: Attribute, value: Reference | null, run: number, step: 1 | -1): number {
    while (this.runs[run + step] && equals(value, this.valueIn(run + step, key))) run += step;
    return run;
  }

  /** An annotation is seen only through a range that holds the whole of it. */
  valueSeen(run: number, key: Attribute, begin: int, end: int): Reference | null {
    const value = this.valueIn(run, key);
    if (!(value instanceof Annotation)) return value;
    const [first, last] = [this.lastWith(key, value, run, -1), this.lastWith(key, value, run, 1)];
    return this.startOf(first) >= begin && this.endOf(last) <= end ? value : null;
  }

  /** Makes a run start at an index, and gives its number. */
  private cut(index: int): number {
    if (this.runs.length === 0) this.runs.push({ start: 0, attributes: new Map() });
    if (index === this.text.length) return this.runs.length;
    const run = this.runAt(index);
    if (this.runs[run].start === index) return run;
    this.runs.splice(run + 1, 0, { start: index, attributes: new Map(this.runs[run].attributes) });
    return run + 1;
  }
}
