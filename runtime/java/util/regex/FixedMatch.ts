import type { int } from "../../../primitives";
import { IllegalStateException, IndexOutOfBoundsException } from "../../lang/exceptions";
import type { Integer } from "../../lang/Integer";
import type { Map } from "../Map";
import type { Attempt } from "./Attempt";
import { MatchResult } from "./MatchResult";
import { namedGroupsOf } from "./namedGroups";
import type { Regex } from "./Regex";

/** A match that no later search changes. */
export class FixedMatch extends MatchResult {
  protected static override readonly "~name": string = "java.util.regex.Matcher$ImmutableMatchResult";

  /**
   * @param match Undefined if there is none.
   * @param hasGroups False for a match whose matcher has forgotten all but its place.
   */
  constructor(
    private readonly match: Attempt | undefined,
    private readonly regex: Regex,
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
    return this.regex.groupCount;
  }

  override namedGroups(): Map<string, Integer> {
    return namedGroupsOf(this.regex);
  }

  override hasMatch(): boolean {
    return this.match !== undefined;
  }

  protected checked(group: int): Attempt {
    if (!this.match) throw new IllegalStateException("No match found");
    if (group < 0 || group > this.regex.groupCount) throw new IndexOutOfBoundsException(`No group ${group}`);
    return this.match;
  }
}
