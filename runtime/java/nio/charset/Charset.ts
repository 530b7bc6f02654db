import type { int } from "../../../primitives";
import type { Comparable } from "../../lang/Comparable";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { compareTo, hashCode } from "../../lang/strings/equality";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Codec } from "./codec";
import { IllegalCharsetNameException, UnsupportedCharsetException } from "./exceptions";
import { singleByte } from "./singleByte";
import { utf16InOrder, utf16WithMark } from "./utf16";
import { utf8 } from "./utf8";

/** One of the six encodings that every Java platform has. */
export class Charset extends JavaObject implements Comparable<Charset> {
  protected static override readonly "~name": string = "java.nio.charset.Charset";

  /** For the runtime's own use, as is `codec`: read `StandardCharsets`, or call `forName`. */
  constructor(
    private readonly canonicalName: string,
    readonly codec: Codec,
  ) {
    super();
  }

  /**
   * The charset with this name or alias, in either case.
   * @throws UnsupportedCharsetException if there is none.
   */
  static forName(name: string | null): Charset {
    if (!Charset.isSupported(name)) throw new UnsupportedCharsetException(name);
    return findCharset(name!)!;
  }

  /** Whether `forName` knows the name. */
  static isSupported(name: string | null): boolean {
    if (name === null) throw new IllegalArgumentException("Null charset name");
    if (!/^[a-z\d][-\w+:.]*$/i.test(name)) throw new IllegalCharsetNameException(name);
    return findCharset(name) !== undefined;
  }

  /** UTF-8, on every platform. */
  static defaultCharset(): Charset {
    return StandardCharsets.UTF_8;
  }

  /** The canonical name. */
  name(): string {
    return this.canonicalName;
  }

  /** The canonical name. */
  displayName(): string {
    return this.canonicalName;
  }

  /** Orders by name, ignoring case. */
  compareTo(other: Charset | null): int {
    return compareTo(this.canonicalName.toLowerCase(), nonNull(other).canonicalName.toLowerCase());
  }

  /** The hash code of the name. */
  override hashCode(): int {
    return hashCode(this.canonicalName);
  }

  /** The canonical name. */
  override toString(): string {
    return this.canonicalName;
  }
}

/** The six charsets, as constants. */
export class StandardCharsets {
  static readonly UTF_8 = /* @__PURE__ */ new Charset("UTF-8", utf8);
  static readonly ISO_8859_1 = /* @__PURE__ */ new Charset("ISO-8859-1", /* @__PURE__ */ singleByte(0xff));
  static readonly US_ASCII = /* @__PURE__ */ new Charset("US-ASCII", /* @__PURE__ */ singleByte(0x7f));
  static readonly UTF_16 = /* @__PURE__ */ new Charset("UTF-16", utf16WithMark);
  static readonly UTF_16BE = /* @__PURE__ */ new Charset("UTF-16BE", /* @__PURE__ */ utf16InOrder(false));
  static readonly UTF_16LE = /* @__PURE__ */ new Charset("UTF-16LE", /* @__PURE__ */ utf16InOrder(true));

  private constructor() {}
}

/** Each charset's name and the aliases that the JVM lists for it. */
const names = {
  UTF_8: /^(utf-?8|unicode-1-1-utf-8)$/i,
  ISO_8859_1: /^(iso-?8859-1|(iso_?)?8859_1|iso_8859-1(:1987)?|(ibm-?|cp)?819|csisolatin1|iso-ir-100|l(atin)?1)$/i,
  US_ASCII:
    /^((us-|cs)?ascii|ascii7|us|default|646|iso(646-us|_646\.irv:19(83|91)|-ir-6)|ansi_x3\.4-19(68|86)|(ibm|cp)367)$/i,
  UTF_16: /^(utf[-_]?16|unicode(big)?)$/i,
  UTF_16BE: /^((utf[-_]|x-utf-)16be|unicodebigunmarked|iso-10646-ucs-2)$/i,
  UTF_16LE: /^((utf[-_]|x-utf-)16le|unicodelittleunmarked)$/i,
};

export function findCharset(name: string): Charset | undefined {
  const key = (Object.keys(names) as (keyof typeof names)[]).find((candidate) => names[candidate].test(name));
  return key && StandardCharsets[key];
}
