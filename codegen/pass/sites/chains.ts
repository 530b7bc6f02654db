import type { ts } from "ts-morph";
import { firstPiece, isSpan, type Code } from "../edits/code";
import { Precedence } from "../edits/precedence";
import type { Lowering } from "../rules/lowering";
import { settle } from "../rules/primitiveConversion";
import { amend, argument, primary, type Value } from "../rules/value";
import { leftSpine } from "../syntax/nodes";

/** After so many operators, a chain that nests is cut. */
const LINKS_PER_PART = 100;

/**
 * Lowers `a op b op c…` from the left, in a loop. `lowerLink` gets each operator with its left side lowered.
 * Where each step wraps the one before, as `Math.fround` does, thousands of them would nest deeper than
 * any parser goes, so the running value moves through a temporary: `(part = …, part = …, …)`.
 */
export function lowerChain(
  lowering: Lowering,
  node: ts.BinaryExpression,
  lowerLink: (link: ts.BinaryExpression, left?: Value) => Value,
): Value {
  const parts: Code[] = [];
  let temporary: string | undefined;
  let left: Value | undefined;
  /** The latest part of the chain that was found to have nothing around it. */
  let unwrapped: Code | undefined;
  leftSpine(node).forEach((link, index) => {
    left = lowerLink(link, left);
    if ((index + 1) % LINKS_PER_PART !== 0 || left.type.kind !== "primitive") return;
    const first = firstPiece(left.code, unwrapped);
    if (isSpan(first) || first === temporary || first === unwrapped) {
      unwrapped = left.code;
      return;
    }
    const settled = settle(lowering, left);
    temporary ??= lowering.preludes.temporary(node, "part");
    parts.push(`${temporary} = `, argument(settled), ", ");
    left = amend(primary(temporary, settled.type), { range: settled.range });
  });
  const last = lowerLink(node, left);
  const { code, type, range, flaw } = last;
  return parts.length === 0 ? last : { code: [parts, code], precedence: Precedence.Comma, type, range, flaw };
}
