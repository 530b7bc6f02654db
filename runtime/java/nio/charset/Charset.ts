import { adaptSubclass, declareEntries } from "../../../conversion/entries";
import type { int, Reference } from "../../../primitives";
import { UnsupportedEncodingException } from "../../io/exceptions";
import type { Comparable } from "../../lang/Comparable";
import { comparand } from "../../lang/comparand";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { compareTo, hashCode } from "../../lang/strings/equality";
import { compareToIgnoreCase } from "../../lang/strings/letterCase";
import { IllegalArgumentException } from "../../lang/Throwable";
import { immutableSet } from "../../util/immutable/ImmutableSet";
import type { Locale } from "../../util/Locale";
import type { Set as JavaSet } from "../../util/Set";
import type { SortedMap } from "../../util/SortedMap";
import { TreeMap } from "../../util/TreeMap";
import { unmodifiableSortedMap } from "../../util/wrappers/factories";
import { ByteBuffer } from "../ByteBuffer";
import { CharBuffer } from "../CharBuffer";
import type { CharsetDecoder } from "./CharsetDecoder";
import type { CharsetEncoder } from "./CharsetEncoder";
import type { Codec, StepCodec } from "./codec";
import { replacing } from "./Coder";
import { IllegalCharsetNameException, UnsupportedCharsetException } from "./exceptions";
import { knownCharset, knownCharsets } from "./registry";
import { standardCodec } from "./standardCodecs";
import { StepDecoder, StepEncoder } from "./stepCoders";

function checkName(name: string): void {
  if (!/^[a-z\d][-\w+:.]*$/i.test(name)) throw new IllegalCharsetNameException(name);
}

/** A named encoding. A subclass supplies an encoder and a decoder. */
export abstract class Charset extends JavaObject implements Comparable<Charset> {
  protected static override readonly "~name": string = "java.nio.charset.Charset";
  static {
    declareEntries(this, { displayName: ["defaultDisplayName", "displayNameIn"] });
  }

  readonly #name: string;
  readonly #aliases: readonly string[];

