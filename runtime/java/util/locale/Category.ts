import type { int } from "../../../primitives";
import { Enum } from "../../lang/Enum";

/** What a default locale is used for. */
export class Category extends Enum<Category> {
  protected static override readonly "~name": string = "java.util.Locale$Category";

  static readonly DISPLAY = /* @__PURE__ */ new Category("DISPLAY", 0);
  static readonly FORMAT = /* @__PURE__ */ new Category("FORMAT", 1);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }
}
