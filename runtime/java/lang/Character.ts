import { boxCache, finishBox, nullPointer, refuseSubclass } from "../../boxing";
import { digitValue } from "../../numbers/digit";
import type { byte, char, int, Reference } from "../../primitives";
import * as emoji from "../../unicode/emojiTable";
import {
  directionalityOf,
  hasEmojiProperty,
  hasProperty,
  lowerCaseOf,
  numericValueOf,
  propertiesOf,
  titleCaseOf,
  upperCaseOf,
} from "../../unicode/properties";
import * as unicode from "../../unicode/tables";
import * as utf16 from "../../unicode/utf16";
import type { Serializable } from "../io/Serializable";
import type { CharSequence } from "./CharSequence";
import { sameBox, valueIn } from "./boxArguments";
import { type Class, primitiveClass } from "./Class";
import type { Comparable } from "./Comparable";
import { JavaObject } from "./Object";

/** A JavaScript caller may also pass a number out of range, or a string of one unit. */
function toChar(value: char | string): char {
  if (typeof value === "number") return value & 0xffff;
  const boxed = valueIn(value);
  if (boxed !== undefined) return boxed & 0xffff;
  if (value.length === 1) return value.charCodeAt(0);
  throw new TypeError(`A char is one UTF-16 unit, but "${value}" has ${value.length}`);
}

/**
 * The box of a `char`, and the properties of characters as Java 17 has them (Unicode 13) on every engine.
 * @final
 */
export class Character extends JavaObject implements Comparable<Character>, Serializable {
  // The limits of a radix, and of a char.
  static readonly MIN_RADIX: int = 2;
  static readonly MAX_RADIX: int = 36;
  static readonly MIN_VALUE: char = 0x0000;
  static readonly MAX_VALUE: char = 0xffff;

  // The general categories that `getType` returns.
  static readonly UNASSIGNED: byte = 0;
  static readonly UPPERCASE_LETTER: byte = 1;
  static readonly LOWERCASE_LETTER: byte = 2;
  static readonly TITLECASE_LETTER: byte = 3;
  static readonly MODIFIER_LETTER: byte = 4;
  static readonly OTHER_LETTER: byte = 5;
  static readonly NON_SPACING_MARK: byte = 6;
  static readonly ENCLOSING_MARK: byte = 7;
  static readonly COMBINING_SPACING_MARK: byte = 8;
  static readonly DECIMAL_DIGIT_NUMBER: byte = 9;
  static readonly LETTER_NUMBER: byte = 10;
  static readonly OTHER_NUMBER: byte = 11;
  static readonly SPACE_SEPARATOR: byte = 12;
  static readonly LINE_SEPARATOR: byte = 13;
  static readonly PARAGRAPH_SEPARATOR: byte = 14;
  static readonly CONTROL: byte = 15;
  static readonly FORMAT: byte = 16;
  static readonly PRIVATE_USE: byte = 18;
  static readonly SURROGATE: byte = 19;
  static readonly DASH_PUNCTUATION: byte = 20;
  static readonly START_PUNCTUATION: byte = 21;
  static readonly END_PUNCTUATION: byte = 22;
  static readonly CONNECTOR_PUNCTUATION: byte = 23;
  static readonly OTHER_PUNCTUATION: byte = 24;
  static readonly MATH_SYMBOL: byte = 25;
  static readonly CURRENCY_SYMBOL: byte = 26;
  static readonly MODIFIER_SYMBOL: byte = 27;
  static readonly OTHER_SYMBOL: byte = 28;
  static readonly INITIAL_QUOTE_PUNCTUATION: byte = 29;
  static readonly FINAL_QUOTE_PUNCTUATION: byte = 30;

