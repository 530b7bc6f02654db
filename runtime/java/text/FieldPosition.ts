import type { int, Reference } from "../../primitives";
import { JavaObject } from "../lang/Object";
import type { FormatField } from "./attributes";

/** Names a field, such as the fraction of a number. Formatting notes here where the field begins and ends. */
export class FieldPosition extends JavaObject {
  protected static override readonly "~name": string = "java.text.FieldPosition";

  readonly #attribute: FormatField | null;
  readonly #field: int;
  #begin: int = 0;
  #end: int = 0;

  constructor(field: int);
  constructor(attribute: FormatField | null);
  constructor(attribute: FormatField | null, field: int);
  constructor(first: int | FormatField | null, field: int = -1) {
    super();
    this.#attribute = typeof first === "number" ? null : first;
    this.#field = typeof first === "number" ? first : field;
  }

  getFieldAttribute(): FormatField | null {
    return this.#attribute;
  }

  getField(): int {
    return this.#field;
  }

  getBeginIndex(): int {
    return this.#begin;
  }

  getEndIndex(): int {
    return this.#end;
  }

  setBeginIndex(index: int): void {
    this.#begin = index;
  }

  setEndIndex(index: int): void {
    this.#end = index;
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof FieldPosition) || other.#attribute !== this.#attribute) return false;
    return other.#field === this.#field && other.#begin === this.#begin && other.#end === this.#end;
  }

  override hashCode(): int {
    return (this.#field << 24) | (this.#begin << 16) | this.#end;
  }

  override toString(): string {
    const field = `field=${this.#field},attribute=${this.#attribute}`;
    return `${this.getClass().getName()}[${field},beginIndex=${this.#begin},endIndex=${this.#end}]`;
  }
}
