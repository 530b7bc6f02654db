import { nonNull } from "../../lang/nonNull";
import { upperCase } from "../../lang/strings/caseMapping";
import type { Locale } from "../Locale";
import { memoized } from "../memoized";
import { type Argument, convert } from "./conversions";
import { MissingFormatArgumentException } from "./exceptions";
import { parseFormat, type Specifier, spell } from "./parse";

const partsOf = /* @__PURE__ */ memoized(parseFormat);

/** The arguments of Java's two `format` methods: with a locale first, or without. */
export type FormatCall = [first: Locale | string | null, ...rest: Argument[]];

/** Every locale that there is formats alike, so it is dropped. */
export function withoutLocale([first, ...rest]: FormatCall): [format: string, args: Argument[]] {
  return typeof first === "string" ? [first, rest] : [nonNull(rest[0]) as string, rest.slice(1)];
}

function justified({ flags, width = 0 }: Specifier, text: string): string {
  const cased = flags.includes("^") ? upperCase(text) : text;
  return flags.includes("-") ? cased.padEnd(width) : cased.padStart(width);
}

/** Hands over the result piece by piece: in Java, what precedes a bad argument is printed before the exception. */
export function formatTo(write: (text: string) => void, format: string, args: Argument[]): void {
  let next = 0;
  let current = -1;
  for (const part of partsOf(format)) {
    if (typeof part === "string") {
      write(part);
    } else if ("%n".includes(part.conversion)) {
      write(justified(part, part.conversion === "n" ? "\n" : "%"));
    } else {
      if (!part.flags.includes("<")) current = part.index === undefined ? next++ : part.index - 1;
      if (current < 0 || current >= args.length) throw new MissingFormatArgumentException(spell(part));
      write(justified(part, convert(part, args[current])));
    }
  }
}

export function formatText(format: string, args: Argument[]): string {
  let result = "";
  formatTo((text) => (result += text), format, args);
  return result;
}
