import type { int, Reference } from "../../primitives";
import { identityHash } from "../../reference";
import { nonNull } from "../lang/nonNull";
import { HashMap } from "../util/HashMap";
import { HashSet } from "../util/HashSet";
import type { Map } from "../util/Map";
import type { Set } from "../util/Set";
import { Attribute } from "./attributes";
import { AttributedCharacterIterator } from "./CharacterIterator";
import type { Runs } from "./Runs";
import { TextIterator } from "./TextIterator";

type Keys = Attribute | Iterable<Attribute> | null;

/** The JVM does not look at the set where the run reaches the end of the range. */
function* lazily(keys: Set<Attribute> | null): Iterable<Attribute> {
  yield* nonNull(keys);
}

/** The iterator of an `AttributedString`. */
export class RunIterator extends TextIterator implements AttributedCharacterIterator {
  protected static override readonly "~name": string = "java.text.AttributedString$AttributedStringIterator";
  static {
    AttributedCharacterIterator.mark(this);
  }

  constructor(
    private readonly source: Runs,
    begin: int = 0,
    end: int = source.text.length,
  ) {
    super(source.text, begin, end, begin);
  }

  getRunStart(keys?: Keys): int {
    if (this.index === this.end) return this.end;
    const runs = this.#edges(keys, -1, (run) => this.source.startOf(run) <= this.begin);
    return Math.max(this.begin, ...runs.map((run) => this.source.startOf(run)));
  }

  getRunLimit(keys?: Keys): int {
    if (this.index === this.end) return this.end;
    const runs = this.#edges(keys, 1, (run) => this.source.endOf(run) >= this.end);
    return Math.min(this.end, ...runs.map((run) => this.source.endOf(run)));
  }

  getRunStartOfAll(keys: Set<Attribute> | null): int {
    return this.getRunStart(lazily(keys));
  }

  getRunLimitOfAll(keys: Set<Attribute> | null): int {
    return this.getRunLimit(lazily(keys));
  }

  getAttribute(key: Attribute | null): Reference | null {
    return this.source.valueSeen(this.#run(), key!, this.begin, this.end);
  }

  getAttributes(): Map<Attribute, Reference | null> {
    const result = new HashMap<Attribute, Reference | null>();
    for (const [key, value] of this.source.runs[this.#run()]?.attributes ?? [])
      if (this.getAttribute(key) === value) result.put(key, value);
    return result;
  }

  getAllAttributeKeys(): Set<Attribute> {
    const result = new HashSet<Attribute>();
    for (const [run, { start, attributes }] of this.source.runs.entries()) {
      const isLast = run === this.source.runs.length - 1;
      if (start < this.end && (isLast || this.source.endOf(run) > this.begin))
        for (const key of attributes.keys()) result.add(key);
    }
    return result;
  }

  override clone(): Reference {
    const copy = new RunIterator(this.source, this.begin, this.end);
    copy.index = this.index;
    return copy;
  }

  override equals(other: Reference | null): boolean {
    return super.equals(other) && (other as RunIterator).source === this.source;
  }

  override hashCode(): int {
    return super.hashCode() ^ identityHash(this.source);
  }

  #run(): number {
    return this.index === this.end ? -1 : this.source.runAt(this.index);
  }

  /** For each key, the furthest run that has the value of the current one. */
  #edges(keys: Keys | undefined, step: 1 | -1, isAtEdge: (run: number) => boolean): number[] {
    const run = this.#run();
    if (keys === undefined || isAtEdge(run)) return [run];
    const { source } = this;
    if (keys === null || keys instanceof Attribute) return [source.lastWith(keys!, this.getAttribute(keys), run, step)];
    // For a set, even an annotation that the range hides counts.
    return [...keys].map((key) => source.lastWith(key, source.valueIn(run, key), run, step));
  }
}
