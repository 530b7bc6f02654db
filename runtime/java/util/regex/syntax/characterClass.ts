import { COMMENTS } from "../flags";
import { type CharSet, complement, foldedRange, intersection, single, union } from "./CharSet";
import { readCharacterEscape, readSetEscape } from "./escapes";
import type { PatternReader } from "./PatternReader";

/** The letters of Latin-1 that have a case outside it. */
const FAR_CASES = "\xff\xb5IiSsKk\xc5\xe5";

function readCharacter(reader: PatternReader, endsRange: boolean): number {
  const character = reader.take();
  if (character !== "\\") return character.codePointAt(0) ?? 0;
  // `\v` was the vertical tab before it became a class, and in a range it still is.
  if (reader.raw() === "v") return (reader.position++, 0x0b);
  if (endsRange && /[dhsw]/i.test(reader.raw())) return (reader.position++, -1);
  return readCharacterEscape(reader);
}

function readMember(reader: PatternReader): CharSet {
  if (reader.peek() === "\\" && reader.raw(1) + reader.raw(2) !== "v-") {
    reader.position++;
    const set = readSetEscape(reader);
    if (set) return set;
    reader.position--;
  }
  const first = readCharacter(reader, false);
  if (reader.peek() !== "-" || /[[\]]/.test(reader.raw(1))) {
    const set = single(first, reader.folding);
    return first < 256 && !FAR_CASES.includes(String.fromCharCode(first)) ? { ...set, isBmp: true } : set;
  }
  reader.position++;
  const last = readCharacter(reader, true);
  return last < first ? reader.reject("Illegal character range") : foldedRange(first, last, reader.folding);
}

function eatIntersection(reader: PatternReader): boolean {
  const start = reader.position;
  if (reader.eat("&") && reader.eat("&")) return true;
  if (reader.has(COMMENTS) && reader.characters[start] === "&" && reader.position > start + 1)
    reader.refuse("a blank after & under (?x)");
  reader.position = start;
  return false;
}

/** Reads up to the closing bracket. One that comes first is a member. */
function readOperands(reader: PatternReader, isAfterOperator: boolean): CharSet {
  const members: CharSet[] = [];
  while (reader.peek() !== "]" || members.length === 0) {
    if (reader.peek() === "") reader.reject("Unclosed character class");
    if (reader.eat("[")) {
      members.push(readCharacterClass(reader));
    } else if (eatIntersection(reader)) {
      // The Javadoc gives these no meaning, and the JVM's depends on what kinds of members came before.
      if (/[\]&]/.test(reader.peek())) reader.refuse("&& without a class after it");
      const right = readOperands(reader, true);
      return members.length === 0 ? right : intersection(union(...members), right);
    } else {
      if (isAfterOperator && reader.peek() === "&" && reader.raw(-1) === "]") reader.refuse("a single & after &&[…]");
      members.push(readMember(reader));
    }
  }
  return union(...members);
}

/** Reads a class from after its opening bracket. */
export function readCharacterClass(reader: PatternReader): CharSet {
  const isNegated = reader.raw() === "^" && reader.eat("^");
  const set = readOperands(reader, false);
  reader.position++;
  return isNegated ? complement(set) : set;
}
