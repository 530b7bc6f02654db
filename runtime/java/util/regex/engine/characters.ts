// The tests that consume text, and leave nothing to try again.
import { type CharSet, fold, type Folding, isOneUnit } from "../syntax/CharSet";
import type { Progress, Test } from "./Scope";

function runOut(progress: Progress): -1 {
  progress.hitEnd = true;
  return -1;
}

/** @param splitsPairs Whether half of a pair that the region's end divides counts as a character. */
export function setTest({ has, isBmp }: CharSet, splitsPairs = false): Test {
  /** For each character of Latin-1: 0 until it is met, then 1 if it is a member and else -1. */
  const known = new Int8Array(256);
  return (progress, at) => {
    if (at >= progress.to) return runOut(progress);
    const unit = progress.text.charCodeAt(at);
    if (unit < 256) return (known[unit] ||= has(unit) ? 1 : -1) > 0 ? at + 1 : -1;
    const codePoint = isBmp ? unit : progress.text.codePointAt(at)!;
    const end = at + (codePoint > 0xffff ? 2 : 1);
    if (end <= progress.to) return has(codePoint) ? end : -1;
    progress.hitEnd = true;
    return splitsPairs && has(unit) ? at + 1 : -1;
  };
}

export function textTest(codePoints: readonly number[], folding: Folding): Test {
  const expected = codePoints.map((codePoint) => fold(codePoint, folding));
  const readsPairs = !codePoints.every(isOneUnit);
  return (progress, at) => {
    for (const wanted of expected) {
      if (at >= progress.to) return runOut(progress);
      const found = readsPairs ? progress.text.codePointAt(at)! : progress.text.charCodeAt(at);
      if (found !== wanted && fold(found, folding) !== wanted) return -1;
      at += found > 0xffff ? 2 : 1;
    }
    return at > progress.to && expected.length > 0 ? runOut(progress) : at;
  };
}

/** A reference to a group that has not matched fails. */
export function referenceTest(group: number, folding: Folding): Test {
  return (progress, at) => {
    const { text, registers } = progress;
    const start = registers[2 * group];
    const length = registers[2 * group + 1] - start;
    if (start < 0) return -1;
    if (at + length > progress.to) return runOut(progress);
    if (folding === "none") return text.startsWith(text.slice(start, start + length), at) ? at + length : -1;
    for (let i = 0; i < length; i++) {
      const codePoint = text.codePointAt(at + i)!;
      if (fold(codePoint, folding) !== fold(text.codePointAt(start + i)!, folding)) return -1;
      if (codePoint > 0xffff) i++;
    }
    return at + length;
  };
}
