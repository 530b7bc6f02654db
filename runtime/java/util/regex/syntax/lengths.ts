import { isGreedyRun, isOptional, MANY, type Node, type Repeat } from "./tree";

/** Whether there is nothing to choose in matching it. The JVM does not backtrack into a round of such a group. */
export function isRigid(node: Node): boolean {
  if (node.kind === "sequence") return node.parts.every(isRigid);
  if (node.kind === "repeat") return node.min === node.max && isRigid(node.body);
  return node.kind === "group" || node.kind === "atomic" ? isRigid(node.body) : node.kind !== "choice";
}

/** A repeated group whose rounds can be taken up again. */
export function isLoop(node: Repeat): boolean {
  return node.body.kind === "group" && node.mode !== "possessive" && !isOptional(node) && !isRigid(node.body);
}

/** The fewest code points that it matches. */
export function minLength(node: Node): number {
  switch (node.kind) {
    case "set":
    case "lineBreak":
      return 1;
    case "text":
      return node.codePoints.length;
    case "sequence":
      return node.parts.reduce((sum, part) => sum + minLength(part), 0);
    case "choice":
      return node.parts.reduce((least, part) => Math.min(least, minLength(part)), Infinity);
    case "group":
    case "atomic":
      return minLength(node.body);
    case "repeat":
      return minLength(node.body) * node.min;
    default:
      return 0;
  }
}

/** The most code points that it matches, or NaN where Java sees no obvious limit. `*` counts as `MANY` rounds. */
export function maxLength(node: Node): number {
  switch (node.kind) {
    case "lineBreak":
      return 2;
    case "reference":
      return NaN;
    case "sequence":
      return node.parts.reduce((sum, part) => sum + maxLength(part), 0);
    case "choice":
      return node.parts.reduce((most, part) => Math.max(most, maxLength(part)), 0);
    case "group":
    case "atomic":
      return maxLength(node.body);
    case "repeat":
      return isGreedyRun(node) ? MANY : isLoop(node) ? NaN : maxLength(node.body) * node.max;
    default:
      return minLength(node);
  }
}
