import type { int } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/Throwable";

/** A regular expression is malformed. */
export class PatternSyntaxException extends IllegalArgumentException {
  protected static override readonly "~name": string = "java.util.regex.PatternSyntaxException";

  constructor(
    private readonly description: string,
    private readonly pattern: string,
    private readonly index: int,
  ) {
    const pointer =
      index >= 0 && pattern !== null && index < pattern.length
        ? `\n${pattern.slice(0, index).replace(/[^\t]/g, " ")}^`
        : "";
    super(`${description}${index >= 0 ? ` near index ${index}` : ""}\n${pattern}${pointer}`);
  }

  /** What is wrong. */
  getDescription(): string {
    return this.description;
  }

  /** The expression. */
  getPattern(): string {
    return this.pattern;
  }

  /** Roughly where the fault is, or -1. */
  getIndex(): int {
    return this.index;
  }
}