  // The bidirectional classes that `getDirectionality` returns.
  static readonly DIRECTIONALITY_UNDEFINED: byte = -1;
  static readonly DIRECTIONALITY_LEFT_TO_RIGHT: byte = 0;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT: byte = 1;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC: byte = 2;
  static readonly DIRECTIONALITY_EUROPEAN_NUMBER: byte = 3;
  static readonly DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR: byte = 4;
  static readonly DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR: byte = 5;
  static readonly DIRECTIONALITY_ARABIC_NUMBER: byte = 6;
  static readonly DIRECTIONALITY_COMMON_NUMBER_SEPARATOR: byte = 7;
  static readonly DIRECTIONALITY_NONSPACING_MARK: byte = 8;
  static readonly DIRECTIONALITY_BOUNDARY_NEUTRAL: byte = 9;
  static readonly DIRECTIONALITY_PARAGRAPH_SEPARATOR: byte = 10;
  static readonly DIRECTIONALITY_SEGMENT_SEPARATOR: byte = 11;
  static readonly DIRECTIONALITY_WHITESPACE: byte = 12;
  static readonly DIRECTIONALITY_OTHER_NEUTRALS: byte = 13;
  static readonly DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING: byte = 14;
  static readonly DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE: byte = 15;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING: byte = 16;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE: byte = 17;
  static readonly DIRECTIONALITY_POP_DIRECTIONAL_FORMAT: byte = 18;
  static readonly DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE: byte = 19;
  static readonly DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE: byte = 20;
  static readonly DIRECTIONALITY_FIRST_STRONG_ISOLATE: byte = 21;
  static readonly DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE: byte = 22;

  // The limits of the surrogates and of the code points.
  static readonly MIN_HIGH_SURROGATE: char = 0xd800;
  static readonly MAX_HIGH_SURROGATE: char = 0xdbff;
  static readonly MIN_LOW_SURROGATE: char = 0xdc00;
  static readonly MAX_LOW_SURROGATE: char = 0xdfff;
  static readonly MIN_SURROGATE: char = 0xd800;
  static readonly MAX_SURROGATE: char = 0xdfff;
  static readonly MIN_SUPPLEMENTARY_CODE_POINT: int = 0x10000;
  static readonly MIN_CODE_POINT: int = 0;
  static readonly MAX_CODE_POINT: int = 0x10ffff;

  /** The width in bits. */
  static readonly SIZE: int = 16;
  /** The width in bytes. */
  static readonly BYTES: int = 2;
  /** The class of the primitive `char`. */
  static readonly TYPE: Class<Character> = primitiveClass("char");
  protected static override readonly "~name": string = "java.lang.Character";
  protected static readonly "~serializable": boolean = true;
  private static readonly "~box" = /* @__PURE__ */ finishBox(this, (box) => `${box}`);

  /** For lowered code to read. Not part of Java's API: call `charValue()`. */
  declare readonly value: char;
  declare private readonly "~nominal": never;

  /** A fresh box, never a cached one. */
  constructor(value: char) {
    if (new.target !== Character) refuseSubclass("Character");
    super();
    this.value = toChar(value);
  }

  /** The box of a value. Those up to 127 are cached. */
  static override valueOf(value: char): Character {
    const unit = toChar(value);
    return unit <= 127 ? (CACHE[unit] ??= new Character(unit)) : new Character(unit);
  }

  /**
   * The character as a string.
   * @throws IllegalArgumentException if it is no code point.
   */
  static override toString(unit: char): string;
  static override toString(codePoint: int): string;
  static override toString(codePoint: int): string {
    return utf16.codePointToString(codePoint);
  }

  /** The value itself. */
  static hashCode(value: char): int {
    return value;
  }

  /** `x - y`, whose sign orders the two. */
  static compare(x: char, y: char): int {
    return x - y;
  }

  /** The value with its two bytes swapped. */
  static reverseBytes(value: char): char {
    return ((value & 255) << 8) | (value >> 8);
  }

