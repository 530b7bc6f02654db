// The sets that `\d`, `\p{…}` and their kin name, as Pattern's Javadoc defines them.
import * as emoji from "../../../../unicode/emojiTable";
import { hasEmojiProperty, hasProperty, propertiesOf } from "../../../../unicode/properties";
import { LAST_CODE_POINT, lookupIn } from "../../../../unicode/runTable";
import * as table from "../../../../unicode/tables";
import { CASE_INSENSITIVE, UNICODE_CHARACTER_CLASS } from "../flags";
import { between, type CharSet, complement, intersection, ranges, union } from "./CharSet";
import { BLOCKS, type NamedRuns, SCRIPTS } from "./unicodeNames";

/** In the order of `Character.getType`'s numbers. */
const CATEGORIES = "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf -- Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf";

const POSIX: Readonly<Record<string, string>> = {
  ASCII: "\0\x7f",
  Alnum: "09AZaz",
  Alpha: "AZaz",
  Blank: "\t\t  ",
  Cntrl: "\0\x1f\x7f\x7f",
  Digit: "09",
  Graph: "!~",
  Lower: "az",
  Print: " ~",
  Punct: "!/:@[`{~",
  Space: "\t\r  ",
  Upper: "AZ",
  XDigit: "09AFaf",
  L1: "\0\xff",
};

const JAVA_PROPERTIES: Readonly<Record<string, number>> = {
  javaLowerCase: table.LOWER_CASE,
  javaUpperCase: table.UPPER_CASE,
  javaAlphabetic: table.ALPHABETIC,
  javaIdeographic: table.IDEOGRAPHIC,
  javaDigit: table.DIGIT,
  javaLetter: table.LETTER,
  javaLetterOrDigit: /* @__PURE__ */ (() => table.LETTER | table.DIGIT)(),
  javaJavaIdentifierStart: table.JAVA_START,
  javaJavaIdentifierPart: table.JAVA_PART,
  javaUnicodeIdentifierStart: table.UNICODE_START,
  javaUnicodeIdentifierPart: table.UNICODE_PART,
  javaIdentifierIgnorable: table.IGNORABLE,
  javaSpaceChar: table.SPACE_CHAR,
  javaWhitespace: table.WHITESPACE,
  javaMirrored: table.MIRRORED,
};

const withProperty = (mask: number): CharSet => ({ has: (codePoint) => hasProperty(codePoint, mask) });

/** The general categories whose names start with one of these. */
function categories(...prefixes: string[]): CharSet {
  const isChosen = CATEGORIES.split(" ").map((name) => prefixes.some((prefix) => name.startsWith(prefix)));
  return { has: (codePoint) => isChosen[propertiesOf(codePoint) & table.CATEGORY] };
}

const anyCase = (): CharSet => union(withProperty(table.LOWER_CASE | table.UPPER_CASE), categories("Lt"));

/** A general category, a POSIX class of ASCII, or a method of `Character`. */
function exactlyNamed(name: string, ignoresCase: boolean): CharSet | undefined {
  if (ignoresCase && /^(Lower|Upper)$/.test(name)) return ranges(POSIX.Alpha);
  if (ignoresCase && /^java(Lower|Upper|Title)Case$/.test(name)) return anyCase();
  if (name === "LC" || (ignoresCase && /^L[ult]$/.test(name))) return categories("Lu", "Ll", "Lt");
  if (/^[A-Z][a-z]?$/.test(name) && CATEGORIES.includes(name)) return categories(name);
  if (Object.hasOwn(POSIX, name)) return ranges(POSIX[name]);
  if (Object.hasOwn(JAVA_PROPERTIES, name)) return withProperty(JAVA_PROPERTIES[name]);
  if (name === "LD") return categories("L", "Nd");
  if (name === "all") return between(0, LAST_CODE_POINT);
  if (name === "javaTitleCase") return categories("Lt");
  if (name === "javaDefined") return complement(categories("Cn"));
  return name === "javaISOControl" ? categories("Cc") : undefined;
}

/** A POSIX class as Unicode's TS 18 extends it. The name is in upper case. */
function unicodePosix(name: string, ignoresCase: boolean): CharSet | undefined {
  const graph = (): CharSet => complement(categories("Z", "Cc", "Cs", "Cn"));
  const sets: Record<string, (() => CharSet) | undefined> = {
    ALPHA: () => withProperty(table.ALPHABETIC),
    LOWER: () => (ignoresCase ? anyCase() : withProperty(table.LOWER_CASE)),
    UPPER: () => (ignoresCase ? anyCase() : withProperty(table.UPPER_CASE)),
    SPACE: () => union(categories("Z"), ranges("\t\r\x85\x85")),
    PUNCT: () => categories("P"),
    XDIGIT: () => union(categories("Nd"), ranges("AFaf\uff21\uff26\uff41\uff46")),
    ALNUM: () => withProperty(table.ALPHABETIC | table.DIGIT),
    CNTRL: () => categories("Cc"),
    DIGIT: () => categories("Nd"),
    BLANK: () => union(categories("Zs"), ranges("\t\t")),
    GRAPH: graph,
    PRINT: () => intersection(union(graph(), categories("Zs")), complement(categories("Cc"))),
  };
  return sets[name]?.();
}

