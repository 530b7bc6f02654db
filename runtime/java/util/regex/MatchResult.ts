import { JavaInterface } from "../../../conversion/interfaces";
import type { int } from "../../../primitives";

/** Where a match and its groups lie. Group 0 is the whole match; one that took no part is at -1, and its text null. */
export abstract class MatchResult extends JavaInterface {
  protected static override readonly "~name": string = "java.util.regex.MatchResult";

  abstract start(): int;
  abstract start(group: int): int;
  abstract end(): int;
  abstract end(group: int): int;
  abstract group(): string;
  abstract group(group: int): string;
  abstract groupCount(): int;
}
