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

/** How `filter` treats a range with a wildcard in it, such as `*-CH`. */
export class FilteringMode extends Enum<FilteringMode> {
  protected static override readonly "~name": string = "java.util.Locale$FilteringMode";

  static readonly AUTOSELECT_FILTERING = /* @__PURE__ */ new FilteringMode("AUTOSELECT_FILTERING", 0);
  static readonly EXTENDED_FILTERING = /* @__PURE__ */ new FilteringMode("EXTENDED_FILTERING", 1);
  static readonly IGNORE_EXTENDED_RANGES = /* @__PURE__ */ new FilteringMode("IGNORE_EXTENDED_RANGES", 2);
  static readonly MAP_EXTENDED_RANGES = /* @__PURE__ */ new FilteringMode("MAP_EXTENDED_RANGES", 3);
  static readonly REJECT_EXTENDED_RANGES = /* @__PURE__ */ new FilteringMode("REJECT_EXTENDED_RANGES", 4);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }
}

/** The lists of ISO 3166: codes of two letters, of three, and of four for countries that are no more. */
export class IsoCountryCode extends Enum<IsoCountryCode> {
  protected static override readonly "~name": string = "java.util.Locale$IsoCountryCode";

  static readonly PART1_ALPHA2 = /* @__PURE__ */ new IsoCountryCode("PART1_ALPHA2", 0);
  static readonly PART1_ALPHA3 = /* @__PURE__ */ new IsoCountryCode("PART1_ALPHA3", 1);
  static readonly PART3 = /* @__PURE__ */ new IsoCountryCode("PART3", 2);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }
}
