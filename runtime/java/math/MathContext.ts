import { parseInt32 } from "../../numbers/parseInt";
import type { int, Reference } from "../../primitives";
import { JavaObject } from "../lang/Object";
import { IllegalArgumentException, NullPointerException } from "../lang/Throwable";
import { RoundingMode } from "./RoundingMode";

function parseSettings(text: string | null): [int, RoundingMode] {
  if (text === null) throw new NullPointerException("null String");
  const [, precision = "", mode] = /^precision=([^ ]*) roundingMode=(.*)$/s.exec(text) ?? [];
  try {
    return [parseInt32(precision, 10), RoundingMode.valueOf(mode)];
  } catch {
    throw new IllegalArgumentException("bad string format");
  }
}

/** A number of significant digits, and how to round to it. */
export class MathContext extends JavaObject {
  protected static override readonly "~name": string = "java.math.MathContext";
  protected static readonly "~serializable": boolean = true;

  /** Exact arithmetic. */
  static readonly UNLIMITED = /* @__PURE__ */ new MathContext(0);
  /** 7 digits, with ties to even. */
  static readonly DECIMAL32 = /* @__PURE__ */ new MathContext(7, RoundingMode.HALF_EVEN);
  /** 16 digits, with ties to even. */
  static readonly DECIMAL64 = /* @__PURE__ */ new MathContext(16, RoundingMode.HALF_EVEN);
  /** 34 digits, with ties to even. */
  static readonly DECIMAL128 = /* @__PURE__ */ new MathContext(34, RoundingMode.HALF_EVEN);

  readonly #precision: int;
  readonly #mode: RoundingMode;

  constructor(precision: int);
  constructor(precision: int, mode: RoundingMode | null);
  constructor(text: string | null);
  constructor(first: int | string | null, second: RoundingMode | null = RoundingMode.HALF_UP) {
    super();
    const [precision, mode] = typeof first === "number" ? [first, second] : parseSettings(first);
    if (precision < 0) throw new IllegalArgumentException("Digits < 0");
    if (!mode) throw new NullPointerException("null RoundingMode");
    this.#precision = precision;
    this.#mode = mode;
  }

  /** The number of digits, or 0 for as many as it takes. */
  getPrecision(): int {
    return this.#precision;
  }

  getRoundingMode(): RoundingMode {
    return this.#mode;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof MathContext && other.#precision === this.#precision && other.#mode === this.#mode;
  }

  override hashCode(): int {
    return (this.#precision + Math.imul(this.#mode.hashCode(), 59)) | 0;
  }

  /** The text that the constructor reads. */
  override toString(): string {
    return `precision=${this.#precision} roundingMode=${this.#mode}`;
  }
}
