import type { int } from "../../../primitives";
import { UnsupportedOperationException } from "../../lang/exceptions";
import type { Attempt } from "../regex/Attempt";
import { FixedMatch } from "../regex/FixedMatch";

/** The match of a number. On the JVM it has the groups of a pattern that no specification gives. */
export class NumberMatch extends FixedMatch {
  override groupCount(): int {
    throw new UnsupportedOperationException("After a number, Scanner.match() has no groups: use group()");
  }

  protected override checked(group: int): Attempt {
    if (group > 0) this.groupCount();
    return super.checked(group);
  }
}
