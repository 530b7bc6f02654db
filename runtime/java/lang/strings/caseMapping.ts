import type { int } from "../../../primitives";
import { lowerCaseOf, upperCaseOf } from "../../../unicode/properties";
import { isLatin1 } from "./codeUnits";

/** Java 17's mapping of each character. The engine's, of a newer Unicode, is used only where one becomes several. */
function mapEach(text: string, simple: (codePoint: int) => int, full: (character: string) => string): string {
  // Mapping Latin-1 has not changed between versions.
  if (isLatin1(text)) return full(text);
  return text.replace(/./gsu, (character) => {
    const expanded = full(character);
    return [...expanded].length > 1 ? expanded : String.fromCodePoint(simple(character.codePointAt(0)!));
  });
}

/** A word as Java sees it when it places a final sigma: letters and numbers, with single joiners inside each. */
function words(): RegExp {
  const letter = "(?:(?![\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}])[\\p{L}\\p{Mc}][\\p{Mn}\\p{Me}\\p{Cf}]*)";
  const digit = "(?:\\p{N}[\\p{Mn}\\p{Me}\\p{Cf}]*)";
  return new RegExp(`(?:${letter}(?:[\\p{Pd}\\p{Pc}\u2027"'.](?=${letter}))?|${digit}(?:["',.](?=${digit}))?)+`, "gu");
}

/** A capital sigma is final if it is the last cased letter of its word, but not the first. */
function withFinalSigmas(text: string): string {
  const finalSigma = new RegExp("Σ(?=\\P{Cased}*$)(?<=\\p{Cased}.*Σ)", "u");
  return text.replace(words(), (word) => word.replace(finalSigma, "ς"));
}

export function upperCase(text: string): string {
  return mapEach(text, upperCaseOf, (part) => part.toUpperCase());
}

export function lowerCase(text: string): string {
  return mapEach(text.includes("Σ") ? withFinalSigmas(text) : text, lowerCaseOf, (part) => part.toLowerCase());
}
