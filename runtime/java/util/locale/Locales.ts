// The methods of `Locale` that need tables or collections, as functions: a bundle holds only those that it uses.
// An instance method takes the locale first.
export { caseFoldLanguageTag } from "./caseFolding";
export {
  availableLocales,
  getAvailableLocales,
  getExtensionKeys,
  getISO3Country,
  getISO3Language,
  getISOCountries,
  getISOLanguages,
  getUnicodeLocaleAttributes,
  getUnicodeLocaleKeys,
} from "./codeLists";
export * from "./displayNames";
export * from "./matching";
export { mapEquivalents, parse } from "./priorityLists";
