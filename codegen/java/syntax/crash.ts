// Ties an exception of javashim's own to the Java that was being worked on.
import { isStackOverflow } from "../../pass/limits";
import type { JavaProblem } from "../types/resolved";
import type { Node } from "./tree";

export const REPORT =
  "This is a fault of javashim's: please report it with the file. JAVASHIM_DEBUG=1 shows the details.";

export function withDetails(message: string, details: string): string {
  return process.env.JAVASHIM_DEBUG ? `${message}: ${details}` : message;
}

export function internalProblem(node: Node, message: string, start = node.start): JavaProblem {
  return { node, start, end: start + 1, code: "internal", message, remedy: REPORT, cause: undefined };
}

export class Crash extends Error {
  readonly problem: JavaProblem;

  constructor(
    readonly node: Node,
    cause: Error,
  ) {
    super(cause.message, { cause });
    const start = "nameStart" in node && node.name !== "" ? node.nameStart : node.start;
    this.problem = internalProblem(node, withDetails("javashim failed on this code", `${cause.stack}`), start);
  }
}

/** An error of a class of its own is thrown on purpose, for a caller that expects it. */
const UNEXPECTED: readonly unknown[] = [Error, TypeError, RangeError, ReferenceError];

/** What to throw on. */
export function blame(node: Node, error: unknown): unknown {
  if (!(error instanceof Error) || !UNEXPECTED.includes(error.constructor)) return error;
  return isStackOverflow(error) ? error : new Crash(node, error);
}

export function blaming<T>(node: Node, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw blame(node, error);
  }
}

/** Gives undefined after a crash, which it adds to `problems`. */
export function surviving<T>(node: Node, problems: JavaProblem[], work: () => T): T | undefined {
  try {
    return blaming(node, work);
  } catch (error) {
    if (!(error instanceof Crash)) throw error;
    problems.push(error.problem);
    return undefined;
  }
}
