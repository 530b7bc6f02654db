// The records of `@CsvSource` and `@CsvFileSource`.
import { Classes, java } from "javashim";
import { refuse } from "./failures";

type CsvRecord = (string | null)[];

/** The elements of the annotations, where they differ from the defaults. */
interface CsvFormat {
  readonly delimiter?: string;
  readonly quoteCharacter?: string;
  readonly commentCharacter?: string;
  readonly lineSeparator?: string;
  /** What a quoted empty field stands for. One that is not quoted is null. */
  readonly emptyValue?: string;
  readonly nullValues?: readonly string[];
  readonly maxCharsPerColumn?: number;
  readonly ignoreLeadingAndTrailingWhitespace?: boolean;
  readonly numLinesToSkip?: number;
  readonly encoding?: string;
}

/** Each string is one record. */
export function csvValues(values: readonly string[], format: CsvFormat = {}): CsvRecord[] {
  return values.map((value) => {
    const [record] = csvText(value, { ...format, commentCharacter: "" });
    if (!record) throw new java.lang.IllegalArgumentException(`This record of @CsvSource is not valid: "${value}"`);
    return record;
  });
}

export function csvResource(type: java.lang.Class, name: string, format: CsvFormat = {}): CsvRecord[] {
  const stream = Classes.getResourceAsStream(type, name);
  if (!stream) throw new java.lang.IllegalArgumentException(`Classpath resource [${name}] does not exist`);
  return csvStream(stream, format);
}

export function csvFile(path: string, format: CsvFormat = {}): CsvRecord[] {
  return csvStream(new java.io.FileInputStream(path), format);
}

function csvStream(stream: java.io.InputStream, format: CsvFormat): CsvRecord[] {
  const { encoding = "UTF-8", numLinesToSkip = 0 } = format;
  const bytes = java.nio.ByteBuffer.wrap(stream.readAllBytes());
  stream.close();
  const text = java.nio.charset.Charset.forName(encoding).decode(bytes).toString();
  return csvText(text.replace(/^\ufeff/, ""), { quoteCharacter: '"', ...format }).slice(numLinesToSkip);
}

/** A quoted field may span lines. Blank lines and comments are left out. */
export function csvText(text: string, format: CsvFormat = {}): CsvRecord[] {
  const { delimiter = ",", quoteCharacter = "'", commentCharacter = "#", emptyValue = "", nullValues = [] } = format;
  const { lineSeparator = "\n", maxCharsPerColumn = 4096, ignoreLeadingAndTrailingWhitespace: trims = true } = format;
  const [end, quote, comment, lineEnd] = [delimiter, quoteCharacter, commentCharacter, lineSeparator].map((literal) =>
    literal.replace(/[^\w\s]/g, "\\$&"),
  );
  const blank = `(?:(?!${end}|${lineEnd})[\\0- ])*`;
  const lead = trims ? blank : "";
  const quoted = `${lead}${quote}((?:[^${quote}]|${quote}${quote})*)${quote}${blank}`;
  const field = new RegExp(`(?:${quoted}|(?!${lead}${quote})(.*?))(${end}|${lineEnd}|$)`, "sy");
  const ignored = new RegExp(`(?:${lead}${comment && `|${comment}.*?`})(?:${lineEnd}|$)`, "sy");
  const records: CsvRecord[] = [];
  for (let position = 0; position < text.length;) {
    ignored.lastIndex = field.lastIndex = position;
    if (ignored.test(text)) {
      position = ignored.lastIndex;
      continue;
    }
    const record: CsvRecord = [];
    for (let separator = delimiter; separator === delimiter;) {
      const match = field.exec(text);
      if (!match) refuse(`the quotes in this CSV record are not understood: ${text.slice(position).split("\n", 1)[0]}`);
      const [, inQuotes, bare] = match;
      const value =
        inQuotes === undefined
          ? (trims ? bare.replace(/^[\0- ]+|[\0- ]+$/g, "") : bare) || null
          : inQuotes.replaceAll(quoteCharacter.repeat(2), quoteCharacter) || emptyValue;
      if (maxCharsPerColumn > 0 && (value?.length ?? 0) > maxCharsPerColumn)
        throw new java.lang.IllegalArgumentException(`A CSV field is longer than ${maxCharsPerColumn} characters`);
      record.push(value !== null && nullValues.includes(value) ? null : value);
      separator = match[3];
    }
    records.push(record);
    position = field.lastIndex;
  }
  return records;
}
