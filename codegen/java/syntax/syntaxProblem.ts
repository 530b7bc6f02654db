import type { Span } from "./tree";

export const MEND = "Mend the Java, so that javac accepts it.";
const FLATTEN = "Move a part into a variable or a method.";
export const MAX_NESTING = 2500;

/** Ends the parsing of a file. */
export class SyntaxProblem extends Error {
  constructor(
    message: string,
    readonly span: Span,
    readonly remedy = MEND,
    readonly code: "invalid-java" | "unsupported-java" | "too-deep" = "invalid-java",
  ) {
    super(message);
  }
}

export function nestedTooDeeply(span: Span): SyntaxProblem {
  const message = `code that is nested more than ${MAX_NESTING} levels deep cannot be converted`;
  return new SyntaxProblem(message, span, FLATTEN, "unsupported-java");
}

/** Unlike the limit, this may pass on a larger stack. */
export function outOfStack(span: Span): SyntaxProblem {
  return new SyntaxProblem("this code is nested more deeply than the stack allows", span, FLATTEN, "too-deep");
}
