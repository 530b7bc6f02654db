import { decodeNarrow, parseNarrow } from "../../numbers/parseInt";
import type { byte, int } from "../../primitives";
import { Byte } from "./Byte";

/** `Byte`'s parsers as Java 7 and later have them, accepting a leading `+`. `--profile openjdk` calls these. */
export class OpenJdkByte {
  private constructor() {}

  /** As `Byte.parseByte`, with an optional `+`. */
  static parseByte(text: string | null): byte;
  static parseByte(text: string | null, radix: int): byte;
  static parseByte(text: string | null, radix: int = 10): byte {
    return parseNarrow(text, radix, 127) as number;
  }

  /** As `Byte.valueOf` on a string, with an optional `+`. The box comes from `Byte`'s cache. */
  static valueOf(text: string | null): Byte;
  static valueOf(text: string | null, radix: int): Byte;
  static valueOf(text: string | null, radix: int = 10): Byte {
    return Byte.valueOf(OpenJdkByte.parseByte(text, radix));
  }

  /** As `Byte.decode`, with an optional `+`. */
  static decode(text: string | null): Byte {
    return Byte.valueOf(decodeNarrow(text, 127) as number);
  }
}
