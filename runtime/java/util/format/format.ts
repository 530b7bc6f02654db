import { nonNull } from "../../lang/nonNull";
import { upperCase } from "../../lang/strings/caseMapping";
import type { Formattable } from "../Formattable";
import type { Formatter } from "../Formatter";
import { formatLocale, type Locale } from "../Locale";
import { upperCaseIn } from "../locale/letterCase";
import { localized } from "../locale/symbols";
import { memoized } from "../memoized";
import { type Argument, convert } from "./conversions";
import { MissingFormatArgumentException } from "./exceptions";
import { parseFormat, type Specifier, spell } from "./parse";

const partsOf = /* @__PURE__ */ memoized(parseFormat);

/** Null in place of the array stands for any number of nulls. */
export type Arguments = readonly Argument[] | null;

/** The arguments of Java's two `format` methods: with a locale first, or without. */
export type FormatCall = [first: Locale | string | null, ...rest: Argument[]];

/** The locale is undefined if the call has none. Null means that numbers are not localised. */
export function splitCall([first, ...rest]: FormatCall): [format: string, args: Argument[], locale?: Locale | null] {
  return typeof first === "string" ? [first, rest] : [nonNull(rest[0]) as string, rest.slice(1), first];
}

function justified({ flags, width = 0 }: Specifier, text: string, locale?: Locale): string {
  const cased = !flags.includes("^") ? text : locale ? upperCaseIn(text, locale) : upperCase(text);
  return flags.includes("-") ? cased.padEnd(width) : cased.padStart(width);
}

/** Given a null locale, Java 17 writes numbers as in the United States, but with the digits of the formatter's own. */
function withDigitsOf(own: Locale, { conversion, field }: Specifier, text: string): string {
  const symbols = own["~symbols"]();
  if (!symbols || !"defgt".includes(conversion) || field === "Z") return text;
  return localized(text, { ...symbols, point: ".", separator: "," });
}

function textOf(specifier: Specifier, argument: Argument, locale: Locale | null): string {
  const isNumber = "defga".includes(specifier.conversion) && argument !== null && argument !== undefined;
  if (!isNumber) return justified(specifier, convert(specifier, argument, locale), locale ?? formatLocale());
  const symbols = locale?.["~symbols"]();
  if (!symbols) return justified(specifier, convert(specifier, argument));
  const text = convert(
    symbols.groups ? specifier : { ...specifier, flags: specifier.flags.replace(",", "") },
    argument,
  );
  return justified(specifier, specifier.conversion === "a" ? text : localized(text, symbols));
}

/**
 * Hands over the result piece by piece: in Java, what precedes a bad argument is printed before the exception.
 * @param formatter The one that a `Formattable` is to write to, if there is one for this locale.
 * @param own The locale of the formatter that was called.
 */
export function formatTo(
  write: (text: string) => void,
  format: string | null,
  args: Arguments,
  given?: Locale | null,
  formatter?: Formatter,
  own?: Locale | null,
): void {
  // Null gives what `US` gives.
  const locale = given === undefined ? formatLocale() : given;
  let next = 0;
  let current = -1;
  for (const part of partsOf(nonNull(format))) {
    if (typeof part === "string") {
      if (part !== "") write(part);
    } else if ("%n".includes(part.conversion)) {
      write(justified(part, part.conversion === "n" ? "\n" : "%"));
    } else {
      if (!part.flags.includes("<")) current = part.index === undefined ? next++ : part.index - 1;
      if (current < 0 || (args && current >= args.length)) throw new MissingFormatArgumentException(spell(part));
      const argument = (args && args[current]) as Partial<Formattable> | null;
      if (part.conversion === "s" && argument?.["~format"]) argument["~format"](part, write, given, formatter);
      else if (locale === null && own) write(withDigitsOf(own, part, textOf(part, argument, null)));
      else write(textOf(part, argument, locale));
    }
  }
}

export function formatText(format: string | null, args: Arguments, locale?: Locale | null): string {
  let result = "";
  formatTo((text) => (result += text), format, args, locale);
  return result;
}
