import type { int, Reference } from "../../primitives";
import { JavaObject } from "../lang/Object";

/** Where parsing starts, and afterwards where it ended or failed. */
export class ParsePosition extends JavaObject {
  protected static override readonly "~name": string = "java.text.ParsePosition";

  #index: int;
  #errorIndex: int = -1;

  constructor(index: int) {
    super();
    this.#index = index;
  }

  getIndex(): int {
    return this.#index;
  }

  setIndex(index: int): void {
    this.#index = index;
  }

  /** -1 unless parsing has failed. */
  getErrorIndex(): int {
    return this.#errorIndex;
  }

  setErrorIndex(index: int): void {
    this.#errorIndex = index;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof ParsePosition && other.#index === this.#index && other.#errorIndex === this.#errorIndex;
  }

  override hashCode(): int {
    return (this.#errorIndex << 16) | this.#index;
  }

  override toString(): string {
    return `${this.getClass().getName()}[index=${this.#index},errorIndex=${this.#errorIndex}]`;
  }
}
