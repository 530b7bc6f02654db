import type { int } from "../../../primitives";
import { IllegalStateException, IndexOutOfBoundsException } from "../../lang/exceptions";
import type { Attempt } from "./Attempt";
import { MatchResult } from "./MatchResult";

/** A match that no later search changes. */
export class FixedMatch extends MatchResult {
  protected static override readonly "~name": string = "java.util.regex.Matcher$ImmutableMatchResult";

  /**
   * @param match Undefined if there is none.
   * @param hasGroups False for a match whose matcher has forgotten all but its place.
   */
  constructor(
    private readonly match: Attempt | undefined,
    private readonly count: int,
    private readonly hasGroups = true,
  ) {
    super();
  }

  matchStart(): int {
    return this.checked(0).start;
  }

  groupStart(group: int): int {
    const match = this.checked(group);
    return this.hasGroups ? match.startOf(group) : -1;
  }

  matchEnd(): int {
    return this.checked(0).end;
  }

  groupEnd(group: int): int {
    const match = this.checked(group);
    return this.hasGroups ? match.endOf(group) : -1;
  }

  matchText(): string {
    return this.groupText(0);
  }

  groupText(group: int): string {
    const match = this.checked(group);
    return (this.hasGroups ? match.textOf(group) : null)!;
  }

  groupCount(): int {
    return this.count;
  }

  protected checked(group: int): Attempt {
    if (!this.match) throw new IllegalStateException("No match found");
    if (group < 0 || group > this.count) throw new IndexOutOfBoundsException(`No group ${group}`);
    return this.match;
  }
}
