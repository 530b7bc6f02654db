import type { int, Reference } from "../../../primitives";
import { Enum } from "../../lang/Enum";
import { FormatField } from "../attributes";

export const INTEGER_FIELD: int = 0;
export const FRACTION_FIELD: int = 1;

/** The parts of a formatted number. */
export class NumberField extends FormatField {
  protected static override readonly "~name": string = "java.text.NumberFormat$Field";

  static readonly INTEGER: NumberField = /* @__PURE__ */ new NumberField("integer");
  static readonly FRACTION: NumberField = /* @__PURE__ */ new NumberField("fraction");
  static readonly EXPONENT: NumberField = /* @__PURE__ */ new NumberField("exponent");
  static readonly DECIMAL_SEPARATOR: NumberField = /* @__PURE__ */ new NumberField("decimal separator");
  static readonly SIGN: NumberField = /* @__PURE__ */ new NumberField("sign");
  static readonly GROUPING_SEPARATOR: NumberField = /* @__PURE__ */ new NumberField("grouping separator");
  static readonly EXPONENT_SYMBOL: NumberField = /* @__PURE__ */ new NumberField("exponent symbol");
  static readonly PERCENT: NumberField = /* @__PURE__ */ new NumberField("percent");
  static readonly PERMILLE: NumberField = /* @__PURE__ */ new NumberField("per mille");
  static readonly CURRENCY: NumberField = /* @__PURE__ */ new NumberField("currency");
  static readonly EXPONENT_SIGN: NumberField = /* @__PURE__ */ new NumberField("exponent sign");
  static readonly PREFIX: NumberField = /* @__PURE__ */ new NumberField("prefix");
  static readonly SUFFIX: NumberField = /* @__PURE__ */ new NumberField("suffix");

  protected override readResolve(): Reference {
    return this["~resolve"](NumberField);
  }
}

/** Whether a compact number reads `1K` or `1 thousand`. */
export class CompactStyle extends Enum<CompactStyle> {
  protected static override readonly "~name": string = "java.text.NumberFormat$Style";

  static readonly SHORT = /* @__PURE__ */ new CompactStyle("SHORT", 0);
  static readonly LONG = /* @__PURE__ */ new CompactStyle("LONG", 1);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }
}
