import type { int } from "../../../primitives";
import { Enum } from "../../lang/Enum";
import type { Locale } from "../../util/Locale";
import { chronologyText, fieldText } from "./texts";
import { zoneDisplayName } from "./zoneTexts";

/** How long a name is, and whether it stands in a date or alone. */
export class TextStyle extends Enum<TextStyle> {
  protected static override readonly "~name": string = "java.time.format.TextStyle";

  static readonly FULL = /* @__PURE__ */ new TextStyle("FULL", 0);
  static readonly FULL_STANDALONE = /* @__PURE__ */ new TextStyle("FULL_STANDALONE", 1);
  static readonly SHORT = /* @__PURE__ */ new TextStyle("SHORT", 2);
  static readonly SHORT_STANDALONE = /* @__PURE__ */ new TextStyle("SHORT_STANDALONE", 3);
  static readonly NARROW = /* @__PURE__ */ new TextStyle("NARROW", 4);
  static readonly NARROW_STANDALONE = /* @__PURE__ */ new TextStyle("NARROW_STANDALONE", 5);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }

  isStandalone(): boolean {
    return (this.ordinal() & 1) === 1;
  }

  asStandalone(): TextStyle {
    return TextStyle.values()[this.ordinal() | 1];
  }

  asNormal(): TextStyle {
    return TextStyle.values()[this.ordinal() & ~1];
  }

  // `getDisplayName` reaches the names through its style, so that only a program which has one bundles them.

  "~fieldText"(field: { name(): string }, value: number, locale: Locale): string {
    return fieldText(field.name(), value, this, locale);
  }

  "~zoneText"(zone: { getId(): string }, locale: Locale): string {
    return zoneDisplayName(zone.getId(), this, locale);
  }

  "~chronologyText"(chronology: { getId(): string }, locale: Locale): string {
    return chronologyText(chronology.getId(), locale);
  }
}
