import { isGreedyRun, isOptional, MANY, type Node, type Repeat } from "./tree";

/** Whether there is nothing to choose in matching it. The JVM does not backtrack into a round of such a group. */
export function isRigid(node: Node): boolean {
  if (node.kind === "sequence") return node.parts.every(isRigid);
  if (node.kind === "repeat") return node.min === node.max && isRigid(node.body);
  return node.kind === "group" || node.kind === "atomic"
    ? isRigid(node.body)
    : node.kind !== "choice" && node.kind !== "grapheme";
}

/** A repeated group whose rounds can be taken up again. */
export function isLoop(node: Repeat): boolean {
  return node.body.kind === "group" && node.mode !== "possessive" && !isOptional(node) && !isRigid(node.body);
}

function passesLoop(node: Node): boolean {
  if (node.kind === "sequence") return node.parts.some(passesLoop);
  return node.kind === "group" ? passesLoop(node.body) : node.kind === "repeat" && isLoop(node);
}

/** It matches at least so many code points. The JVM stops counting at a loop, which shows in `requireEnd`. */
export function minLength(node: Node): number {
  switch (node.kind) {
    case "set":
    case "lineBreak":
    case "grapheme":
      return 1;
    case "text":
      return node.codePoints.length;
    case "sequence":
      return node.parts.reduceRight((rest, part) => (passesLoop(part) ? 0 : rest) + minLength(part), 0);
    case "choice":
      return node.parts.reduce((least, part) => Math.min(least, minLength(part)), Infinity);
    case "group":
    case "atomic":
      return minLength(node.body);
    case "repeat":
      return isLoop(node) ? 0 : minLength(node.body) * node.min;
    default:
      return 0;
  }
}

/** Lengths so far: up to and with the last choice, and since. */
type Sums = readonly [settled: number, running: number];

const asInt = (value: number): number => (Number.isNaN(value) ? NaN : value | 0);

function extend([settled, running]: Sums, node: Node): Sums {
  const plus = (length: number): Sums => [settled, asInt(running + length)];
  const longestOf = (parts: readonly Node[]): Sums => [settled + running + Math.max(-1, ...parts.map(maxLength)), 0];
  switch (node.kind) {
    case "lineBreak":
      return plus(2);
    case "grapheme":
      return plus(0);
    case "reference":
      return plus(NaN);
    case "sequence":
      return node.parts.reduce(extend, [settled, running]);
    case "choice":
      return longestOf(node.parts);
    case "group":
      return extend([settled, running], node.body);
    case "atomic": {
      const [inner, rest] = extend([0, running], node.body);
      return [settled, asInt(inner + rest)];
    }
    case "repeat": {
      const { body, max, mode } = node;
      if (isGreedyRun(node)) return plus(MANY);
      if (isOptional(node)) {
        const isChoice = body.kind === "group" && mode !== "possessive";
        return isChoice
          ? longestOf([body, { kind: "sequence", parts: [] }])
          : extend([settled, running], { kind: "atomic", body });
      }
      const sums = plus(Math.imul(maxLength(body), max));
      return isLoop(node) || Number.isNaN(maxLength(body)) || sums[1] < running ? plus(NaN) : sums;
    }
    default:
      return plus(minLength(node));
  }
}

/**
 * How far a lookbehind looks, or NaN where Java sees no obvious limit. The JVM counts `*` as `MANY` rounds, in an int.
 * It notices some of the overflows, and after the others the lookbehind misses matches. Both are kept.
 */
export function maxLength(node: Node): number {
  const [settled, running] = extend([0, 0], node);
  return asInt(settled + running);
}
