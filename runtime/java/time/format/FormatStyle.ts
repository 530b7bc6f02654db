import type { int } from "../../../primitives";
import { Enum } from "../../lang/Enum";

/** How much a localized date or time says. */
export class FormatStyle extends Enum<FormatStyle> {
  protected static override readonly "~name": string = "java.time.format.FormatStyle";

  static readonly FULL = /* @__PURE__ */ new FormatStyle("FULL", 0);
  static readonly LONG = /* @__PURE__ */ new FormatStyle("LONG", 1);
  static readonly MEDIUM = /* @__PURE__ */ new FormatStyle("MEDIUM", 2);
  static readonly SHORT = /* @__PURE__ */ new FormatStyle("SHORT", 3);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }
}
