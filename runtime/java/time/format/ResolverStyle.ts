import type { int } from "../../../primitives";
import { Enum } from "../../lang/Enum";

/** What parsing does with a value out of range, such as 31 April. */
export class ResolverStyle extends Enum<ResolverStyle> {
  protected static override readonly "~name": string = "java.time.format.ResolverStyle";

  /** Rejects it. */
  static readonly STRICT = /* @__PURE__ */ new ResolverStyle("STRICT", 0);
  /** Takes the nearest that makes sense: 30 April. */
  static readonly SMART = /* @__PURE__ */ new ResolverStyle("SMART", 1);
  /** Counts on: 1 May. */
  static readonly LENIENT = /* @__PURE__ */ new ResolverStyle("LENIENT", 2);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }
}
