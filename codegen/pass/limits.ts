import type { Problem } from "../diagnostic";
import { MAX_DEPTH } from "./syntax/fileFacts";

export function nestingProblem(start: number): Problem {
  return {
    code: "too-deep",
    message: `the code here, or what it lowers to, nests more than ${MAX_DEPTH} levels deep`,
    remedy: "Move the inner parts into variables or functions of their own.",
    start,
    end: start + 1,
  };
}

/** By name, because the error may come from another realm. */
export function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error) as Partial<Error>;
  return name === "RangeError" && /call stack/i.test(message ?? "");
}

/** A fault of the pass itself, at the input that brought it about. */
export function internalProblem(what: string, start: number): Problem {
  return {
    code: "internal",
    message: `this is a bug in javashim: ${what}`,
    remedy: "Please report it with this line. Splitting the statement into simpler ones may avoid it.",
    start,
    end: start + 1,
  };
}