export function unicodeWord(): CharSet {
  return union(withProperty(table.ALPHABETIC), categories("M", "Nd", "Pc"), ranges("\u200c\u200d"));
}

const EMOJI_MASKS: Readonly<Record<string, number>> = {
  EMOJI: emoji.EMOJI,
  EMOJI_PRESENTATION: emoji.EMOJI_PRESENTATION,
  EMOJI_MODIFIER: emoji.EMOJI_MODIFIER,
  EMOJI_MODIFIER_BASE: emoji.EMOJI_MODIFIER_BASE,
  EMOJI_COMPONENT: emoji.EMOJI_COMPONENT,
  EXTENDED_PICTOGRAPHIC: emoji.EXTENDED_PICTOGRAPHIC,
};

/** A binary property of Unicode. The name is in upper case. */
function binaryProperty(name: string, ignoresCase: boolean): CharSet | undefined {
  if (name === "ASSIGNED") return complement(categories("Cn"));
  if (Object.hasOwn(EMOJI_MASKS, name)) return { has: (codePoint) => hasEmojiProperty(codePoint, EMOJI_MASKS[name]) };
  if (name === "IDEOGRAPHIC") return withProperty(table.IDEOGRAPHIC);
  if (name === "LETTER") return categories("L");
  if (name === "TITLECASE") return ignoresCase ? anyCase() : categories("Lt");
  if (name === "WORD") return unicodeWord();
  if (/^JOIN_?CONTROL$/.test(name)) return { ...ranges("\u200c\u200d"), isBmp: false };
  if (/^NONCHARACTER(CODE|_CODE_)POINT$/.test(name)) {
    return { has: (codePoint) => (codePoint & 0xfffe) === 0xfffe || (codePoint >= 0xfdd0 && codePoint <= 0xfdef) };
  }
  const posixName = name
    .replace(/^(ALPHA)BETIC$|^(LOWER|UPPER)CASE$|^(PUNCT)UATION$|^WHITE_?(SPACE)$/, "$1$2$3$4")
    .replace(/^HEX_?DIGIT$/, "XDIGIT")
    .replace(/^CONTROL$/, "CNTRL");
  return unicodePosix(posixName, ignoresCase);
}

function namedRun({ names, runs }: NamedRuns, isWanted: (name: string) => boolean): CharSet | undefined {
  const entries = names.join("").split(",");
  const values = entries.map((entry) => +entry.split("|").some((name) => name !== "" && isWanted(name)));
  if (!values.includes(1)) return undefined;
  const lookup = lookupIn({ values, runs });
  return { has: (codePoint) => lookup(codePoint) === 1 };
}

function script(name: string): CharSet | undefined {
  return namedRun(SCRIPTS, (known) => known === name.toUpperCase());
}

/** A block goes by Unicode's name, with or without the blanks, or by Java's constant. */
function block(name: string): CharSet | undefined {
  const wanted = name.toUpperCase();
  if (wanted === "SURROGATES_AREA") return { has: () => false };
  const isNewName = /^(GREEK_AND_COPTIC|CYRILLIC_SUPPLEMENT|COMBINING_DIACRITICAL_MARKS_FOR_SYMBOLS)$/.test(wanted);
  const spellings = (known: string): string[] => [known, known.replaceAll(" ", ""), known.replace(/[ -]/g, "_")];
  return isNewName ? undefined : namedRun(BLOCKS, (known) => spellings(known).includes(wanted));
}

/** What `\p{name}` means. */
export function namedProperty(name: string, flags: number): CharSet | undefined {
  const ignoresCase = (flags & CASE_INSENSITIVE) !== 0;
  const rest = name.slice(2);
  if (name.startsWith("In")) return block(rest);
  if (name.startsWith("Is")) {
    return binaryProperty(rest.toUpperCase(), ignoresCase) ?? exactlyNamed(rest, ignoresCase) ?? script(rest);
  }
  const posix = flags & UNICODE_CHARACTER_CLASS ? unicodePosix(name.toUpperCase(), ignoresCase) : undefined;
  return posix ?? exactlyNamed(name, ignoresCase);
}

/** What `\p{key=value}` means. */
export function keyedProperty(key: string, value: string, flags: number): CharSet | undefined {
  if (key === "sc" || key === "script") return script(value);
  if (key === "blk" || key === "block") return block(value);
  return key === "gc" || key === "general_category" ? exactlyNamed(value, (flags & CASE_INSENSITIVE) !== 0) : undefined;
}

function positiveShorthand(letter: string, isUnicode: boolean): CharSet {
  if (letter === "h")
    return ranges("\t\t  \xa0\xa0\u1680\u1680\u180e\u180e\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000");
  if (letter === "v") return ranges("\n\r\x85\x85\u2028\u2029");
  if (letter === "w") return isUnicode ? unicodeWord() : ranges("09AZ__az");
  const name = letter === "d" ? "Digit" : "Space";
  return isUnicode ? unicodePosix(name.toUpperCase(), false)! : ranges(POSIX[name]);
}

/** What a backslash before one of `dDhHsSvVwW` means. */
export function shorthand(letter: string, flags: number): CharSet {
  const set = positiveShorthand(letter.toLowerCase(), (flags & UNICODE_CHARACTER_CLASS) !== 0);
  return letter < "a" ? complement(set) : set;
}
