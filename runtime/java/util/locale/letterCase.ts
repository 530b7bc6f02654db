// Unicode's SpecialCasing.txt has rules of their own for Turkish, Azerbaijani and Lithuanian.
import { UnsupportedOperationException } from "../../lang/exceptions";
import { lowerCase, upperCase } from "../../lang/strings/caseMapping";
import type { Locale } from "../Locale";

/** The rules for an i under marks go by combining classes, for which the runtime has no table. */
function refuseMarks(text: string, letters: string, locale: Locale): void {
  if (!new RegExp(`${letters}\\p{M}`, "u").test(text)) return;
  throw new UnsupportedOperationException(
    `Changing the case of an i or j with combining marks is not supported in the locale ${locale}. Use Locale.ROOT.`,
  );
}

const isTurkic = (language: string): boolean => language === "tr" || language === "az";

export function upperCaseIn(text: string, locale: Locale): string {
  const language = locale.getLanguage();
  if (language === "lt") refuseMarks(text, "\\p{Soft_Dotted}", locale);
  return upperCase(isTurkic(language) ? text.replaceAll("i", "\u0130") : text);
}

export function lowerCaseIn(text: string, locale: Locale): string {
  const language = locale.getLanguage();
  if (language === "lt") {
    refuseMarks(text, "[IJ\u012e]", locale);
    return lowerCase(text.replace(/[\xcc\xcd\u0128]/g, (letter) => `i\u0307${letter.normalize("NFD")[1]}`));
  }
  if (!isTurkic(language)) return lowerCase(text);
  const dotted = text.replace(/I\u0307|\u0130/g, "i");
  refuseMarks(dotted, "I", locale);
  return lowerCase(dotted.replaceAll("I", "\u0131"));
}
