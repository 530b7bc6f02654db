import { SyntaxKind, ts } from "ts-morph";
import { isLoop, someNode, unwrap } from "../../syntax/nodes";
import { PRIMITIVES } from "../../types/javaType";
import type { Typer } from "../../types/typer";
import { lowerElement } from "../arrayAccess";
import type { Lowering } from "../lowering";
import { amend, call, type Value } from "../value";
import { adjacentOffsets, byteOrder, hasComment, splitShift, underByteMask, type ByteOrder } from "./shapes";
import { failsAlike, useView, viewedArray, type ViewedArray } from "./views";

/** On terms that share no bit, these all give the same. */
const JOINERS: ReadonlySet<SyntaxKind> = new Set([SyntaxKind.BarToken, SyntaxKind.PlusToken, SyntaxKind.CaretToken]);

/** `(bytes[i] & 0xff) << shift`, of which the mask and the shift are optional. */
interface Term {
  readonly access: ts.ElementAccessExpression;
  readonly shift: number;
  readonly isMasked: boolean;
}

interface WordRead {
  readonly array: ViewedArray;
  /** The access with the lowest index. */
  readonly lowest: ts.ElementAccessExpression;
  readonly size: number;
  readonly order: ByteOrder;
  readonly isSigned: boolean;
}

/** In a loop, an int made of two to four adjacent bytes is read through a view. Gives nothing for anything else. */
export function lowerWordRead(lowering: Lowering, node: ts.Expression): Value | undefined {
  const word = wordReadAt(lowering, node);
  if (!word) return undefined;
  lowering.count("array");
  const { array, lowest, size, order, isSigned } = word;
  const bits = 8 * size;
  const method = `${useView(lowering, array)}.read${isSigned ? "Int" : "Uint"}${bits}${order}`;
  const count = 1n << BigInt(bits);
  const range = isSigned ? { min: -count / 2n, max: count / 2n - 1n } : { min: 0n, max: count - 1n };
  return amend(call(method, [lowerElement(lowering, lowest).index], PRIMITIVES.int), { range });
}

function wordReadAt(lowering: Lowering, node: ts.Node): WordRead | undefined {
  if (!isJoin(node)) return undefined;
  const terms: Term[] = [];
  if (!collectTerms(lowering.typer, node, terms, 3) || terms.length > 4) return undefined;
  const accesses = terms.map(({ access }) => access);
  const array = viewedArray(lowering, accesses);
  const offsets = array && adjacentOffsets(lowering, accesses);
  const shifts = terms.map(({ shift }) => shift);
  const order = offsets && byteOrder(offsets, shifts);
  if (!order || !failsAlike(lowering, offsets) || hasComment(lowering, lowering.span(node))) return undefined;
  // Only the top byte may bring its sign, and no method reads three bytes with one.
  const signed = terms.filter(({ isMasked }) => !isMasked);
  const size = terms.length;
  if (signed.some(({ shift }) => shift !== 8 * (size - 1) || size === 3)) return undefined;
  return { array, lowest: accesses[offsets.indexOf(0)], size, order, isSigned: signed.length > 0 || size === 4 };
}

function isJoin(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && JOINERS.has(node.operatorToken.kind);
}

/** Whether `expression` is nothing but terms, under at most `depth` operators. */
function collectTerms(typer: Typer, expression: ts.Expression, terms: Term[], depth: number): boolean {
  const node = unwrap(expression);
  if (isJoin(node))
    return depth > 0 && [node.left, node.right].every((side) => collectTerms(typer, side, terms, depth - 1));
  const { operand, shift } = splitShift(typer, node, [SyntaxKind.LessThanLessThanToken]);
  const access = underByteMask(typer, operand) ?? operand;
  if (!ts.isElementAccessExpression(access)) return false;
  terms.push({ access, shift, isMasked: access !== operand });
  return true;
}

/** Whether a loop itself, and not only one inside it, reads a word through a view. */
export function readsWords(lowering: Lowering, loop: ts.Node): boolean {
  const answer =
    lowering.words.readIn.get(loop) ??
    someNode(loop, (node) => (node !== loop && isLoop(node) ? "skip" : wordReadAt(lowering, node) !== undefined));
  lowering.words.readIn.set(loop, answer);
  return answer;
}
