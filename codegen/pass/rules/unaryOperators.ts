import { SyntaxKind, ts } from "ts-morph";
import { splice } from "../edits/code";
import { Precedence } from "../edits/precedence";
import { unaryOperandType } from "../types/expressions";
import { holdsBoxes, isBigInt, isHostNumeric, primitiveOf, PRIMITIVES, type JavaType } from "../types/javaType";
import { signedLiteral } from "../types/literals";
import { isIntegral, promote } from "../types/primitiveRules";
import { hidesJavaNumber } from "../types/representation";
import { operand, operate, promoted } from "./binaryOperators";
import { forbidOperands } from "./complaints";
import { lowerCondition } from "./conditions";
import { whole, wrappedRange } from "./integerArithmetic";
import type { Lowering } from "./lowering";
import { impliedOperation } from "./operation";
import { hasZero, negated } from "./range";
import { amend, at, enclosed, integer, rangeOf, type Value } from "./value";

/** JLS 15.15.3 to 15.15.6: `+`, `-`, `~` and `!`. */
export function lowerUnary(lowering: Lowering, node: ts.PrefixUnaryExpression, slot?: JavaType): Value {
  const { operator } = node;
  if (operator === SyntaxKind.ExclamationToken)
    return lowering.rebuilt(node, () => lowerCondition(lowering, node.operand));
  const source = unaryOperandType(lowering.typer, node);
  const name = primitiveOf(source);
  // `+flag` is JavaScript's way to count a boolean.
  const isCounted = operator === SyntaxKind.PlusToken && source.kind === "primitive";
  const isForbidden =
    name === "boolean"
      ? !isCounted
      : name
        ? operator === SyntaxKind.TildeToken && !isIntegral(name)
        : holdsBoxes(source) || (operator !== SyntaxKind.PlusToken && hidesJavaNumber(source));
  if (isForbidden) forbidOperands(lowering, node, ts.tokenToString(operator)!, source);
  if (!name || name === "boolean") return lowering.rebuilt(node);
  if (slot && isHostNumeric(slot) && isBigInt(slot) === isBigInt(source) && signedLiteral(node)) {
    return lowering.rebuilt(node, () => lowering.value(node.operand, slot), slot);
  }

  const type = promote(name);
  const inner = promoted(lowering, operand(lowering, node.operand), type);
  // TypeScript has no `+` for a bigint.
  if (operator === SyntaxKind.PlusToken && type === "long") return inner;
  if (operator === SyntaxKind.TildeToken && type === "long") return complementLong(lowering, inner);
  const value = operator === SyntaxKind.TildeToken ? inner : whole(lowering, inner);
  const code = splice(lowering.span(node), [[lowering.span(node.operand), at(value, Precedence.Unary)]]);
  const result: Value = {
    code,
    precedence: Precedence.Unary,
    type: PRIMITIVES[type],
    untagged: true,
    calls: value.calls,
    origin: node,
  };
  if (!isIntegral(type)) return result;
  const range = rangeOf(value);
  if (operator === SyntaxKind.PlusToken) return amend(result, { range, flaw: value.flaw });
  if (operator === SyntaxKind.TildeToken) {
    const { min, max } = wrappedRange(value);
    return amend(result, { range: { min: ~max, max: ~min } });
  }
  const literal = value.literal !== undefined && range.min > 0n ? `-${value.literal}` : undefined;
  return amend(result, {
    range: negated(range),
    literal,
    flaw: type === "int" && hasZero(range) ? "negative-zero" : undefined,
  });
}

/** V8 has no machine code for `~` on a bigint, but it has for `^`. */
function complementLong(lowering: Lowering, value: Value): Value {
  lowering.count("arithmetic");
  const { min, max } = rangeOf(value);
  const result = operate(lowering, impliedOperation(enclosed(value), "^", integer(-1n, "long")), "long");
  return amend(result, { range: { min: ~max, max: ~min } });
}
