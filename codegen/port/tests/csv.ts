/** The settings of `@CsvSource`. */
export interface CsvFormat {
  readonly delimiter: string;
  readonly quote: string;
  /** What a quoted empty field stands for. One that is not quoted is null. */
  readonly emptyValue: string;
  readonly nullValues: readonly string[];
  readonly trims: boolean;
}

/** The fields of one record. Undefined if a quote is left open, or text follows one. */
export function readCsvRecord(line: string, format: CsvFormat): (string | null)[] | undefined {
  const [delimiter, quote] = [format.delimiter, format.quote].map((text) => text.replace(/[^\w\s]/g, "\\$&"));
  const blank = `(?:(?!${delimiter})[\\0- ])*`;
  const quoted = `${blank}${quote}((?:[^${quote}]|${quote}${quote})*)${quote}${blank}`;
  const field = new RegExp(`(?:${quoted}|(?!${blank}${quote})(.*?))(${delimiter}|$)`, "sy");
  const fields: (string | null)[] = [];
  for (;;) {
    const match = field.exec(line);
    if (!match) return undefined;
    const [, inQuotes, bare, end] = match;
    const value =
      inQuotes === undefined
        ? (format.trims ? bare.replace(/^[\0- ]+|[\0- ]+$/g, "") : bare) || null
        : inQuotes.replaceAll(format.quote.repeat(2), format.quote) || format.emptyValue;
    fields.push(value !== null && format.nullValues.includes(value) ? null : value);
    if (!end) return fields;
  }
}
