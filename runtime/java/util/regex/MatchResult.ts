import { declareEntries } from "../../../conversion/entries";
import { JavaInterface } from "../../../conversion/interfaces";
import type { int } from "../../../primitives";
import { UnsupportedOperationException } from "../../lang/exceptions";
import type { Integer } from "../../lang/Integer";
import { IllegalArgumentException, NullPointerException } from "../../lang/Throwable";
import type { Map } from "../Map";

function numberOf(result: MatchResult, name: string | null): int {
  if (name === null) throw new NullPointerException("Group name");
  const number = result.namedGroups().get(name);
  if (number === null) throw new IllegalArgumentException(`No group with name <${name}>`);
  return number.intValue();
}

/** Where a match and its groups lie. Group 0 is the whole match; one that took no part is at -1, and its text null. */
export abstract class MatchResult extends JavaInterface {
  protected static override readonly "~name": string = "java.util.regex.MatchResult";

  static {
    declareEntries(this, {
      start: ["matchStart", "groupStart", "namedGroupStart"],
      end: ["matchEnd", "groupEnd", "namedGroupEnd"],
      group: ["matchText", "groupText", "namedGroupText"],
    });
  }

  /** @entry */
  start(): int;
  start(group: int): int;
  start(name: string | null): int;
  start(group?: int | string | null): int {
    if (group === undefined) return this.matchStart();
    return typeof group === "number" ? this.groupStart(group) : this.namedGroupStart(group);
  }

  /** @javaName start */
  abstract matchStart(): int;
  /** @javaName start */
  abstract groupStart(group: int): int;

  /** @javaName start */
  namedGroupStart(name: string | null): int {
    return this.groupStart(numberOf(this, name));
  }

  /** @entry */
  end(): int;
  end(group: int): int;
  end(name: string | null): int;
  end(group?: int | string | null): int {
    if (group === undefined) return this.matchEnd();
    return typeof group === "number" ? this.groupEnd(group) : this.namedGroupEnd(group);
  }

  /** @javaName end */
  abstract matchEnd(): int;
  /** @javaName end */
  abstract groupEnd(group: int): int;

  /** @javaName end */
  namedGroupEnd(name: string | null): int {
    return this.groupEnd(numberOf(this, name));
  }

  /** @entry */
  group(): string;
  group(group: int): string;
  group(name: string | null): string;
  group(group?: int | string | null): string {
    if (group === undefined) return this.matchText();
    return typeof group === "number" ? this.groupText(group) : this.namedGroupText(group);
  }

  /** @javaName group */
  abstract matchText(): string;
  /** @javaName group */
  abstract groupText(group: int): string;

  /** @javaName group */
  namedGroupText(name: string | null): string {
    return this.groupText(numberOf(this, name));
  }

  abstract groupCount(): int;

  /** The number of each named group. */
  namedGroups(): Map<string, Integer> {
    throw new UnsupportedOperationException("namedGroups()");
  }

  hasMatch(): boolean {
    throw new UnsupportedOperationException("hasMatch()");
  }
}