  /** Whether the character is lower case. */
  static isLowerCase(unit: char): boolean;
  static isLowerCase(codePoint: int): boolean;
  static isLowerCase(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.LOWER_CASE);
  }

  /** Whether the character is upper case. */
  static isUpperCase(unit: char): boolean;
  static isUpperCase(codePoint: int): boolean;
  static isUpperCase(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.UPPER_CASE);
  }

  /** Whether the character is a title-case letter. */
  static isTitleCase(unit: char): boolean;
  static isTitleCase(codePoint: int): boolean;
  static isTitleCase(codePoint: int): boolean {
    return Character.getType(codePoint) === Character.TITLECASE_LETTER;
  }

  /** Whether the character is a decimal digit of any script. */
  static isDigit(unit: char): boolean;
  static isDigit(codePoint: int): boolean;
  static isDigit(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.DIGIT);
  }

  /** Whether the character is assigned. */
  static isDefined(unit: char): boolean;
  static isDefined(codePoint: int): boolean;
  static isDefined(codePoint: int): boolean {
    return Character.getType(codePoint) !== Character.UNASSIGNED;
  }

  /** Whether the character is a letter. */
  static isLetter(unit: char): boolean;
  static isLetter(codePoint: int): boolean;
  static isLetter(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.LETTER);
  }

  /** Whether the character is a letter or a decimal digit. */
  static isLetterOrDigit(unit: char): boolean;
  static isLetterOrDigit(codePoint: int): boolean;
  static isLetterOrDigit(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.LETTER | unicode.DIGIT);
  }

  /** Whether the character may begin a Java identifier. */
  static isJavaIdentifierStart(unit: char): boolean;
  static isJavaIdentifierStart(codePoint: int): boolean;
  static isJavaIdentifierStart(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.JAVA_START);
  }

  /** Whether the character may continue a Java identifier. */
  static isJavaIdentifierPart(unit: char): boolean;
  static isJavaIdentifierPart(codePoint: int): boolean;
  static isJavaIdentifierPart(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.JAVA_PART);
  }

  /** Whether the character may begin a Unicode identifier. */
  static isUnicodeIdentifierStart(unit: char): boolean;
  static isUnicodeIdentifierStart(codePoint: int): boolean;
  static isUnicodeIdentifierStart(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.UNICODE_START);
  }

  /** Whether the character may continue a Unicode identifier. */
  static isUnicodeIdentifierPart(unit: char): boolean;
  static isUnicodeIdentifierPart(codePoint: int): boolean;
  static isUnicodeIdentifierPart(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.UNICODE_PART);
  }

  /** Whether the character is ignored within an identifier. */
  static isIdentifierIgnorable(unit: char): boolean;
  static isIdentifierIgnorable(codePoint: int): boolean;
  static isIdentifierIgnorable(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.IGNORABLE);
  }

  /** Whether the character is a space, line or paragraph separator. */
  static isSpaceChar(unit: char): boolean;
  static isSpaceChar(codePoint: int): boolean;
  static isSpaceChar(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.SPACE_CHAR);
  }

  /** Whether the character is white space to Java, which no-break spaces are not. */
  static isWhitespace(unit: char): boolean;
  static isWhitespace(codePoint: int): boolean;
  static isWhitespace(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.WHITESPACE);
  }

  /** Whether the character is a C0 or C1 control code, or DEL. */
  static isISOControl(unit: char): boolean;
  static isISOControl(codePoint: int): boolean;
  static isISOControl(codePoint: int): boolean {
    return Character.getType(codePoint) === Character.CONTROL;
  }

  /** Whether the character is mirrored in right-to-left text. */
  static isMirrored(unit: char): boolean;
  static isMirrored(codePoint: int): boolean;
  static isMirrored(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.MIRRORED);
  }

  /** Whether the character has Unicode's Alphabetic property. */
  static isAlphabetic(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.ALPHABETIC);
  }

  /** Whether the character is a CJKV ideograph. */
  static isIdeographic(codePoint: int): boolean {
    return hasProperty(codePoint, unicode.IDEOGRAPHIC);
  }

  /** Unicode's property Emoji. */
  static isEmoji(codePoint: int): boolean {
    return hasEmojiProperty(codePoint, emoji.EMOJI);
  }

  /** Unicode's property Emoji_Presentation. */
  static isEmojiPresentation(codePoint: int): boolean {
    return hasEmojiProperty(codePoint, emoji.EMOJI_PRESENTATION);
  }

  /** Unicode's property Emoji_Modifier. */
  static isEmojiModifier(codePoint: int): boolean {
    return hasEmojiProperty(codePoint, emoji.EMOJI_MODIFIER);
  }

  /** Unicode's property Emoji_Modifier_Base. */
  static isEmojiModifierBase(codePoint: int): boolean {
    return hasEmojiProperty(codePoint, emoji.EMOJI_MODIFIER_BASE);
  }

  /** Unicode's property Emoji_Component. */
  static isEmojiComponent(codePoint: int): boolean {
    return hasEmojiProperty(codePoint, emoji.EMOJI_COMPONENT);
  }

  /** Unicode's property Extended_Pictographic. */
  static isExtendedPictographic(codePoint: int): boolean {
    return hasEmojiProperty(codePoint, emoji.EXTENDED_PICTOGRAPHIC);
  }

  /** @deprecated Java's old name for `isJavaIdentifierStart`. */
  static isJavaLetter(unit: char): boolean {
    return Character.isJavaIdentifierStart(unit);
  }

  /** @deprecated Java's old name for `isJavaIdentifierPart`. */
  static isJavaLetterOrDigit(unit: char): boolean {
    return Character.isJavaIdentifierPart(unit);
  }

  /** @deprecated Knows only tab, line feed, form feed, return and space: use `isWhitespace`. */
  static isSpace(unit: char): boolean {
    return "\t\n\f\r ".includes(String.fromCharCode(unit));
  }

  /** The lower-case form, or the character itself if no single character is. */
  static toLowerCase(unit: char): char;
  static toLowerCase(codePoint: int): int;
  static toLowerCase(codePoint: int): int {
    return lowerCaseOf(codePoint);
  }

  /** The upper-case form, or the character itself if no single character is. */
  static toUpperCase(unit: char): char;
  static toUpperCase(codePoint: int): int;
  static toUpperCase(codePoint: int): int {
    return upperCaseOf(codePoint);
  }

  /** The title-case form, or the character itself if no single character is. */
  static toTitleCase(unit: char): char;
  static toTitleCase(codePoint: int): int;
  static toTitleCase(codePoint: int): int {
    return titleCaseOf(codePoint);
  }

  /** The general category. */
  static getType(unit: char): int;
  static getType(codePoint: int): int;
  static getType(codePoint: int): int {
    return propertiesOf(codePoint) & unicode.CATEGORY;
  }

  /** The bidirectional class. */
  static getDirectionality(unit: char): byte;
  static getDirectionality(codePoint: int): byte;
  static getDirectionality(codePoint: int): byte {
    return directionalityOf(codePoint);
  }

  /** The number the character stands for; -1 if none, and -2 if it is not a whole number that fits an int. */
  static getNumericValue(unit: char): int;
  static getNumericValue(codePoint: int): int;
  static getNumericValue(codePoint: int): int {
    return numericValueOf(codePoint);
  }

  /** The value of the character as a digit of the radix, or -1. */
  static digit(unit: char, radix: int): int;
  static digit(codePoint: int, radix: int): int;
  static digit(codePoint: int, radix: int): int {
    if (radix < 2 || radix > 36) return -1;
    const isUnit = Character.isBmpCodePoint(codePoint);
    const value = isUnit ? digitValue(codePoint) : Character.isDigit(codePoint) ? numericValueOf(codePoint) : radix;
    return value < radix ? value : -1;
  }

  /** The lower-case character for a digit of the radix, or 0. */
  static forDigit(digit: int, radix: int): char {
    if (radix < 2 || radix > 36 || digit < 0 || digit >= radix) return 0;
    return digit + (digit < 10 ? 48 : 87);
  }

  /** Whether the value is from 0 to 0x10FFFF. */
  static isValidCodePoint(codePoint: int): boolean {
    return codePoint >= 0 && codePoint <= Character.MAX_CODE_POINT;
  }

  /** Whether the value is from 0 to 0xFFFF. */
  static isBmpCodePoint(codePoint: int): boolean {
    return codePoint >= 0 && codePoint <= 0xffff;
  }

  /** Whether the value is from 0x10000 to 0x10FFFF. */
  static isSupplementaryCodePoint(codePoint: int): boolean {
    return codePoint > 0xffff && codePoint <= Character.MAX_CODE_POINT;
  }

  /** Whether the unit can begin a surrogate pair. */
  static isHighSurrogate(unit: char): boolean {
    return utf16.isHighSurrogate(unit);
  }

  /** Whether the unit can end a surrogate pair. */
  static isLowSurrogate(unit: char): boolean {
    return utf16.isLowSurrogate(unit);
  }

  /** Whether the unit is a surrogate of either kind. */
  static isSurrogate(unit: char): boolean {
    return utf16.isHighSurrogate(unit) || utf16.isLowSurrogate(unit);
  }

  /** Whether the two units form a surrogate pair. */
  static isSurrogatePair(high: char, low: char): boolean {
    return utf16.isHighSurrogate(high) && utf16.isLowSurrogate(low);
  }

  /** How many units the code point takes. */
  static charCount(codePoint: int): int {
    return utf16.charCount(codePoint);
  }

  /** The code point of a surrogate pair, which is not validated. */
  static toCodePoint(high: char, low: char): int {
    return utf16.joinSurrogates(high, low);
  }

  /** The first unit of a supplementary code point. */
  static highSurrogate(codePoint: int): char {
    return (0xd800 + ((codePoint - 0x10000) >> 10)) & 0xffff;
  }

  /** The second unit of a supplementary code point. */
  static lowSurrogate(codePoint: int): char {
    return 0xdc00 + (codePoint & 1023);
  }

  /** The units of a code point. Given an array, stores them there and returns their count. */
  static toChars(codePoint: int): Uint16Array;
  static toChars(codePoint: int, target: Uint16Array | null, index: int): int;
  static toChars(codePoint: int, target?: Uint16Array | null, index: int = 0): Uint16Array | int {
    const text = utf16.codePointToString(codePoint);
    const units = Uint16Array.from(text.split(""), (unit) => unit.charCodeAt(0));
    if (target === undefined) return units;
    // Last unit first, as on the JVM, so that nothing is stored when a pair does not fit.
    for (let offset = units.length - 1; offset >= 0; offset--) {
      utf16.checkArrayIndex(target, (index + offset) | 0);
      target![index + offset] = units[offset];
    }
    return units.length;
  }

  /** The code point that starts at an index, reading no unit from `limit` on. */
  static codePointAt(text: CharSequence | null, index: int): int;
  static codePointAt(units: Uint16Array | null, index: int): int;
  static codePointAt(units: Uint16Array | null, index: int, limit: int): int;
  static codePointAt(text: utf16.Utf16, index: int, limit?: int): int {
    if (limit !== undefined) utf16.checkBounds(index < limit && limit >= 0 && limit <= utf16.lengthOf(text));
    return utf16.codePointAt(text, index, limit ?? utf16.lengthOf(text));
  }

  /** The code point that ends before an index, reading no unit before `start`. */
  static codePointBefore(text: CharSequence | null, index: int): int;
  static codePointBefore(units: Uint16Array | null, index: int): int;
  static codePointBefore(units: Uint16Array | null, index: int, start: int): int;
  static codePointBefore(text: utf16.Utf16, index: int, start?: int): int {
    if (start !== undefined) utf16.checkBounds(index > start && start >= 0 && start < utf16.lengthOf(text));
    return utf16.codePointBefore(text, index, start ?? 0);
  }

  /** How many code points a range holds. A lone surrogate counts as one. */
  static codePointCount(text: CharSequence | null, beginIndex: int, endIndex: int): int;
  static codePointCount(units: Uint16Array | null, offset: int, count: int): int;
  static codePointCount(text: utf16.Utf16, start: int, endOrCount: int): int {
    const isArray = ArrayBuffer.isView(text ?? nullPointer());
    return utf16.countCodePoints(text, start, isArray ? start + endOrCount : endOrCount);
  }

  /** The index that lies `offset` code points from `index`, in either direction. */
  static offsetByCodePoints(text: CharSequence | null, index: int, offset: int): int;
  static offsetByCodePoints(units: Uint16Array | null, start: int, count: int, index: int, offset: int): int;
  static offsetByCodePoints(text: utf16.Utf16, ...numbers: int[]): int {
    const length = utf16.lengthOf(text);
    const [start, count, index, offset] = numbers.length === 2 ? [0, length, ...numbers] : numbers;
    return utf16.offsetByCodePoints(text, start, start + count, index, offset);
  }

  /** The value. */
  charValue(): char {
    return this.value;
  }

  /**
   * Orders this box and the other as `compare` does.
   * @throws NullPointerException for null.
   */
  compareTo(other: Character | null): int {
    return Character.compare(this.value, sameBox<Character>(this, other).value);
  }

  /** True only for a `Character` of the same value. */
  override equals(other: Reference | null): boolean {
    return (other?.constructor as unknown) === Character && (other as Character).value === this.value;
  }

  /** The static `hashCode` of the value. */
  override hashCode(): int {
    return Character.hashCode(this.value);
  }

  /** The static `toString` of the value. */
  override toString(): string {
    return String.fromCharCode(this.value);
  }
}

/** JLS 5.1.7: boxing a value from 0 to 127 always gives the same object. */
const CACHE = /* @__PURE__ */ boxCache<Character>(128);
