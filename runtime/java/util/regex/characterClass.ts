import { isSurrogate } from "../../lang/strings/codeUnits";
import { classBody, generalCategory, namedSet, type Range, withBothCases } from "./characterSets";
import type { PatternReader } from "./PatternReader";

/** Reads `\d`, `\P{Alpha}` and the like, if one comes next, as the body of a JavaScript class. */
function readSet(reader: PatternReader, ignoreCase: boolean): string | undefined {
  const letter = reader.match(/\\([dswhv])/iy)?.[1];
  if (letter) return namedSet(letter.toLowerCase(), letter < "a");
  const property = reader.match(/\\(p)(?:\{([^}]*)\}|(\w))/iy);
  if (!property) return undefined;
  const name = property[2] ?? property[3];
  const negated = property[1] === "P";
  if (ignoreCase && /^(Is)?(Lower|Upper|L[ult])$/.test(name)) reader.refuse(`${property[0]} under (?i)`);
  return namedSet(name, negated) ?? generalCategory(name, negated) ?? reader.refuse(property[0]);
}

function readEscape(reader: PatternReader): number {
  const control = reader.match(/[tnrfae]/y);
  if (control) return "\t\n\r\f\x07\x1b".charCodeAt("tnrfae".indexOf(control[0]));
  const hex = reader.match(/x([\da-fA-F]{2})|x\{((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|u([\da-fA-F]{4})/y);
  if (hex) return parseInt(hex[1] ?? hex[2] ?? hex[3], 16);
  const octal = reader.match(/0([0-3][0-7]{2}|[0-7]{1,2})/y);
  if (octal) return parseInt(octal[1], 8);
  const unknown = reader.match(/[a-zA-Z\d]/y);
  return unknown ? reader.refuse(`\\${unknown[0]}`) : reader.nextCodePoint();
}

function readCodePoint(reader: PatternReader): number {
  const codePoint = reader.eat("\\") ? readEscape(reader) : reader.nextCodePoint();
  return isSurrogate(codePoint) ? reader.refuse("half of a surrogate pair") : codePoint;
}

function rangeBody(range: Range, ignoreCase: boolean): string {
  return classBody(ignoreCase ? withBothCases(range) : [range]);
}

function readMember(reader: PatternReader, ignoreCase: boolean): string {
  if (reader.sees("[") || reader.sees("&&")) reader.refuse("a union or intersection of character classes");
  if (reader.sees("\\v-")) reader.refuse("\\v at the start of a range");
  const set = readSet(reader, ignoreCase);
  if (set !== undefined) return set;
  const first = readCodePoint(reader);
  const isRange = reader.match(/-(?![[\]])/y) !== null;
  if (isRange && reader.atEnd) reader.reject("Illegal character range", 0);
  const last = isRange ? readCodePoint(reader) : first;
  if (last < first) reader.reject("Illegal character range", 1);
  return rangeBody([first, last], ignoreCase);
}

/** Translates an atom that matches one character: a literal, an escape or a bracketed class. */
export function readCharacterClass(reader: PatternReader, ignoreCase: boolean): string {
  if (!reader.eat("[")) {
    const set = readSet(reader, ignoreCase);
    if (set !== undefined) return `[${set}]`;
    const literal = readCodePoint(reader);
    return `[${rangeBody([literal, literal], ignoreCase)}]`;
  }
  let body = reader.eat("^") ? "^" : "";
  // A bracket that comes first is a member, so there is always one.
  do {
    if (reader.atEnd) reader.reject("Unclosed character class", 1);
    body += readMember(reader, ignoreCase);
  } while (!reader.eat("]"));
  return `[${body}]`;
}
