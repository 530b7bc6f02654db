import { adaptSubclass, declareEntries } from "../../conversion/entries";
import type { int, Reference } from "../../primitives";
import { JavaObject } from "../lang/Object";
import { IllegalArgumentException, NullPointerException } from "../lang/Throwable";
import type { Map } from "../util/Map";
import { Annotation, type Attribute } from "./attributes";
import type { AttributedCharacterIterator } from "./CharacterIterator";
import { RunIterator } from "./RunIterator";
import { Runs } from "./Runs";

type Source = AttributedCharacterIterator | null;
type Values = Map<Attribute, Reference | null> | null;

function checkRange(isValid: boolean): void {
  if (!isValid) throw new IllegalArgumentException("Invalid substring range");
}

function checkNotEmpty({ text }: Runs): void {
  if (text === "") throw new IllegalArgumentException("Can't add attribute to 0-length text");
}

function copyOf(source: AttributedCharacterIterator, begin: int, end: int, keys: Attribute[] | null): Runs {
  checkRange(begin >= source.getBeginIndex() && end <= source.getEndIndex() && begin <= end);
  let text = "";
  for (let unit = source.setIndex(begin); source.getIndex() < end; unit = source.next())
    text += String.fromCharCode(unit);
  const runs = new Runs(text);
  for (const key of text === "" ? [] : source.getAllAttributeKeys()) {
    if (keys && !keys.includes(key)) continue;
    for (source.setIndex(source.getBeginIndex()); source.getIndex() < end;) {
      const [start, limit, value] = [source.getRunStart(key), source.getRunLimit(key), source.getAttribute(key)];
      const isKept = value instanceof Annotation ? start >= begin && limit <= end : value !== null && limit > begin;
      if (isKept) runs.set([[key, value]], Math.max(start, begin) - begin, Math.min(limit, end) - begin);
      source.setIndex(limit);
    }
  }
  return runs;
}

/** A text whose stretches have attributes. */
export class AttributedString extends JavaObject {
  protected static override readonly "~name": string = "java.text.AttributedString";
  static {
    declareEntries(this, {
      addAttribute: ["addAttributeToAll", "addAttributeToRange"],
      getIterator: ["getWholeIterator", "getIteratorOf", "getRangeIterator"],
    });
  }

  readonly #runs: Runs;

  constructor(text: string | null);
  constructor(text: string | null, attributes: Values);
  constructor(source: Source);
  constructor(source: Source, begin: int, end: int);
  constructor(source: Source, begin: int, end: int, keys: Attribute[] | null);
  constructor(source: string | Source, second?: int | Values, end?: int, keys: Attribute[] | null = null) {
    super();
    adaptSubclass(new.target);
    if (source === null || second === null) throw new NullPointerException();
    this.#runs =
      typeof source === "string"
        ? new Runs(source)
        : copyOf(source, (second as int) ?? source.getBeginIndex(), end ?? source.getEndIndex(), keys);
    if (typeof second !== "object" || second.isEmpty()) return;
    checkNotEmpty(this.#runs);
    this.#setAll(second, 0, this.#runs.text.length);
  }

  /** @entry */
  addAttribute(key: Attribute | null, value: Reference | null): void;
  addAttribute(key: Attribute | null, value: Reference | null, begin: int, end: int): void;
  addAttribute(key: Attribute | null, value: Reference | null, begin?: int, end?: int): void {
    return begin === undefined ? this.addAttributeToAll(key, value) : this.addAttributeToRange(key, value, begin, end!);
  }

  /** @javaName addAttribute */
  addAttributeToAll(key: Attribute | null, value: Reference | null): void {
    if (key === null) throw new NullPointerException();
    checkNotEmpty(this.#runs);
    this.#runs.set([[key, value]], 0, this.#runs.text.length);
  }

  /** @javaName addAttribute */
  addAttributeToRange(key: Attribute | null, value: Reference | null, begin: int, end: int): void {
    if (key === null) throw new NullPointerException();
    checkRange(begin >= 0 && end <= this.#runs.text.length && begin < end);
    this.#runs.set([[key, value]], begin, end);
  }

  addAttributes(attributes: Values, begin: int, end: int): void {
    if (attributes === null) throw new NullPointerException();
    checkRange(begin >= 0 && end <= this.#runs.text.length && begin <= end);
    if (begin < end) this.#setAll(attributes, begin, end);
    else if (!attributes.isEmpty()) throw new IllegalArgumentException("Can't add attribute to 0-length text");
  }

  /**
   * As on the JVM, the iterator shows all attributes, whichever are asked for.
   * @entry
   */
  getIterator(): AttributedCharacterIterator;
  getIterator(keys: Attribute[] | null): AttributedCharacterIterator;
  getIterator(keys: Attribute[] | null, begin: int, end: int): AttributedCharacterIterator;
  getIterator(keys?: Attribute[] | null, begin?: int, end?: int): AttributedCharacterIterator {
    if (keys === undefined) return this.getWholeIterator();
    return begin === undefined ? this.getIteratorOf(keys) : this.getRangeIterator(keys, begin, end!);
  }

  /** @javaName getIterator */
  getWholeIterator(): AttributedCharacterIterator {
    return this.getRangeIterator(null, 0, this.#runs.text.length);
  }

  /** @javaName getIterator */
  getIteratorOf(keys: Attribute[] | null): AttributedCharacterIterator {
    return this.getRangeIterator(keys, 0, this.#runs.text.length);
  }

  /** @javaName getIterator */
  getRangeIterator(_keys: Attribute[] | null, begin: int, end: int): AttributedCharacterIterator {
    checkRange(begin >= 0 && begin <= end && end <= this.#runs.text.length);
    return new RunIterator(this.#runs, begin, end);
  }

  #setAll(attributes: NonNullable<Values>, begin: int, end: int): void {
    const entries = [...attributes.entrySet()].map((entry) => [entry.getKey(), entry.getValue()] as const);
    this.#runs.set(entries, begin, end);
  }
}
