import { declareEntries } from "../../../conversion/entries";
import { JavaInterface } from "../../../conversion/interfaces";
import type { int } from "../../../primitives";

/** Where a match and its groups lie. Group 0 is the whole match; one that took no part is at -1, and its text null. */
export abstract class MatchResult extends JavaInterface {
  protected static override readonly "~name": string = "java.util.regex.MatchResult";

  static {
    declareEntries(this, {
      start: ["matchStart", "groupStart"],
      end: ["matchEnd", "groupEnd"],
      group: ["matchText", "groupText"],
    });
  }

  /** @entry */
  start(): int;
  start(group: int): int;
  start(group?: int): int {
    return group === undefined ? this.matchStart() : this.groupStart(group);
  }

  /** @javaName start */
  abstract matchStart(): int;
  /** @javaName start */
  abstract groupStart(group: int): int;

  /** @entry */
  end(): int;
  end(group: int): int;
  end(group?: int): int {
    return group === undefined ? this.matchEnd() : this.groupEnd(group);
  }

  /** @javaName end */
  abstract matchEnd(): int;
  /** @javaName end */
  abstract groupEnd(group: int): int;

  /** @entry */
  group(): string;
  group(group: int): string;
  group(group?: int): string {
    return group === undefined ? this.matchText() : this.groupText(group);
  }

  /** @javaName group */
  abstract matchText(): string;
  /** @javaName group */
  abstract groupText(group: int): string;

  abstract groupCount(): int;
}
