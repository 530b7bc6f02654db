// The entries that `PrintStream` and `PrintWriter` share.
import type { declareEntries } from "../../conversion/entries";
import { doubleToString, floatToString } from "../../numbers/floatText";
import type { char, double, float, int, long, Printable, Reference } from "../../primitives";
import type { Arguments } from "../util/format/format";
import type { Locale } from "../util/Locale";

/** The overloads that an entry chooses among. A char, float or double gets there as its text, by the pass. */
interface Kinds {
  Text: string | null;
  Boolean: boolean;
  Int: int;
  Long: long;
  Chars: Uint16Array;
  Object: Reference;
}

type Printer<Verb extends string> = { [Kind in keyof Kinds as `${Verb}${Kind}`]: (value: Kinds[Kind]) => void };

export function choosePrint(printer: Printer<"print">, value: Printable): void {
  if (typeof value === "string" || value === null) printer.printText(value);
  else if (typeof value === "boolean") printer.printBoolean(value);
  else if (typeof value === "bigint") printer.printLong(value);
  else if (typeof value === "number" && (value | 0) === value) printer.printInt(value);
  else if (typeof value === "number") printer.printText(`${value}`);
  else if (value instanceof Uint16Array) printer.printChars(value);
  else printer.printObject(value as Reference);
}

export function choosePrintln(printer: Printer<"println">, value: Printable): void {
  if (typeof value === "string" || value === null) printer.printlnText(value);
  else if (typeof value === "boolean") printer.printlnBoolean(value);
  else if (typeof value === "bigint") printer.printlnLong(value);
  else if (typeof value === "number" && (value | 0) === value) printer.printlnInt(value);
  else if (typeof value === "number") printer.printlnText(`${value}`);
  else if (value instanceof Uint16Array) printer.printlnChars(value);
  else printer.printlnObject(value as Reference);
}

type Overload = Parameters<typeof declareEntries>[1][string][number];

const printOverloads = (verb: string): Overload[] => [
  ...["Text", "Boolean", "Int", "Long", "Chars", "Object"].map((kind) => verb + kind),
  [`${verb}Char`, (value: char) => [String.fromCharCode(value)]],
  [`${verb}Float`, (value: float) => [floatToString(value)]],
  [`${verb}Double`, (value: double) => [doubleToString(value)]],
];

const formatOverloads = (verb: string): Overload[] => [
  [`${verb}Array`, (format: string, args: Arguments) => [format, ...(args ?? [null])]],
  [`${verb}ArrayIn`, (locale: Locale, format: string, args: Arguments) => [locale, format, ...(args ?? [null])]],
];

export const printEntries = (): Record<string, Overload[]> => ({
  print: printOverloads("print"),
  println: ["printlnEmpty", ...printOverloads("println")],
  printf: formatOverloads("printf"),
  format: formatOverloads("format"),
});
