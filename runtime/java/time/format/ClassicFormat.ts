import type { Reference } from "../../../primitives";
import { IndexOutOfBoundsException } from "../../lang/exceptions";
import type { StringBuffer } from "../../lang/StringBuilder";
import { IllegalArgumentException, RuntimeException } from "../../lang/Throwable";
import type { FieldPosition } from "../../text/FieldPosition";
import { Format } from "../../text/Format";
import { ParseException } from "../../text/ParseException";
import type { ParsePosition } from "../../text/ParsePosition";
import { requireNonNull } from "../../util/Objects";
import { TemporalAccessor } from "../temporal/TemporalAccessor";
import type { TemporalQueryLike } from "../temporal/TemporalQuery";
import type { DateTimeFormatter } from "./DateTimeFormatter";
import { DateTimeParseException } from "./DateTimeParseException";

/** A `DateTimeFormatter` as a `java.text.Format`. */
export class ClassicFormat extends Format {
  protected static override readonly "~name": string = "java.time.format.DateTimeFormatter$ClassicFormat";

  constructor(
    private readonly formatter: DateTimeFormatter,
    private readonly query: TemporalQueryLike<unknown>,
  ) {
    super();
  }

  override formatObjectTo(
    value: Reference | null,
    buffer: StringBuffer | null,
    position: FieldPosition | null,
  ): StringBuffer {
    requireNonNull(value, "obj");
    requireNonNull(buffer, "toAppendTo");
    requireNonNull(position, "pos");
    if (!(value instanceof TemporalAccessor))
      throw new IllegalArgumentException("Format target must implement TemporalAccessor");
    position!.setBeginIndex(0);
    position!.setEndIndex(0);
    try {
      return buffer!.append(this.formatter.format(value));
    } catch (error) {
      throw error instanceof RuntimeException ? new IllegalArgumentException(error.getMessage(), error) : error;
    }
  }

  override parseWhole(text: string | null): Reference {
    try {
      return this.formatter.parse(text, this.query) as Reference;
    } catch (error) {
      throw error instanceof DateTimeParseException
        ? new ParseException(error.getMessage(), error.getErrorIndex())
        : error;
    }
  }

  override parseObjectAt(text: string | null, position: ParsePosition | null): Reference | null {
    requireNonNull(text, "text");
    requireNonNull(position, "position");
    try {
      const parsed = this.formatter["~read"](text!, position!);
      return parsed && (this.formatter["~resolve"](parsed).query(this.query) as Reference);
    } catch (error) {
      if (!(error instanceof RuntimeException)) throw error;
      if (!(error instanceof IndexOutOfBoundsException) || position!.getErrorIndex() < 0) position!.setErrorIndex(0);
      return null;
    }
  }
}
