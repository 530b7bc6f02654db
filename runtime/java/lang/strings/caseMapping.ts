import type { int } from "../../../primitives";
import { lowerCaseOf, propertiesOf, upperCaseOf } from "../../../unicode/properties";
import { CATEGORY } from "../../../unicode/tables";
import { UnsupportedOperationException } from "../exceptions";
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

/** Next to a sigma, the JVM treats some of these otherwise than `words` does, by no published rule. */
function refuseDoubtfulNeighbours(text: string): void {
  const rare = "\\p{Lm}ªº\\xadʕ\\u066b\\u3095-\\u309f\\u30ff-\\u4dff\\u9fa6-\\u9fff\\uf900-\\ufaff\\uff66-\\uff9f";
  const doubtful = new RegExp(`[${rare}]|(?=[^\\0-\\uffff])[\\p{L}\\p{M}\\p{N}\\p{Cf}\\p{Pd}]`, "u");
  const decisive = new RegExp("[\\s\\p{Cased}]", "u");
  const characters = [...text];
  for (let sigma = -1; (sigma = characters.indexOf("Σ", sigma + 1)) >= 0;) {
    for (const step of [-1, 1]) {
      for (let at = sigma + step; at in characters; at += step) {
        const codePoint = characters[at].codePointAt(0)!;
        const isUnassigned = (propertiesOf(codePoint) & CATEGORY) === 0;
        if (isUnassigned || doubtful.test(characters[at])) refuseNeighbour(codePoint);
        if (decisive.test(characters[at])) break;
      }
    }
  }
}

function refuseNeighbour(codePoint: int): never {
  const name = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
  throw new UnsupportedOperationException(`toLowerCase cannot tell whether a sigma next to ${name} ends its word`);
}

/** A capital sigma is final if it is the last cased letter of its word, but not the first. */
function withFinalSigmas(text: string): string {
  refuseDoubtfulNeighbours(text);
  const finalSigma = new RegExp("Σ(?=\\P{Cased}*$)(?<=\\p{Cased}.*Σ)", "u");
  return text.replace(words(), (word) => word.replace(finalSigma, "ς"));
}

export function upperCase(text: string): string {
  return mapEach(text, upperCaseOf, (part) => part.toUpperCase());
}

export function lowerCase(text: string): string {
  return mapEach(text.includes("Σ") ? withFinalSigmas(text) : text, lowerCaseOf, (part) => part.toLowerCase());
}
