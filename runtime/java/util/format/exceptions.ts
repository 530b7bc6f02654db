import type { char, int } from "../../../primitives";
import type { Class } from "../../lang/Class";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException, IllegalStateException } from "../../lang/Throwable";

/** A format string is malformed, or does not fit its arguments. */
export class IllegalFormatException extends IllegalArgumentException {
  protected static override readonly "~name": string = "java.util.IllegalFormatException";
}

/** A specifier repeats a flag. */
export class DuplicateFormatFlagsException extends IllegalFormatException {
  protected static override readonly "~name": string = "java.util.DuplicateFormatFlagsException";

  constructor(private readonly flags: string) {
    super(`Flags = '${nonNull(flags)}'`);
  }

  getFlags(): string {
    return this.flags;
  }
}

/** A flag does not go with the conversion. */
export class FormatFlagsConversionMismatchException extends IllegalFormatException {
  protected static override readonly "~name": string = "java.util.FormatFlagsConversionMismatchException";

  constructor(
    private readonly flags: string,
    private readonly conversion: char,
  ) {
    super(`Conversion = ${String.fromCharCode(conversion)}, Flags = ${nonNull(flags)}`);
  }

  getFlags(): string {
    return this.flags;
  }

  getConversion(): char {
    return this.conversion;
  }
}

/** An argument index is 0 or too large. Java does not make this class public. */
export class IllegalFormatArgumentIndexException extends IllegalFormatException {
  protected static override readonly "~name": string = "java.util.IllegalFormatArgumentIndexException";

  constructor(index: int) {
    super(index < 0 ? "Format argument index: (not representable as int)" : `Illegal format argument index = ${index}`);
  }
}

/** `%c` was given a number that is no code point. */
export class IllegalFormatCodePointException extends IllegalFormatException {
  protected static override readonly "~name": string = "java.util.IllegalFormatCodePointException";

  constructor(private readonly codePoint: int) {
    super(`Code point = 0x${(codePoint >>> 0).toString(16)}`);
  }

  getCodePoint(): int {
    return this.codePoint;
  }
}

/** The conversion does not take an argument of this class. */
export class IllegalFormatConversionException extends IllegalFormatException {
  protected static override readonly "~name": string = "java.util.IllegalFormatConversionException";

  constructor(
    private readonly conversion: char,
    private readonly argumentClass: Class,
  ) {
    super(`${String.fromCharCode(conversion)} != ${argumentClass.getName()}`);
  }

  getConversion(): char {
    return this.conversion;
  }

  getArgumentClass(): Class {
    return this.argumentClass;
  }
}

/** The flags contradict each other. */
export class IllegalFormatFlagsException extends IllegalFormatException {
  protected static override readonly "~name": string = "java.util.IllegalFormatFlagsException";

  constructor(private readonly flags: string) {
    super(`Flags = '${nonNull(flags)}'`);
  }

  getFlags(): string {
    return this.flags;
  }
}

/** The conversion takes no precision. */
export class IllegalFormatPrecisionException extends IllegalFormatException {
  protected static override readonly "~name": string = "java.util.IllegalFormatPrecisionException";

  constructor(private readonly precision: int) {
    super(`${precision}`);
  }

  getPrecision(): int {
    return this.precision;
  }
}

/** The conversion takes no width. */
export class IllegalFormatWidthException extends IllegalFormatException {
  protected static override readonly "~name": string = "java.util.IllegalFormatWidthException";

  constructor(private readonly width: int) {
    super(`${width}`);
  }

  getWidth(): int {
    return this.width;
  }
}

/** A specifier has no argument. */
export class MissingFormatArgumentException extends IllegalFormatException {
  protected static override readonly "~name": string = "java.util.MissingFormatArgumentException";

  constructor(private readonly specifier: string) {
    super(`Format specifier '${nonNull(specifier)}'`);
  }

  getFormatSpecifier(): string {
    return this.specifier;
  }
}

/** A flag needs a width. */
export class MissingFormatWidthException extends IllegalFormatException {
  protected static override readonly "~name": string = "java.util.MissingFormatWidthException";

  constructor(private readonly specifier: string) {
    super(nonNull(specifier));
  }

  getFormatSpecifier(): string {
    return this.specifier;
  }
}

/** There is no such flag. */
export class UnknownFormatFlagsException extends IllegalFormatException {
  protected static override readonly "~name": string = "java.util.UnknownFormatFlagsException";

  constructor(private readonly flags: string) {
    super(`Flags = ${nonNull(flags)}`);
  }

  getFlags(): string {
    return this.flags;
  }
}

/** A `Formatter` was used after it was closed. */
export class FormatterClosedException extends IllegalStateException {
  protected static override readonly "~name": string = "java.util.FormatterClosedException";
}

/** There is no such conversion. */
export class UnknownFormatConversionException extends IllegalFormatException {
  protected static override readonly "~name": string = "java.util.UnknownFormatConversionException";

  constructor(private readonly conversion: string) {
    super(`Conversion = '${nonNull(conversion)}'`);
  }

  getConversion(): string {
    return this.conversion;
  }
}