  protected constructor(canonicalName: string | null, aliases: readonly string[] | null) {
    super();
    adaptSubclass(new.target);
    this.#name = nonNull(canonicalName);
    this.#aliases = aliases ?? [];
    if (!(this instanceof BuiltInCharset)) [this.#name, ...this.#aliases].forEach(checkName);
  }

  /**
   * The charset with this name or alias, in either case.
   * @throws UnsupportedCharsetException if there is none.
   */
  static forName(name: string | null): Charset;
  static forName(name: string | null, fallback: Charset | null): Charset;
  static forName(name: string | null, fallback?: Charset | null): Charset | null {
    if (fallback !== undefined && name !== null) return findCharset(name) ?? fallback;
    if (!Charset.isSupported(name)) throw new UnsupportedCharsetException(name);
    return findCharset(name!)!;
  }

  /** Whether `forName` knows the name. */
  static isSupported(name: string | null): boolean {
    if (name === null) throw new IllegalArgumentException("Null charset name");
    checkName(name);
    return findCharset(name) !== undefined;
  }

  /** By name, ignoring case. It builds the table of each. */
  static availableCharsets(): SortedMap<string, Charset> {
    const all = new TreeMap<string, Charset>(compareToIgnoreCase);
    for (const { name } of knownCharsets().values()) if (findCharset(name)) all.put(name, findCharset(name)!);
    return unmodifiableSortedMap(all);
  }

  /** UTF-8, on every platform. */
  static defaultCharset(): Charset {
    return StandardCharsets.UTF_8;
  }

  /** How strings are converted. */
  get "~codec"(): Codec {
    return {
      encode: (text) => {
        const buffer = this.encode(text);
        return buffer.array().slice(0, buffer.limit());
      },
      decode: (bytes) => this.decode(ByteBuffer.wrap(bytes)).toString(),
    };
  }

  /** The canonical name. */
  name(): string {
    return this.#name;
  }

  /**
   * The canonical name.
   * @entry
   */
  displayName(): string;
  displayName(locale: Locale | null): string;
  displayName(locale?: Locale | null): string {
    return locale === undefined ? this.defaultDisplayName() : this.displayNameIn(locale);
  }

  /** @javaName displayName */
  defaultDisplayName(): string {
    return this.#name;
  }

  /** @javaName displayName */
  displayNameIn(_locale: Locale | null): string {
    return this.#name;
  }

  aliases(): JavaSet<string> {
    return immutableSet(this instanceof BuiltInCharset ? knownCharset(this.#name)!.aliases : this.#aliases, "drop");
  }

  isRegistered(): boolean {
    return !/^x-/i.test(this.#name);
  }

  abstract contains(other: Charset | null): boolean;
  abstract newDecoder(): CharsetDecoder;
  abstract newEncoder(): CharsetEncoder;

  canEncode(): boolean {
    return true;
  }

  /** Decodes what remains, and replaces what is malformed. */
  decode(bytes: ByteBuffer | null): CharBuffer {
    return replacing(this.newDecoder()).decode(bytes);
  }

  /** Encodes a string or what remains of a buffer, and replaces what cannot be encoded. */
  encode(chars: CharBuffer | null): ByteBuffer;
  encode(text: string | null): ByteBuffer;
  encode(source: CharBuffer | string | null): ByteBuffer {
    return replacing(this.newEncoder()).encode(typeof source === "string" ? CharBuffer.wrap(source) : source);
  }

  /** Orders by name, ignoring case. */
  compareTo(other: Charset | null): int {
    return compareTo(this.#name.toLowerCase(), comparand(other, Charset).#name.toLowerCase());
  }

  override equals(other: Reference | null): boolean {
    return other instanceof Charset && other.#name === this.#name;
  }

  /** The hash code of the name. */
  override hashCode(): int {
    return hashCode(this.#name);
  }

  /** The canonical name. */
  override toString(): string {
    return this.#name;
  }
}

class BuiltInCharset extends Charset {
  private codec: StepCodec | undefined;

  constructor(name: string) {
    super(name, null);
  }

  /** Fetched on first use, so that naming a charset loads nothing. */
  override get "~codec"(): StepCodec {
    return (this.codec ??= standardCodec(this.name()) ?? knownCharset(this.name())!.codec()!);
  }

  /** Java may answer false where the truth is yes, and does so for some charsets. */
  contains(other: Charset | null): boolean {
    if (other === null && this.name() !== "US-ASCII" && this.name() !== "ISO-8859-1") nonNull(other);
    if (!(other instanceof BuiltInCharset)) return false;
    const [outer, inner] = [this.name(), other.name()];
    if (outer === inner) return true;
    if (outer.startsWith("IBM") || /^IBM|KOI8-U|1250$|874$|8859-11$/.test(inner)) return false;
    return inner === "US-ASCII" || outer.includes("UTF") || (outer === "GB18030" && !/UTF-32|BOM/.test(inner));
  }

  newDecoder(): CharsetDecoder {
    return new StepDecoder(this, this["~codec"], knownCharset(this.name())!.facts);
  }

  newEncoder(): CharsetEncoder {
    return new StepEncoder(this, this["~codec"], knownCharset(this.name())!.facts);
  }
}

const instances = /* @__PURE__ */ new Map<string, Charset>();

function builtIn(canonicalName: string): Charset {
  if (!instances.has(canonicalName)) instances.set(canonicalName, new BuiltInCharset(canonicalName));
  return instances.get(canonicalName)!;
}

function findCharset(name: string): Charset | undefined {
  if (instances.has(name)) return instances.get(name);
  const known = knownCharset(name);
  return known?.codec() && builtIn(known.name);
}

/** The charset argument of a reader or writer: a charset, its name, or none for UTF-8. */
export function charsetOf(charset: Charset | string | null | undefined): Charset {
  if (charset === undefined) return StandardCharsets.UTF_8;
  if (typeof charset !== "string") return nonNull(charset);
  const found = findCharset(charset);
  if (!found) throw new UnsupportedEncodingException(charset);
  return found;
}

/** The name that java.io has for a charset. */
export function historicalNameOf(charset: Charset): string {
  return charset instanceof BuiltInCharset ? knownCharset(charset.name())!.historicalName : charset.name();
}

/** The charsets that every Java platform has. */
export class StandardCharsets {
  static readonly UTF_8: Charset = /* @__PURE__ */ builtIn("UTF-8");
  static readonly ISO_8859_1: Charset = /* @__PURE__ */ builtIn("ISO-8859-1");
  static readonly US_ASCII: Charset = /* @__PURE__ */ builtIn("US-ASCII");
  static readonly UTF_16: Charset = /* @__PURE__ */ builtIn("UTF-16");
  static readonly UTF_16BE: Charset = /* @__PURE__ */ builtIn("UTF-16BE");
  static readonly UTF_16LE: Charset = /* @__PURE__ */ builtIn("UTF-16LE");
  static readonly UTF_32: Charset = /* @__PURE__ */ builtIn("UTF-32");
  static readonly UTF_32BE: Charset = /* @__PURE__ */ builtIn("UTF-32BE");
  static readonly UTF_32LE: Charset = /* @__PURE__ */ builtIn("UTF-32LE");

  private constructor() {}
}
