import { SyntaxKind, ts } from "ts-morph";
import { join, replaceKept, type Code, type Span } from "../../edits/code";
import { separatorBefore } from "../../edits/layout";
import { directivesOf } from "../../syntax/directives";
import { enclosingFunction, hasModifier, isBinary, someNode } from "../../syntax/nodes";
import { PRIMITIVES } from "../../types/javaType";
import { lowerElement } from "../arrayAccess";
import { isIndexIncrement } from "../boundsChecks";
import { isInert, keepsValue, localOf, mayBeNull, type Local } from "../effects";
import type { Lowering } from "../lowering";
import { argument } from "../value";
import { adjacentOffsets, hasComment } from "./shapes";
import { packedWord } from "./storedWords";
import { failsAlike, isAllocated, useView, viewedArray } from "./views";

const WORD = 4;

/** `target = value;` */
interface Store {
  readonly target: ts.ElementAccessExpression;
  readonly value: ts.Expression;
}

/** A block. In a loop, four statements that fill adjacent bytes become one store through a view. */
export function lowerBlock(lowering: Lowering, node: ts.Block): Code {
  const { statements } = node;
  if (directivesOf(lowering.file).unlowered.size > 0) return lowering.children(node);
  const gaps: [Span, Code][] = [];
  let position = -1;
  let fused: { readonly last: number; readonly code: Code } | undefined;
  const code = lowering.children(node, () => {
    position++;
    if (!fused || position > fused.last) {
      const store = storeOf(statements[position]) && lowerWordStore(lowering, statements, position);
      fused = store ? { last: position + WORD - 1, code: store } : undefined;
    }
    // In the place of the last, so that it follows whatever any of the four needs declared.
    if (!fused || position === fused.last) return fused?.code;
    gaps.push([{ start: statements[position].end, end: lowering.span(statements[position + 1]).start }, ""]);
    return "";
  });
  return gaps.length === 0 ? code : replaceKept(code, gaps);
}

function storeOf(statement: ts.Statement): Store | undefined {
  if (!ts.isExpressionStatement(statement) || !isBinary(statement.expression, SyntaxKind.EqualsToken)) return undefined;
  const { left, right } = statement.expression;
  return ts.isElementAccessExpression(left) ? { target: left, value: right } : undefined;
}

function lowerWordStore(lowering: Lowering, statements: readonly ts.Statement[], first: number): Code | undefined {
  const stores = statements.slice(first, first + WORD).flatMap((statement) => storeOf(statement) ?? []);
  const targets = stores.map(({ target }) => target);
  const array = stores.length === WORD ? viewedArray(lowering, targets) : undefined;
  const { start } = lowering.span(statements[first]);
  if (!array || hasComment(lowering, { start, end: statements[first + WORD - 1].end })) return undefined;
  const cursor = cursorOf(lowering, targets);
  const offsets = cursor ? targets.map((_, offset) => offset) : adjacentOffsets(lowering, targets);
  if (!offsets || !failsAlike(lowering, offsets)) return undefined;
  const values = offsets.map((_, offset) => stores[offsets.indexOf(offset)].value);
  const operands = cursor ? values : [...values, ...targets.map(({ argumentExpression }) => argumentExpression)];
  if (!operands.every((operand) => isUnaffected(lowering, operand, array.local, cursor))) return undefined;

  const separator = separatorBefore(lowering.source, start);
  const word = packedWord(lowering, values, separator);
  if (!word) return undefined;
  lowering.count("array");
  const index = cursor?.name.getText() ?? argument(lowerElement(lowering, targets[offsets.indexOf(0)]).index);
  // The sum cannot overflow, since the store has found these indexes in the array.
  const advance = cursor ? [separator, index, ` += ${WORD};`] : "";
  return join(`${useView(lowering, array)}.writeInt32${word.order}(`, index, ", ", word.code, ");", advance);
}

/** The `at` of `bytes[at++]`, if every target has that form. A null array would leave it moved by one. */
function cursorOf(lowering: Lowering, targets: readonly ts.ElementAccessExpression[]): Local | undefined {
  const cursors = targets.map(({ argumentExpression: index }) => {
    const isStep = ts.isPostfixUnaryExpression(index) && index.operator === SyntaxKind.PlusPlusToken;
    // After a failed check, the cursor must not be seen.
    const isHidden = !lowering.options.boundsChecks || isIndexIncrement(lowering, index);
    return isStep && isHidden && lowering.typer.typeOf(index) === PRIMITIVES.int
      ? localOf(lowering, index.operand)
      : undefined;
  });
  const isShared = cursors.every((cursor) => cursor === cursors[0]);
  return isShared && !mayBeNull(lowering, targets[0].expression) ? cursors[0] : undefined;
}

/** Whether an expression gives the same before the stores as between them, and nothing can tell when it ran. */
function isUnaffected(lowering: Lowering, expression: ts.Expression, array: Local, cursor: Local | undefined): boolean {
  const seesStores = (node: ts.Node): boolean =>
    ts.isElementAccessExpression(node)
      ? !isOlderThan(lowering, localOf(lowering, node.expression), array)
      : ts.isIdentifier(node) && node.text === cursor?.name.getText();
  return isInert(lowering, expression) && !someNode(expression, seesStores);
}

/** Whether `other` had its array before `array` was allocated, so that the two share no memory. */
function isOlderThan(lowering: Lowering, other: Local | undefined, array: Local): boolean {
  if (!isAllocated(lowering.typer, array) || other?.getSourceFile() !== lowering.file || other.end > array.pos)
    return false;
  // While a coroutine is suspended, a declaration above it can still be initialised.
  const owner = enclosingFunction(array);
  return keepsValue(lowering, other) && !(owner && (owner.asteriskToken || hasModifier(owner, ts.ModifierFlags.Async)));
}
