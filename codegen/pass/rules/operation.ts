import type { Code } from "../edits/code";
import { operatorPrecedence } from "../edits/precedence";
import type { Operator } from "../syntax/operators";
import { PRIMITIVES, type Primitive } from "../types/javaType";
import { amend, argument, infix, primary, type Value } from "./value";

/** `left op right`, from a binary expression or a compound assignment. */
export interface Operation {
  readonly operator: Operator;
  readonly left: Value;
  readonly right: Value;
  /** The operator with the spacing and comments around it. */
  readonly between: Code;
  /** What is left of `between` when the operation becomes a call: a comma, and the same line breaks. */
  separator(): Code;
}

/** An operation that the input does not spell out, such as the addition in `i++`. */
export function impliedOperation(left: Value, operator: Operator, right: Value): Operation {
  return { operator, left, right, between: ` ${operator} `, separator: () => ", " };
}

/** The operation written with its own operator. */
export function inline({ operator, between }: Operation, left: Value, right: Value, type: Primitive): Value {
  return infix(left, between, right, operatorPrecedence(operator), PRIMITIVES[type]);
}

/** The operation written as a call. */
export function asCall(operation: Operation, callee: string, left: Value, right: Value, type: Primitive): Value {
  const code = [callee, "(", argument(left), operation.separator(), argument(right), ")"];
  return amend(primary(code, PRIMITIVES[type]), { untagged: true, calls: operation.left.type === PRIMITIVES.long });
}
