// The parts that have no field of their own.
import { JavaObject } from "../../../lang/Object";
import { charAt } from "../../../lang/Strings";
import { DateTimeException } from "../../exceptions";
import type { TemporalField } from "../../temporal/TemporalField";
import type { Whole } from "../../whole";
import { checkPosition, type Part, quoted, type Reader, type Writer } from "./Part";

export class Sequence implements Part {
  constructor(
    readonly parts: readonly Part[],
    readonly isOptional = false,
  ) {}

  write(writer: Writer): string {
    let text = "";
    writer.optionalDepth += +this.isOptional;
    try {
      for (const part of this.parts) {
        const piece = part.write(writer);
        text = piece === undefined ? "" : text + piece;
        if (piece === undefined) break;
      }
    } catch (error) {
      writer.unfinished = text + writer.unfinished;
      throw error;
    }
    writer.optionalDepth -= +this.isOptional;
    return text;
  }

  read(reader: Reader, text: string, start: number): number {
    const before = reader.parsed;
    if (this.isOptional) reader.parsed = before.copy();
    let at = start;
    for (const part of this.parts) if ((at = part.read(reader, text, at)) < 0) break;
    if (at >= 0 || !this.isOptional) return at;
    reader.parsed = before;
    return start;
  }

  toString(): string {
    return this.isOptional ? `[${this.parts.join("")}]` : `(${this.parts.join("")})`;
  }
}

export class Literal implements Part {
  constructor(private readonly text: string) {}

  write(): string {
    return this.text;
  }

  read(reader: Reader, text: string, at: number): number {
    if (this.text.length > 1) checkPosition(text, at);
    else if (at !== text.length) charAt(text, at);
    return reader.matches(text, at, this.text) ? at + this.text.length : ~at;
  }

  toString(): string {
    return this.text === "'" ? "''" : quoted(this.text);
  }
}

export class Padding implements Part {
  constructor(
    private readonly part: Part,
    private readonly width: number,
    private readonly pad: string,
  ) {}

  write(writer: Writer): string | undefined {
    const text = this.part.write(writer);
    if (text === undefined || text.length <= this.width) return text?.padStart(this.width, this.pad);
    throw new DateTimeException(
      `Cannot print as output of ${text.length} characters exceeds pad width of ${this.width}`,
    );
  }

  read(reader: Reader, text: string, start: number): number {
    const { isStrict } = reader;
    checkPosition(text, Math.max(start, 0));
    if (start === text.length || (isStrict && start + this.width > text.length)) return ~start;
    const padded = text.slice(0, start + this.width);
    let at = start;
    while (at < padded.length && reader.matches(padded, at, this.pad)) at++;
    const end = this.part.read(reader, padded, at);
    // Java's index for this error is the sum of the two positions.
    return isStrict && end !== padded.length ? ~(start + at) : end;
  }

  toString(): string {
    return `Pad(${this.part},${this.width}${this.pad === " " ? "" : `,'${this.pad}'`})`;
  }
}

/** Changes how the rest of the text is read. */
export class Setting implements Part {
  constructor(
    private readonly name: "CaseSensitive" | "Strict",
    private readonly isOn: boolean,
  ) {}

  write(): string {
    return "";
  }

  read(reader: Reader, _text: string, at: number): number {
    if (this.name === "Strict") reader.isStrict = this.isOn;
    else reader.isCaseSensitive = this.isOn;
    return at;
  }

  toString(): string {
    return `Parse${this.name}(${this.isOn})`;
  }
}

export class DefaultValue extends JavaObject implements Part {
  protected static override readonly "~name": string = "java.time.format.DateTimeFormatterBuilder$DefaultValueParser";

  constructor(
    private readonly field: TemporalField,
    private readonly value: Whole,
  ) {
    super();
  }

  write(): string {
    return "";
  }

  read({ parsed }: Reader, _text: string, at: number): number {
    if (!parsed.values.has(this.field)) parsed.values.set(this.field, this.value);
    return at;
  }
}
