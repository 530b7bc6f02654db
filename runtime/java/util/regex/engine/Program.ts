import { ranges, single } from "../syntax/CharSet";
import { isLoop, maxLength, minLength } from "../syntax/lengths";
import {
  contains,
  type Group,
  isGreedyRun,
  isOptional,
  type Lookaround,
  MANY,
  type Node,
  type Repeat,
} from "../syntax/tree";
import { anchorTest } from "./anchors";
import { referenceTest, setTest, textTest } from "./characters";
import { graphemeTest } from "./graphemes";
import type { Test } from "./Scope";
import { Op, Step } from "./Step";

function step(op: Op, next?: Step, operands?: Partial<Step>): Step {
  return Object.assign(new Step(op, next), operands);
}

const testing = (test: Test, next: Step): Step => step(Op.Test, next, { test });

function fork(more: Step, exit: Step, { mode }: Repeat): Step {
  return mode === "lazy" ? step(Op.Fork, exit, { other: more }) : step(Op.Fork, more, { other: exit });
}

/** `\R`, which can give back the LF of a CR LF. */
function lineBreak(next: Step): Step {
  const afterCr = step(Op.Fork, testing(setTest(single(10, "none")), next), { other: next });
  const other = testing(setTest(ranges("\n\f\x85\x85\u2028\u2029")), next);
  return step(Op.Fork, testing(setTest(single(13, "none")), afterCr), { other });
}

/** A pattern as a graph of steps. Each part is built after what follows it. */
export class Program {
  readonly entry: Step;
  readonly minLength: number;
  /** Whether the pattern opens with `\A`, and so is tried at one position only. */
  readonly isAnchored: boolean;
  registerCount: number;

  /** Whether a loop that fails from a position would fail there again: no reference or outer count comes into it. */
  private failsAlike: boolean;

  constructor(
    tree: Node,
    private readonly groupCount: number,
    /** Whether a search moves on by code points. */
    readonly skipsPairs: boolean,
  ) {
    this.registerCount = 2 * (groupCount + 1);
    this.failsAlike = !contains(tree, ({ kind }) => kind === "reference");
    this.entry = this.compile(tree, step(Op.Accept));
    this.minLength = minLength(tree);
    const first = tree.kind === "sequence" ? tree.parts[0] : undefined;
    this.isAnchored = first?.kind === "anchor" && first.anchor === "start";
  }

  private compile(node: Node, next: Step): Step {
    switch (node.kind) {
      case "set":
        return testing(setTest(node.set), next);
      case "text":
        return testing(textTest(node.codePoints, node.folding), next);
      case "reference":
        return testing(node.index > this.groupCount ? () => -1 : referenceTest(node.index, node.folding), next);
      case "anchor": {
        const holds = anchorTest(node.anchor, node.flags);
        return testing((progress, at) => (holds(progress, at) ? at : -1), next);
      }
      case "lineBreak":
        return lineBreak(next);
      case "grapheme":
        return testing(graphemeTest, next);
      case "sequence":
        return node.parts.reduceRight((rest, part) => this.compile(part, rest), next);
      case "choice":
        return node.parts
          .map((part) => this.compile(part, next))
          .reduceRight((other, first) => step(Op.Fork, first, { other }));
      case "group":
        return this.group(node, next);
      case "atomic":
        return this.atomic(node.body, next);
      case "repeat":
        return this.repeat(node, next);
      default:
        return this.lookaround(node, next);
    }
  }

  private group({ body, index }: Group, next: Step): Step {
    if (index === 0) return this.compile(body, next);
    const register = this.registerCount++;
    return step(Op.Mark, this.compile(body, step(Op.Capture, next, { register, group: index })), { register });
  }

  private atomic(body: Node, next: Step): Step {
    return step(Op.Atomic, next, { other: this.compile(body, step(Op.Done)) });
  }

  private lookaround({ kind, body, isNegative, countsPairs }: Lookaround, next: Step): Step {
    if (kind === "lookahead") return step(Op.Ahead, next, { isNegative, other: this.compile(body, step(Op.Done)) });
    const register = this.registerCount++;
    const other = this.nested(() => this.compile(body, step(Op.Arrive, undefined, { register })));
    return step(Op.Behind, next, {
      isNegative,
      countsPairs,
      other,
      register,
      min: minLength(body),
      max: maxLength(body),
    });
  }

  private nested(compile: () => Step): Step {
    const { failsAlike } = this;
    this.failsAlike = false;
    const entry = compile();
    this.failsAlike = failsAlike;
    return entry;
  }

  private repeat(node: Repeat, next: Step): Step {
    const { body, min, max, mode } = node;
    if (body.kind === "set" && mode === "greedy") {
      const op = isGreedyRun(node) ? Op.Run : Op.CountedRun;
      return step(op, next, { test: setTest(body.set, op === Op.Run), min, max, other: step(Op.GiveBack, next) });
    }
    if (mode === "possessive") {
      const rounds = this.nested(() => this.rounds(node, step(Op.Arrive, undefined, { register: -1 })));
      return step(Op.Atomic, next, { other: rounds });
    }
    return isLoop(node) ? this.loop(node, next) : this.nested(() => this.rounds(node, next));
  }

  /** Counts the rounds: `due` while there are fewer than the least, `spare` while fewer than the most, then `full`. */
  private counted({ min, max }: Repeat, build: (head: Step, count: (round: Step) => Step) => [Step, Step, Step]): Step {
    const register = this.registerCount++;
    const head = step(Op.IfBelow, undefined, { register, max: min });
    const [due, spare, full] = build(head, (round) => step(Op.Increment, round, { register }));
    head.next = due;
    head.other = max === MANY ? spare : step(Op.IfBelow, spare, { register, max, other: full });
    return step(Op.Reset, head, { register });
  }

  /** A repetition in which each round matches in one way. A spare round that matches nothing does not count. */
  private rounds(node: Repeat, next: Step): Step {
    const { body, mode } = node;
    if (isOptional(node)) {
      return fork(
        body.kind === "group" && mode !== "possessive" ? this.group(body, next) : this.atomic(body, next),
        next,
        node,
      );
    }
    const group = body.kind === "group" && mode !== "possessive" ? body.index : 0;
    const other = this.compile(group ? (body as Group).body : body, step(Op.Done));
    const register = this.registerCount++;
    const round = (after: Step): Step => step(Op.Mark, step(Op.Atomic, after, { other }), { register });
    const capture = (after: Step): Step => (group ? step(Op.Capture, after, { register, group }) : after);
    return this.counted(node, (head, count) => {
      // The JVM sets the group once more when the rest has matched, over what an outer repetition captured since.
      const kept = capture(group && mode === "greedy" ? step(Op.Pin, head, { group }) : head);
      return [count(round(capture(head))), fork(count(round(step(Op.IfMoved, kept, { register }))), next, node), next];
    });
  }

  /** A repeated group with choices in it. A round that matches nothing is the last. */
  private loop(node: Repeat, next: Step): Step {
    const register = this.registerCount++;
    const remembers = this.failsAlike && node.mode === "greedy" && node.max === MANY;
    return this.counted(node, (head, count) => {
      const body = this.nested(() => this.compile(node.body, step(Op.IfMoved, head, { register, other: next })));
      const round = count(step(Op.Mark, body, { register }));
      if (!remembers) return [round, fork(round, next, node), next];
      // This keeps patterns such as (a+)+b from taking exponential time.
      const attempt = fork(round, step(Op.NoteFailure, next, { register }), node);
      return [round, step(Op.IfUntried, attempt, { register, other: next }), next];
    });
  }
}
