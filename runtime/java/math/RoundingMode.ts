import type { int } from "../../primitives";
import type { Class } from "../lang/Class";
import { Enum } from "../lang/Enum";
import { IllegalArgumentException } from "../lang/Throwable";

/** What happens to the digits that a result has no room for. */
export class RoundingMode extends Enum<RoundingMode> {
  protected static override readonly "~name": string = "java.math.RoundingMode";

  /** Away from zero. */
  static readonly UP = /* @__PURE__ */ new RoundingMode("UP", 0);
  /** Toward zero. */
  static readonly DOWN = /* @__PURE__ */ new RoundingMode("DOWN", 1);
  /** Toward positive infinity. */
  static readonly CEILING = /* @__PURE__ */ new RoundingMode("CEILING", 2);
  /** Toward negative infinity. */
  static readonly FLOOR = /* @__PURE__ */ new RoundingMode("FLOOR", 3);
  /** To the nearest, with ties away from zero. */
  static readonly HALF_UP = /* @__PURE__ */ new RoundingMode("HALF_UP", 4);
  /** To the nearest, with ties toward zero. */
  static readonly HALF_DOWN = /* @__PURE__ */ new RoundingMode("HALF_DOWN", 5);
  /** To the nearest, with ties to the even digit. */
  static readonly HALF_EVEN = /* @__PURE__ */ new RoundingMode("HALF_EVEN", 6);
  /** An inexact result is an `ArithmeticException`. */
  static readonly UNNECESSARY = /* @__PURE__ */ new RoundingMode("UNNECESSARY", 7);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }

  /** The mode of this name, or for one of `BigDecimal`'s `ROUND_` constants. */
  static override valueOf(mode: int): RoundingMode;
  static override valueOf<T extends object>(this: { readonly prototype: T }, name: string | null): T;
  static override valueOf<T>(type: Class<T> | null, name: string | null): T;
  static override valueOf(...args: unknown[]): unknown {
    if (typeof args[0] !== "number") return Reflect.apply(Enum.valueOf, RoundingMode, args);
    const mode = RoundingMode.values()[args[0]];
    if (!mode) throw new IllegalArgumentException("argument out of range");
    return mode;
  }
}
