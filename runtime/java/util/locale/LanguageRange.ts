import { foldedBits } from "../../../numbers/floatBits";
import { doubleToString } from "../../../numbers/floatText";
import type { double, int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { hashCode } from "../../lang/strings/equality";
import { IllegalArgumentException } from "../../lang/Throwable";

/** RFC 4647: a pattern for language tags, such as `de-*`, and how much it is preferred. */
export class LanguageRange extends JavaObject {
  protected static override readonly "~name": string = "java.util.Locale$LanguageRange";

  static readonly MAX_WEIGHT: double = 1;
  static readonly MIN_WEIGHT: double = 0;

  readonly #range: string;
  readonly #weight: double;

  constructor(range: string | null);
  constructor(range: string | null, weight: double);
  constructor(range: string | null, weight: double = 1) {
    super();
    this.#range = nonNull(range).toLowerCase();
    this.#weight = weight;
    if (weight < 0 || weight > 1) throw new IllegalArgumentException(`weight=${doubleToString(weight)}`);
    if (!/^([a-z]{1,8}|\*)(-([a-z\d]{1,8}|\*))*$/.test(this.#range))
      throw new IllegalArgumentException(`range=${this.#range}`);
  }

  getRange(): string {
    return this.#range;
  }

  getWeight(): double {
    return this.#weight;
  }

  override equals(other: Reference | null): boolean {
    if (this === other) return true;
    return other instanceof LanguageRange && other.#range === this.#range && other.#weight === this.#weight;
  }

  override hashCode(): int {
    return (Math.imul(17 * 37 + hashCode(this.#range), 37) + foldedBits(this.#weight)) | 0;
  }

  override toString(): string {
    return this.#weight === 1 ? this.#range : `${this.#range};q=${doubleToString(this.#weight)}`;
  }
}
