import { SyntaxKind, ts } from "ts-morph";
import { join, splice, type Code } from "../edits/code";
import { isBinary, isIncrement, someNode, unwrap } from "../syntax/nodes";
import { typeOfVariable } from "../types/declarations";
import { HOST_NUMBER, PRIMITIVES } from "../types/javaType";
import { isIntLike } from "../types/primitiveRules";
import { lengthIn } from "./boundsChecks";
import { lowerCondition } from "./conditions";
import { localOf } from "./effects";
import { limitToHoist } from "./loopLimits";
import type { Lowering } from "./lowering";
import { standingOf } from "./mixed/standing";
import { exactly, negated, RANGES, sum, within, type Range } from "./range";
import { knownRange } from "./references";
import { argument } from "./value";

/** How many terms of a limit are looked at. */
const MAX_TERMS = 4;

/** JLS 14.14.1. Inside `for (let i = 0; i < n; i++)` the condition bounds `i`, so `i++` cannot overflow. */
export function lowerFor(lowering: Lowering, node: ts.ForStatement): Code {
  const declarations =
    node.initializer && ts.isVariableDeclarationList(node.initializer) ? node.initializer : undefined;
  const limit = declarations && limitToHoist(lowering, node, declarations);
  const name = limit && lowering.preludes.fresh(node, "limit");
  return lowering.children(node, (child) => {
    if (limit && child === declarations)
      return join(lowering.children(child), `, ${name} = `, argument(lowering.into(limit, PRIMITIVES.int)));
    if (child !== node.condition) return undefined;
    const condition = limit
      ? splice(lowering.span(child), [[lowering.span(limit), name!]])
      : lowerCondition(lowering, node.condition);
    for (const counter of declarations?.declarations ?? []) noteCounter(lowering, node, counter);
    return condition;
  });
}

function noteCounter(lowering: Lowering, loop: ts.ForStatement, counter: ts.VariableDeclaration): void {
  if (!ts.isIdentifier(counter.name) || !counter.initializer || !loop.incrementor) return;
  const isAssignedOnce = lowering.facts.assignmentCount(counter.name.text, loop) === 1;
  if (!isAssignedOnce || typeOfVariable(lowering.typer, counter) !== PRIMITIVES.int) return;
  // The step must come last, since what follows it would see a value that the condition has not tested.
  const updates = parts(loop.incrementor, SyntaxKind.CommaToken);
  const position = updates.findIndex((part) => stepOf(lowering, part, counter));
  const name = counter.name.text;
  if (
    position < 0 ||
    updates.slice(position + 1).some((part) => someNode(part, (node) => ts.isIdentifier(node) && node.text === name))
  )
    return;
  const step = stepOf(lowering, updates[position], counter)!;

  const rises = step > 0n;
  const [strict, inclusive] = rises
    ? [SyntaxKind.LessThanToken, SyntaxKind.LessThanEqualsToken]
    : [SyntaxKind.GreaterThanToken, SyntaxKind.GreaterThanEqualsToken];
  const test = parts(loop.condition!, SyntaxKind.AmpersandAmpersandToken).find(
    (part): part is ts.BinaryExpression =>
      (isBinary(part, strict) || isBinary(part, inclusive)) && localOf(lowering, part.left) === counter,
  );
  const limit = test && intRange(lowering, test.right);
  if (!limit) return;
  const margin = test.operatorToken.kind === strict ? 1n : 0n;
  const start = intRange(lowering, counter.initializer) ?? RANGES.int;
  const range = rises ? { min: start.min, max: limit.max - margin } : { min: limit.min + margin, max: start.max };
  // A step that could overflow would bring the counter round from the other side.
  if (range.min > range.max || !within(sum(range, exactly(step)), RANGES.int)) return;
  lowering.ranges.set(counter, range);

  const bound =
    rises && margin === 1n
      ? (lengthIn(lowering, test.right) ?? lengthAbove(lowering, test.right))
      : lengthAbove(lowering, rises ? test.right : counter.initializer);
  if (bound && range.min >= 0n) lowering.counterBounds.set(counter, bound);
}

function parts(expression: ts.Expression, operator: SyntaxKind): ts.Expression[] {
  const found: ts.Expression[] = [];
  let node = unwrap(expression);
  for (; isBinary(node, operator); node = unwrap(node.left)) found.push(unwrap(node.right));
  return [node, ...found.reverse()];
}

function stepOf(lowering: Lowering, node: ts.Expression, counter: ts.VariableDeclaration): bigint | undefined {
  if (isIncrement(node)) {
    return localOf(lowering, node.operand) !== counter
      ? undefined
      : node.operator === SyntaxKind.PlusPlusToken
        ? 1n
        : -1n;
  }
  const isUp = isBinary(node, SyntaxKind.PlusEqualsToken);
  if (!(isUp || isBinary(node, SyntaxKind.MinusEqualsToken)) || localOf(lowering, node.left) !== counter)
    return undefined;
  const amount = lowering.typer.constantOf(node.right);
  return typeof amount === "bigint" ? (isUp ? amount : -amount) : undefined;
}

/** The range of an int expression, from its names, constants, sums and differences. */
function intRange(lowering: Lowering, expression: ts.Expression, depth = 0): Range | undefined {
  const node = unwrap(expression);
  const type = lowering.typer.typeOf(node);
  const standing = type === HOST_NUMBER ? standingOf(lowering.typer, node) : undefined;
  const name = standing ? standing.type : type.kind === "primitive" && !type.nullable ? type.name : undefined;
  if (!name || name === "wide" || !isIntLike(name)) return undefined;
  const isSum = isBinary(node, SyntaxKind.PlusToken);
  if ((isSum || isBinary(node, SyntaxKind.MinusToken)) && depth < MAX_TERMS) {
    const [left, right] = [node.left, node.right].map((side) => intRange(lowering, side, depth + 1));
    const range = left && right && sum(left, isSum ? right : negated(right));
    if (range && within(range, RANGES.int)) return range;
  }
  return standing?.range ?? knownRange(lowering, node, type) ?? RANGES[name];
}

/** What fixes the length in `length - k`, for a positive constant `k`. That cannot wrap if an array has the length. */
function lengthAbove(lowering: Lowering, expression: ts.Expression): ts.Declaration | undefined {
  const node = unwrap(expression);
  if (!isBinary(node, SyntaxKind.MinusToken)) return undefined;
  const amount = lowering.typer.constantOf(node.right);
  return typeof amount === "bigint" && amount > 0n ? lengthIn(lowering, node.left) : undefined;
}
