import { SyntaxKind, ts } from "ts-morph";
import { join } from "../../edits/code";
import { Precedence } from "../../edits/precedence";
import { unwrap } from "../../syntax/nodes";
import { PRIMITIVES } from "../../types/javaType";
import type { Typer } from "../../types/typer";
import { lowerElement } from "../arrayAccess";
import type { Lowering } from "../lowering";
import { RANGES, type Range } from "../range";
import { amend, call, infix, integer, primary, type Value } from "../value";
import { adjacentOffsets, byteOrder, hasComment, splitShift, underByteMask } from "./shapes";
import { viewedArray, viewName, type ViewedArray } from "./views";

const { int } = PRIMITIVES;
/** On terms that share no bit, these all give the same. */
const JOINERS: ReadonlySet<SyntaxKind> = new Set([SyntaxKind.BarToken, SyntaxKind.PlusToken, SyntaxKind.CaretToken]);
const UNSIGNED_24: Range = { min: 0n, max: 0xffffffn };

/** `(bytes[i] & 0xff) << shift`, of which the mask and the shift are optional. */
interface Term {
  readonly access: ts.ElementAccessExpression;
  readonly shift: number;
  readonly isMasked: boolean;
}

interface WordRead {
  readonly array: ViewedArray;
  /** By ascending index. */
  readonly accesses: readonly ts.ElementAccessExpression[];
  readonly isLittleEndian: boolean;
  readonly isSigned: boolean;
}

/** In a loop, an int made of two to four adjacent bytes is read through a view. Gives nothing for anything else. */
export function lowerWordRead(lowering: Lowering, node: ts.Expression): Value | undefined {
  const word = wordReadAt(lowering, node);
  if (!word) return undefined;
  lowering.count("array");
  const { accesses, isLittleEndian, isSigned } = word;
  const view = viewName(lowering, word.array);
  const read = (method: string, args: readonly Value[], range: Range): Value =>
    amend(call(`${view}.${method}`, args, int), { range, untagged: true });
  const start = [startIndex(lowering, accesses), ...(isLittleEndian ? [primary("true", PRIMITIVES.boolean)] : [])];
  if (accesses.length === 4) return read("getInt32", start, RANGES.int);
  if (isSigned) return read("getInt16", start, RANGES.short);
  const pair = read("getUint16", start, RANGES.char);
  if (accesses.length === 2) return pair;

  const third = read("getUint8", [lowerElement(lowering, accesses[2]).index], RANGES.char);
  const shifted = (value: Value, count: bigint): Value =>
    infix(value, " << ", integer(count, "int"), Precedence.Shift, int);
  const [left, right] = isLittleEndian ? [pair, shifted(third, 16n)] : [shifted(pair, 8n), third];
  return amend(infix(left, " | ", right, Precedence.BitOr, int), { range: UNSIGNED_24 });
}

export function wordReadAt(lowering: Lowering, node: ts.Node): WordRead | undefined {
  const terms: Term[] = [];
  if (!isJoin(node) || !collectTerms(lowering.typer, node, terms, 3) || terms.length > 4) return undefined;
  const accesses = terms.map(({ access }) => access);
  const array = viewedArray(lowering, accesses);
  const offsets = array && adjacentOffsets(lowering, accesses);
  const shifts = terms.map(({ shift }) => shift);
  const order = offsets && byteOrder(offsets, shifts);
  if (!order || hasComment(lowering, lowering.span(node))) return undefined;
  // JLS 15.7.1: the exception is that of the leftmost bad index, which `checkWord` takes for the lowest.
  if (lowering.options.boundsChecks && offsets.some((offset, at) => offset !== at)) return undefined;
  // Only the top byte may bring its sign, and no method reads three bytes with one.
  const signed = terms.filter(({ isMasked }) => !isMasked);
  if (signed.some(({ shift }) => shift !== 8 * (terms.length - 1) || terms.length === 3)) return undefined;
  return {
    array,
    accesses: accesses.map((_, offset) => accesses[offsets.indexOf(offset)]),
    isLittleEndian: order === "little",
    isSigned: signed.length > 0,
  };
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

function startIndex(lowering: Lowering, accesses: readonly ts.ElementAccessExpression[]): Value {
  const { receiver, index } = lowerElement(lowering, accesses[0]);
  if (!lowering.options.boundsChecks) return index;
  lowering.count("bounds-check");
  const length = primary(join(receiver.code, ".length"), int);
  return call(lowering.names.runtime("checkWord"), [index, integer(BigInt(accesses.length), "int"), length], int);
}
