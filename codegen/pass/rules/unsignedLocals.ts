import { SyntaxKind, ts } from "ts-morph";
import { directivesOf } from "../syntax/directives";
import {
  enclosingFunction,
  isAssignmentOperator,
  isDiscarded,
  isFinal,
  isIncrement,
  isLoop,
  outermost,
  someNode,
  type FunctionWithBody,
} from "../syntax/nodes";
import { isEquality, isRelational, operatorOf } from "../syntax/operators";
import { isPrimitiveOrBox, PRIMITIVES } from "../types/javaType";
import type { Typer } from "../types/typer";
import { isLocal, localOf } from "./effects";
import type { Lowering } from "./lowering";
import { truncate } from "./primitiveConversion";
import { UNSIGNED, within } from "./range";
import { rangeOf, type Value } from "./value";

/**
 * V8 branches on the sign whenever it reads a bigint, which on the bits of a hash goes wrong half the time.
 * So a local long that a loop of a bit-mixing function keeps changing holds its 64 bits unsigned.
 * Its range then says that it is unsettled, and a read that needs the sign restores it.
 */
export function shouldHoldUnsigned(lowering: Lowering, node: ts.VariableDeclaration): boolean {
  const { typer } = lowering;
  const statement = node.parent.parent;
  if (!node.type || typer.annotatedType(node.type) !== PRIMITIVES.long || !isLocal(node) || isFinal(node)) return false;
  const owner = enclosingFunction(node);
  if (!owner || !ts.isIdentifier(node.name) || !ts.isBlock(statement.parent) || !ts.isVariableStatement(statement))
    return false;
  if (!typer.once(mixesBits, owner, false) || directivesOf(lowering.file).unlowered.size > 0) return false;

  const { text } = node.name;
  let changesInLoop = false;
  const hasOtherUse = someNode(statement.parent, (use) => {
    if (!ts.isIdentifier(use) || use.text !== text || use === node.name) return false;
    if (use.pos < node.end || enclosingFunction(use) !== owner || ts.isShorthandPropertyAssignment(use.parent))
      return true;
    const { parent } = outermost(use);
    if (ts.isVariableDeclaration(parent)) return parent.name === use;
    const isInLoop = ts.findAncestor(use, (each) => (each === owner ? "quit" : isLoop(each))) !== undefined;
    // A callee takes the sign, and restoring it each time round would cost what this saves.
    if (!ts.isBinaryExpression(parent)) return !isPlainRead(parent) || (isInLoop && ts.isCallOrNewExpression(parent));
    const { kind } = parent.operatorToken;
    const operator = operatorOf(parent);
    if (isEquality(kind) || isRelational(kind) || operator === "/" || operator === "%") return true;
    if (!isAssignmentOperator(kind) || parent.left !== outermost(use)) return false;
    changesInLoop ||= isInLoop;
    const isJava =
      isPrimitiveOrBox(typer.typeOf(parent.right)) && (kind === SyntaxKind.EqualsToken || operator !== undefined);
    return !isJava || parent.left !== use || !isDiscarded(parent);
  });
  return changesInLoop && !hasOtherUse;
}

/** Leaves out `++`, and anything that could be a pattern's target or a name that is no variable. */
export function isPlainRead(parent: ts.Node): boolean {
  if (ts.isPrefixUnaryExpression(parent)) return !isIncrement(parent);
  return (
    ts.isCallOrNewExpression(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isAssertionExpression(parent) ||
    ts.isConditionalExpression(parent)
  );
}

function mixesBits(typer: Typer, { body }: FunctionWithBody): boolean {
  return someNode(
    body,
    (node) =>
      ts.isBinaryExpression(node) &&
      ["^", ">>>"].includes(operatorOf(node) ?? "") &&
      typer.typeOf(node) === PRIMITIVES.long,
  );
}

export function isHeldUnsigned(lowering: Lowering, node: ts.Expression): boolean {
  if (!ts.isIdentifier(node) || lowering.typer.typeOf(node) !== PRIMITIVES.long) return false;
  const local = localOf(lowering, node);
  return local !== undefined && lowering.ranges.get(local) === UNSIGNED.long;
}

/** What to store in such a variable, for the expression `node`. */
export function lowerUnsigned(lowering: Lowering, node: ts.Expression): Value {
  const isLong = lowering.typer.typeOf(node) === PRIMITIVES.long;
  return toUnsigned(lowering, isLong ? lowering.value(node) : lowering.into(node, PRIMITIVES.long));
}

export function toUnsigned(lowering: Lowering, value: Value): Value {
  return !value.flaw && within(rangeOf(value), UNSIGNED.long) ? value : truncate(lowering, value, "asUintN");
}
