import { adaptSubclass, declareEntries } from "../../conversion/entries";
import type { Reference } from "../../primitives";
import { AbstractMethodError } from "../lang/errors";
import { JavaObject } from "../lang/Object";
import { StringBuffer } from "../lang/StringBuilder";
import { FormatField } from "./attributes";
import type { AttributedCharacterIterator } from "./CharacterIterator";
import { FieldPosition } from "./FieldPosition";
import { ParseException } from "./ParseException";
import { ParsePosition } from "./ParsePosition";
import { RunIterator } from "./RunIterator";
import { Runs } from "./Runs";

/** Parses from the start of a text, and throws if that reads nothing. */
export function parseOrThrow<T>(parse: (position: ParsePosition) => T | null, message: string): T {
  const position = new ParsePosition(0);
  const result = parse(position);
  if (position.getIndex() === 0) throw new ParseException(message, position.getErrorIndex());
  return result!;
}

/** Turns values into text, and back. A subclass keeps its state in ordinary fields, since `clone` copies only those. */
export abstract class Format extends JavaObject {
  protected static override readonly "~name": string = "java.text.Format";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;
  static {
    declareEntries(this, { format: ["formatValue", "formatObjectTo"], parseObject: ["parseWhole", "parseObjectAt"] });
  }

  constructor() {
    super();
    adaptSubclass(new.target);
  }

  static get Field(): typeof FormatField {
    return FormatField;
  }

  /** @entry */
  format(value: Reference | null): string;
  format(value: Reference | null, buffer: StringBuffer | null, position: FieldPosition | null): StringBuffer;
  format(
    value: Reference | null,
    buffer?: StringBuffer | null,
    position?: FieldPosition | null,
  ): string | StringBuffer {
    return buffer === undefined ? this.formatValue(value) : this.formatObjectTo(value, buffer, position!);
  }

  /** @javaName format */
  formatValue(value: Reference | null): string {
    return this.formatObjectTo(value, new StringBuffer(), new FieldPosition(0)).toString();
  }

  /** @javaName format */
  formatObjectTo(
    _value: Reference | null,
    _buffer: StringBuffer | null,
    _position: FieldPosition | null,
  ): StringBuffer {
    throw new AbstractMethodError(`${this.getClass().getName()}.format(Object, StringBuffer, FieldPosition)`);
  }

  /** The formatted text, with its fields as attributes. */
  formatToCharacterIterator(value: Reference | null): AttributedCharacterIterator {
    return new RunIterator(new Runs(this.formatValue(value)));
  }

  /** @entry */
  parseObject(text: string | null): Reference;
  parseObject(text: string | null, position: ParsePosition | null): Reference | null;
  parseObject(text: string | null, position?: ParsePosition | null): Reference | null {
    return position === undefined ? this.parseWhole(text) : this.parseObjectAt(text, position);
  }

  /** @javaName parseObject */
  parseWhole(text: string | null): Reference {
    return parseOrThrow((position) => this.parseObjectAt(text, position), "Format.parseObject(String) failed");
  }

  /** @javaName parseObject */
  parseObjectAt(_text: string | null, _position: ParsePosition | null): Reference | null {
    throw new AbstractMethodError(`${this.getClass().getName()}.parseObject(String, ParsePosition)`);
  }

  override clone(): Reference {
    return super.clone();
  }
}

export declare namespace Format {
  type Field = FormatField;
}
