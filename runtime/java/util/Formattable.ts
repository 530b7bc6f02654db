import { JavaInterface } from "../../conversion/interfaces";
import type { int } from "../../primitives";
import { JavaObject } from "../lang/Object";
import { flagOrder, type Specifier } from "./format/parse";
import { Formatter } from "./Formatter";
import { formatLocale, type Locale } from "./Locale";

/** An object that formats itself for `%s`. */
export abstract class Formattable extends JavaInterface {
  protected static override readonly "~name": string = "java.util.Formattable";

  /** `width` and `precision` are -1 if the specifier has none. */
  abstract formatTo(formatter: Formatter, flags: int, width: int, precision: int): void;

  /** This comes with the interface, so that `String.format` alone does not bring `Formatter` into a bundle. */
  "~format"(
    specifier: Specifier,
    write: (text: string) => void,
    locale: Locale | null = formatLocale(),
    formatter?: Formatter,
  ): void {
    const { flags, width = -1, precision = -1 } = specifier;
    const bits = [...flags].reduce((sum, flag) => sum | (1 << flagOrder.indexOf(flag)), 0);
    const target = formatter ?? new Formatter(locale);
    try {
      this.formatTo(target, bits, width, precision);
    } finally {
      if (!formatter) write(target.toString());
    }
  }
}

/** The bits of the flags that `formatTo` gets. */
export class FormattableFlags extends JavaObject {
  protected static override readonly "~name": string = "java.util.FormattableFlags";

  /** `-` */
  static readonly LEFT_JUSTIFY: int = 1;
  /** `%S` */
  static readonly UPPERCASE: int = 2;
  /** `#` */
  static readonly ALTERNATE: int = 4;

  private constructor() {
    super();
  }
}
