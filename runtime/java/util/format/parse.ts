import {
  DuplicateFormatFlagsException,
  FormatFlagsConversionMismatchException,
  IllegalFormatArgumentIndexException,
  IllegalFormatFlagsException,
  IllegalFormatPrecisionException,
  IllegalFormatWidthException,
  MissingFormatWidthException,
  UnknownFormatConversionException,
} from "./exceptions";

/** One `%…` of a format string. */
export interface Specifier {
  /** The argument's number, from 1. */
  readonly index?: number;
  /** In Java's order. `^` stands for an upper-case conversion, as it does in Java's messages. */
  readonly flags: string;
  readonly width?: number;
  readonly precision?: number;
  /** In lower case. */
  readonly conversion: string;
  /** The letter after a `t`. */
  readonly field?: string;
}

export const flagOrder = "-^#+ 0,(<";
const DATE_FIELDS = "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc";
const intLimit = 2 ** 31;

/** The specifier as Java's messages spell it. */
export function spell({ index, flags, width, precision, conversion, field = "" }: Specifier): string {
  const position = index === undefined || flags.includes("<") ? "" : `${index}$`;
  const letter = flags.includes("^") ? (conversion + field).toUpperCase() : conversion + field;
  const fraction = precision === undefined ? "" : `.${precision}`;
  return `%${flags.replace("^", "")}${position}${width ?? ""}${fraction}${letter}`;
}

/** Throws for the first of the `forbidden` flags that the specifier has. */
export function forbidFlags({ flags, conversion, field }: Specifier, forbidden: string): void {
  const found = [...forbidden].find((flag) => flags.includes(flag));
  if (found) throw new FormatFlagsConversionMismatchException(found, (field ?? conversion).charCodeAt(0));
}

function requireWidthToPad(specifier: Specifier, paddingFlags: RegExp): void {
  if (specifier.width === undefined && paddingFlags.test(specifier.flags)) {
    throw new MissingFormatWidthException(spell(specifier));
  }
}

function forbidPrecision({ precision }: Specifier): void {
  if (precision !== undefined) throw new IllegalFormatPrecisionException(precision);
}

function checkNumeric(specifier: Specifier): void {
  const { flags, conversion } = specifier;
  requireWidthToPad(specifier, /[-0]/);
  if (/\+ |-.*0/.test(flags)) throw new IllegalFormatFlagsException(flags);
  if ("dox".includes(conversion)) forbidPrecision(specifier);
  if ("dg".includes(conversion)) forbidFlags(specifier, "#");
  else if (conversion !== "f") forbidFlags(specifier, conversion === "a" ? "(," : ",");
}

/** The order of the checks decides which exception a specifier with several faults gets. */
function check(specifier: Specifier): void {
  const { flags, width, conversion, field } = specifier;
  if ("bhs".includes(conversion)) {
    if (conversion !== "s") forbidFlags(specifier, "#");
    requireWidthToPad(specifier, /-/);
    forbidFlags(specifier, "+ 0,(");
  } else if ("ct".includes(conversion)) {
    forbidPrecision(specifier);
    if (field && !DATE_FIELDS.includes(field)) throw new UnknownFormatConversionException(`t${field}`);
    forbidFlags(specifier, "#+ 0,(");
    requireWidthToPad(specifier, /-/);
  } else if ("%n".includes(conversion)) {
    forbidPrecision(specifier);
    if (conversion === "n" && width !== undefined) throw new IllegalFormatWidthException(width);
    if (flags !== "" && (flags !== "-" || conversion === "n")) throw new IllegalFormatFlagsException(flags);
    requireWidthToPad(specifier, /-/);
  } else {
    checkNumeric(specifier);
  }
}

function readSpecifier(match: RegExpExecArray): Specifier {
  const [, indexText, written, widthText, precisionText, letters] = match;
  const [index, width, precision] = [indexText, widthText, precisionText].map((text) => (text ? +text : undefined));
  if (index === 0 || (index ?? 0) >= intLimit) throw new IllegalFormatArgumentIndexException(index ? -1 : 0);
  const repeated = [...written].find((flag, i) => written.indexOf(flag) < i);
  if (repeated) throw new DuplicateFormatFlagsException(repeated);
  if ((width ?? 0) >= intLimit) throw new IllegalFormatWidthException(-intLimit);
  if ((precision ?? 0) >= intLimit) throw new IllegalFormatPrecisionException(-intLimit);
  if (!/^(?:[bhscxega]|t.)$/i.test(letters) && !"dofn%".includes(letters)) {
    throw new UnknownFormatConversionException(letters);
  }
  const conversion = letters[0].toLowerCase();
  const present = conversion === letters[0] ? written : `${written}^`;
  const flags = [...flagOrder].filter((flag) => present.includes(flag)).join("");
  return { index, flags, width, precision, conversion, field: letters[1] };
}

/** Splits a format string into literal text and checked specifiers. */
export function parseFormat(format: string): (string | Specifier)[] {
  const syntax = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT]?[a-zA-Z%])/y;
  const parts: (string | Specifier)[] = [];
  let end = 0;
  for (let start; (start = format.indexOf("%", end)) >= 0; end = syntax.lastIndex) {
    syntax.lastIndex = start;
    const match = syntax.exec(format);
    if (!match) throw new UnknownFormatConversionException(format[start + 1] ?? "%");
    const specifier = readSpecifier(match);
    check(specifier);
    parts.push(format.slice(end, start), specifier);
  }
  return [...parts, format.slice(end)];
}
