import type { Test } from "./Scope";

export enum Op {
  /** Goes on if `test` passes. */
  Test,
  /** Goes on, and should that fail, tries `other` from the same position. */
  Fork,
  /** Takes from `min` to `max` rounds of `test`. `other` is the `GiveBack` for them. */
  Run,
  /** A `Run` whose rounds move `reached`. */
  CountedRun,
  GiveBack,
  /** Notes the position in `register`. */
  Mark,
  /** Sets `group` to the text from the position in `register`. */
  Capture,
  /** Has `group` keep its present value if the match succeeds, whatever is captured later. */
  Pin,
  /** Goes on if the position is past that in `register`, and else to `other`, if there is one. */
  IfMoved,
  /** Sets the counter in `register` to 0. */
  Reset,
  /** Goes on if the counter in `register` is below `max`, and else to `other`. */
  IfBelow,
  Increment,
  /** Goes on unless a `NoteFailure` of the same `register` was at this position, and else to `other`. */
  IfUntried,
  NoteFailure,
  /** Matches `other` to its `Done`, and goes on from there without a way back into it. */
  Atomic,
  Ahead,
  /** Tries `other` from `min` to `max` characters back, until it reaches its `Arrive` at this position. */
  Behind,
  /** Succeeds at the position in `register`, or anywhere if that is -1. */
  Arrive,
  Done,
  /** The end of the pattern. */
  Accept,
}

/** One instruction of the matcher. All have one shape, which keeps its loop fast. */
export class Step {
  other: Step | undefined = undefined;
  test: Test | undefined = undefined;
  register = 0;
  group = 0;
  min = 0;
  max = 0;
  isNegative = false;
  countsPairs = false;

  constructor(
    public op: Op,
    public next: Step | undefined,
  ) {}
}
