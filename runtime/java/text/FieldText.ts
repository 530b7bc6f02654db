import type { int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import type { StringBuffer } from "../lang/StringBuilder";
import { equals } from "../util/Objects";
import type { Attribute } from "./attributes";
import type { AttributedCharacterIterator } from "./CharacterIterator";
import type { FieldPosition } from "./FieldPosition";
import { RunIterator } from "./RunIterator";
import { type Attributes, Runs } from "./Runs";

interface Span {
  readonly field: Attribute;
  readonly value: Reference | null;
  /** The constant that also names the field, such as `INTEGER_FIELD`. */
  readonly id: int | undefined;
  readonly start: int;
  readonly end: int;
}

function areEqual(left: Attributes, right: Attributes): boolean {
  return left.size === right.size && [...left].every(([key, value]) => equals(value, right.get(key) ?? null));
}

/** What a format writes: the text, and where its fields are. */
export class FieldText {
  text = "";
  readonly #spans: Span[] = [];

  /** Adds text, which is one field if that is given. */
  append(text: string, field?: Attribute, id?: int): void {
    this.text += text;
    if (field) this.mark(this.text.length - text.length, field, id);
  }

  /** Adds what another format wrote, with its attributes. */
  appendAll(source: AttributedCharacterIterator): void {
    for (source.first(); source.getIndex() < source.getEndIndex();) {
      const [start, limit, attributes] = [this.text.length, source.getRunLimit(), source.getAttributes()];
      for (; source.getIndex() < limit; source.next()) this.text += String.fromCharCode(source.current());
      for (const entry of attributes.entrySet()) this.mark(start, entry.getKey(), undefined, entry.getValue());
    }
  }

  /** Makes a field of the text from `start` on. */
  mark(start: int, field: Attribute, id?: int, value: Reference | null = field, end: int = this.text.length): void {
    this.#spans.push({ field, value, id, start, end });
  }

  /** Appends the text, and tells `position` of the first place where its field is not empty. */
  writeTo(buffer: StringBuffer | null, position: FieldPosition | null): StringBuffer {
    const [attribute, wanted] = [nonNull(position).getFieldAttribute(), position!.getField()];
    const offset = nonNull(buffer).length();
    for (const { field, id, start, end } of this.#spans) {
      if (attribute ? field !== attribute : id !== wanted) continue;
      position!.setBeginIndex(offset + start);
      position!.setEndIndex(offset + end);
      if (start !== end) break;
    }
    return buffer!.append(this.text);
  }

  toIterator(): AttributedCharacterIterator {
    const spans = this.#spans.filter(({ start, end }) => start < end);
    const starts = new Set([0, ...spans.flatMap(({ start, end }) => [start, end])]);
    starts.delete(this.text.length);
    const result = new Runs(this.text);
    for (const start of [...starts].sort((a, b) => a - b)) {
      const covering = spans.filter((span) => span.start <= start && start < span.end);
      const attributes: Attributes = new Map(covering.map(({ field, value }) => [field, value]));
      const last = result.runs.at(-1);
      if (!last || !areEqual(last.attributes, attributes)) result.runs.push({ start, attributes });
    }
    return new RunIterator(result);
  }
}
