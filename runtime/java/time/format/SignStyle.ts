import type { int } from "../../../primitives";
import { Enum } from "../../lang/Enum";

/** When a number has a sign. */
export class SignStyle extends Enum<SignStyle> {
  protected static override readonly "~name": string = "java.time.format.SignStyle";

  static readonly NORMAL = /* @__PURE__ */ new SignStyle("NORMAL", 0);
  static readonly ALWAYS = /* @__PURE__ */ new SignStyle("ALWAYS", 1);
  static readonly NEVER = /* @__PURE__ */ new SignStyle("NEVER", 2);
  static readonly NOT_NEGATIVE = /* @__PURE__ */ new SignStyle("NOT_NEGATIVE", 3);
  static readonly EXCEEDS_PAD = /* @__PURE__ */ new SignStyle("EXCEEDS_PAD", 4);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }
}
