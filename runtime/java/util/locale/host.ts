import { type ParsedTag, parseTag } from "./languageTags";

/** The locale that the engine takes from the system or the browser. Without one it is `US`, as on the JVM. */
export function hostTag(): ParsedTag {
  // Of Intl's services, this one loads the least data.
  const { locale } = new Intl.PluralRules().resolvedOptions();
  return parseTag(/^und|-posix/i.test(locale) ? "en-US" : locale);
}
