// The pieces of Java's idioms for putting a word together from bytes, and for taking it apart.
import { SyntaxKind, ts } from "ts-morph";
import type { Span } from "../../edits/code";
import { isBinary, unwrap } from "../../syntax/nodes";
import { isIntLike } from "../../types/primitiveRules";
import type { Typer } from "../../types/typer";
import { isInert } from "../effects";
import type { Lowering } from "../lowering";

export type ByteOrder = "BE" | "LE";

/** How far each index is from the lowest, if they are `base + 0`, `base + 1` and so on, in any order. */
export function adjacentOffsets(
  lowering: Lowering,
  accesses: readonly ts.ElementAccessExpression[],
): number[] | undefined {
  const indexes = accesses.map(({ argumentExpression }) => argumentExpression);
  if (!indexes.every((index) => isJavaInt(lowering.typer, index) && isInert(lowering, index))) return undefined;
  const parts = indexes.map((index) => splitIndex(lowering.typer, unwrap(index)));
  const lowest = Math.min(...parts.map(({ offset }) => offset));
  const offsets = parts.map(({ offset }) => offset - lowest);
  const areAdjacent = offsets.every((_, offset) => offsets.includes(offset));
  return areAdjacent && parts.every(({ base }) => base === parts[0].base) ? offsets : undefined;
}

function splitIndex(typer: Typer, index: ts.Expression): { base: string; offset: number } {
  const alone = intLiteral(typer, index);
  if (alone !== undefined) return { base: "", offset: alone };
  const isSum = isBinary(index, SyntaxKind.PlusToken);
  const amount = isSum || isBinary(index, SyntaxKind.MinusToken) ? intLiteral(typer, index.right) : undefined;
  if (amount === undefined) return { base: index.getText(), offset: 0 };
  return { base: unwrap((index as ts.BinaryExpression).left).getText(), offset: isSum ? amount : -amount };
}

/** Whether `shifts`, in bits, put the bytes at `offsets` in little-endian or in big-endian order. */
export function byteOrder(offsets: readonly number[], shifts: readonly number[]): ByteOrder | undefined {
  if (shifts.every((shift, at) => shift === 8 * offsets[at])) return "LE";
  return shifts.every((shift, at) => shift === 8 * (offsets.length - 1 - offsets[at])) ? "BE" : undefined;
}

/** The `e` and the count of `e op count`, for a literal count; anything else is shifted by 0. */
export function splitShift(
  typer: Typer,
  expression: ts.Expression,
  operators: readonly SyntaxKind[],
): { operand: ts.Expression; shift: number } {
  const node = unwrap(expression);
  const isShift = ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);
  const shift = isShift ? intLiteral(typer, node.right) : undefined;
  return isShift && shift !== undefined ? { operand: unwrap(node.left), shift } : { operand: node, shift: 0 };
}

/** The `e` of `e & 0xff` or `0xff & e`. */
export function underByteMask(typer: Typer, expression: ts.Expression): ts.Expression | undefined {
  const node = unwrap(expression);
  if (!isBinary(node, SyntaxKind.AmpersandToken)) return undefined;
  if (intLiteral(typer, node.right) === 0xff) return unwrap(node.left);
  return intLiteral(typer, node.left) === 0xff ? unwrap(node.right) : undefined;
}

/** Code with a comment in it stays as it is, since the comment would lose what it speaks of. */
export function hasComment({ source }: Lowering, { start, end }: Span): boolean {
  return /\/[/*]/.test(source.slice(start, end));
}

export function isJavaInt(typer: Typer, node: ts.Expression): boolean {
  const type = typer.typeOf(node);
  return type.kind === "primitive" && isIntLike(type.name) && !type.nullable;
}

/** Named constants do not count: leaving one out could leave it unused. */
function intLiteral(typer: Typer, expression: ts.Expression): number | undefined {
  const node = unwrap(expression);
  const constant = ts.isNumericLiteral(node) ? typer.constantOf(node) : undefined;
  return typeof constant === "bigint" ? Number(constant) : undefined;
}
