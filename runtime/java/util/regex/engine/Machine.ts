import type { Program } from "./Program";
import { codePointBefore, type Extent, type Progress, type Scope } from "./Scope";
import { Op, type Step } from "./Step";

/** The position `count` code points before `at`, or 0. For a count that has overflowed, the JVM measures the text ahead. */
function stepBack(text: string, at: number, count: number): number {
  for (let ahead = at; count < 0 && count > -(2 ** 31) && ahead < text.length; count++) {
    const width = text.codePointAt(ahead)! > 0xffff ? 2 : 1;
    ahead += width;
    at -= width;
  }
  for (; count > 0 && at > 0; count--) at -= codePointBefore(text, at) > 0xffff ? 2 : 1;
  return at;
}

/**
 * One search by backtracking. What can be tried again is on a trail of its own, so long texts need no deep stack.
 * As on the JVM, what an atomic part or a lookaround captured stays when the match later backs out past it.
 */
export class Machine implements Progress {
  readonly text: string;
  from: number;
  to: number;
  readonly isTransparent: boolean;
  readonly isAnchoring: boolean;
  readonly registers: number[] = [];
  hitEnd = false;
  requireEnd = false;
  /** Where a part that is matched on its own last ended. After a failure, the JVM's next `find` starts there. */
  reached = -1;

  /** Each entry is a step with a position and a limit to resume it with, or null with a register and its old value. */
  private readonly trail: (Step | null | number)[] = [];
  private top = 0;
  private hasPins = false;
  private failures: Set<number> | undefined = undefined;

  constructor(
    private readonly program: Program,
    scope: Scope,
    private readonly extent: Extent,
    readonly previousEnd: number,
  ) {
    this.text = scope.text;
    this.from = scope.from;
    this.to = scope.to;
    this.isTransparent = scope.isTransparent;
    this.isAnchoring = scope.isAnchoring;
    for (let i = 0; i < program.registerCount; i++) this.registers.push(-1);
  }

  /** Leaves the match, if there is one, in group 0. */
  search(start: number): void {
    const { entry, minLength, isAnchored, skipsPairs } = this.program;
    if (this.extent !== "anywhere" || isAnchored) return void this.tryAt(entry, start);
    for (let at = start; at <= this.to - minLength; at += skipsPairs && this.text.codePointAt(at)! > 0xffff ? 2 : 1) {
      if (this.tryAt(entry, at)) return;
    }
    this.hitEnd = true;
  }

  private tryAt(entry: Step, at: number): boolean {
    const end = this.match(entry, at);
    if (end < 0) return false;
    this.registers[0] = at;
    this.registers[1] = this.reached = end;
    return true;
  }

  private push(step: Step | null, first: number, second: number): void {
    this.trail[this.top++] = step;
    this.trail[this.top++] = first;
    this.trail[this.top++] = second;
  }

  private set(register: number, value: number): void {
    this.push(null, register, this.registers[register]);
    this.registers[register] = value;
  }

  /** Gives the position at which the steps from `entry` come to an end, or -1. */
  private match(entry: Step, at: number): number {
    const { trail, registers } = this;
    const base = this.top;
    let step: Step | undefined = entry;
    let limit = 0;
    for (;;) {
      while (!step) {
        if (this.top === base) return -1;
        limit = trail[--this.top] as number;
        at = trail[--this.top] as number;
        const resumed = trail[--this.top] as Step | null;
        if (!resumed) registers[at] = limit;
        else if (resumed.op !== Op.Pin) step = resumed;
      }
      let { next }: { next: Step | undefined } = step;
      switch (step.op) {
        case Op.Test:
          at = step.test!(this, at);
          break;
        case Op.Fork:
          this.push(step.other!, at, 0);
          break;
        case Op.Run:
        case Op.CountedRun:
          at = this.run(step, at);
          break;
        case Op.GiveBack:
          at = Math.max(limit, at - (codePointBefore(this.text, at) > 0xffff ? 2 : 1));
          if (at > limit) this.push(step, at, limit);
          break;
        case Op.Mark:
          this.set(step.register, at);
          break;
        case Op.Capture:
          this.set(2 * step.group, registers[step.register]);
          this.set(2 * step.group + 1, at);
          break;
        case Op.Pin:
          this.hasPins = true;
          this.push(step, registers[2 * step.group], at);
          break;
        case Op.IfMoved:
          if (at === registers[step.register]) next = step.other;
          break;
        case Op.Reset:
          this.set(step.register, 0);
          break;
        case Op.IfBelow:
          if (registers[step.register] >= step.max) next = step.other;
          break;
        case Op.Increment:
          this.set(step.register, registers[step.register] + 1);
          break;
        case Op.IfUntried:
          if (this.failures?.has(at * registers.length + step.register)) next = step.other;
          break;
        case Op.NoteFailure:
          (this.failures ??= new Set()).add(at * registers.length + step.register);
          break;
        case Op.Atomic:
          at = this.match(step.other!, at);
          break;
        case Op.Ahead:
          if (this.matchesAhead(step, at) === step.isNegative) next = undefined;
          break;
        case Op.Behind:
          if (this.matchesBehind(step, at) === step.isNegative) next = undefined;
          break;
        case Op.Arrive:
          if (step.register < 0 || at === registers[step.register]) return this.succeed(base, at);
          break;
        case Op.Done:
          return this.succeed(base, (this.reached = at));
        case Op.Accept:
          if (this.extent !== "whole" || at === this.to) return this.succeed(base, at);
      }
      step = at < 0 ? undefined : next;
    }
  }

  private run({ op, test, min, max, other }: Step, at: number): number {
    let count = 0;
    let shortest = at;
    for (let end; count < max && (end = test!(this, at)) >= 0;) {
      at = end;
      if (++count === min) shortest = at;
    }
    if (op === Op.CountedRun && count > 0) this.reached = at;
    if (count > min) this.push(other!, at, shortest);
    return count < min ? -1 : at;
  }

  /** Drops the ways back, and applies the pins: of those of one repetition, the last; of the repetitions, the first. */
  private succeed(base: number, end: number): number {
    const { trail, registers } = this;
    const following = this.hasPins ? new Map<Step, number>() : undefined;
    for (let i = this.top - 3; following && i >= base; i -= 3) {
      const [step, start, stop] = trail.slice(i, i + 3) as [Step | null, number, number];
      if (step?.op !== Op.Pin) continue;
      if (following.get(step) !== stop) registers.splice(2 * step.group, 2, start, stop);
      following.set(step, start);
    }
    this.top = base;
    return end;
  }

  private matchesAhead({ other, isNegative }: Step, at: number): boolean {
    const { to } = this;
    if (this.isTransparent) this.to = this.text.length;
    if (isNegative && at >= this.to) this.requireEnd = true;
    const matches = this.match(other!, at) >= 0;
    this.to = to;
    return matches;
  }

  /** The shortest stretch is tried first. */
  private matchesBehind({ other, register, min, max, countsPairs }: Step, at: number): boolean {
    const { text, from } = this;
    const back = (position: number, count: number): number =>
      countsPairs ? stepBack(text, position, count) : (position - count) | 0;
    if (this.isTransparent) this.from = 0;
    const earliest = Math.max(back(at, max), this.from);
    this.registers[register] = at;
    let start = back(at, min);
    while (start >= earliest && this.match(other!, start) < 0) start = start > earliest ? back(start, 1) : -1;
    this.from = from;
    return start >= earliest;
  }
}
