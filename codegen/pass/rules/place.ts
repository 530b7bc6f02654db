import { ts } from "ts-morph";
import { join, splice, type Code } from "../edits/code";
import { Precedence } from "../edits/precedence";
import { isDiscarded, isIncrement, someNode, unwrap } from "../syntax/nodes";
import { PRIMITIVES, type JavaType, type Primitive } from "../types/javaType";
import { isIntLike } from "../types/primitiveRules";
import { elementCode, lowerElement } from "./arrayAccess";
import { checkedIndex, isIndexIncrement, orChecked } from "./boundsChecks";
import { isRepeatable, isStable } from "./effects";
import type { Lowering } from "./lowering";
import { amend, argument, at, primary, type Value } from "./value";

/** A variable, field or element that is written and read again. */
export interface Place {
  /** Evaluates the receiver and the index. It must come first. */
  readonly first: Code;
  /** Names the same variable again, with no effects. */
  readonly again: Code;
  /** Whether `again` checks the index, and so has to be read. */
  readonly isCheckedByReading?: boolean;
}

/** An index of more characters is not written twice. */
const MAX_REPEATED_INDEX = 32;

/** The code for a value's first use, and for later ones. */
type Uses = [first: Value, again: Value];

/** JLS 15.26.2: the receiver and the index are evaluated once. */
export function placeOf(lowering: Lowering, target: ts.Expression): Place {
  const node = unwrap(target);
  const inTarget = (code: Code): Code => splice(lowering.span(target), [[lowering.span(node), code]]);
  // `a[i]!` is read as the input reads it.
  const assurance = ts.isNonNullExpression(target) ? "!" : "";
  if (ts.isPropertyAccessExpression(node)) {
    const [first, again] = reusableReceiver(lowering, node, lowering.into(node.expression, undefined));
    const code = splice(lowering.span(node), [[lowering.span(node.expression), at(first, Precedence.Primary)]]);
    return { first: inTarget(code), again: [again.code, `.${node.name.text}${assurance}`] };
  }
  if (!ts.isElementAccessExpression(node))
    return { first: lowering.span(target), again: [lowering.span(node), assurance] };
  const { receiver, index, needsCheck } = lowerElement(lowering, node);
  const [firstReceiver, sameReceiver] = reusableReceiver(lowering, node, receiver);
  const [firstIndex, sameIndex] = reusableIndex(lowering, node, index);
  const checked = needsCheck ? checkedIndex(lowering, firstIndex, sameReceiver) : firstIndex;
  return {
    first: inTarget(elementCode(lowering, node, firstReceiver, checked)),
    again: [sameReceiver.code, "[", sameIndex.code, `]${assurance}`],
  };
}

/**
 * The place of a typed array's element that a statement updates, if its parts are short and can be written again.
 * V8 checks the index for nothing in `a[i] = (a[i] ?? checkElement(a, i)) + x`, and not so in `a[checkIndex(…)] += x`.
 */
export function typedElementPlace(lowering: Lowering, update: ts.Expression, target: ts.Expression): Place | undefined {
  const { typer, options } = lowering;
  if (!options.boundsChecks || !ts.isElementAccessExpression(target)) return undefined;
  const array = typer.typeOf(target.expression);
  const key = target.argumentExpression;
  const isPlain = array.kind === "array" && array.typed && typer.typeOf(key).kind === "primitive";
  const canRepeat = (): boolean => isCheapToRepeat(lowering, target.expression) && isShortToRepeat(lowering, key);
  if (!isPlain || !isDiscarded(update) || !canRepeat()) return undefined;
  const { receiver, index, needsCheck } = lowerElement(lowering, target);
  const first = elementCode(lowering, target, receiver, index);
  const again = [at(receiver, Precedence.Primary), "[", index.code, "]"];
  if (!needsCheck) return { first, again };
  return { first, again: orChecked(lowering, again, receiver, index), isCheckedByReading: true };
}

/** `code`, which reads the place again, as a value. */
export function readingOf(place: Place | undefined, code: Code, type: JavaType): Value {
  return { code, precedence: place?.isCheckedByReading ? Precedence.Conditional : Precedence.Primary, type };
}

/** The receiver goes into a temporary unless naming it again is safe. */
export function reusableReceiver(lowering: Lowering, node: ts.AccessExpression, receiver: Value): Uses {
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
  const isUndisturbed = (): boolean =>
    !key ||
    isRepeatable(lowering, key) ||
    (isIndexIncrement(lowering, unwrap(key)) && !someNode(node.expression, ts.isElementAccessExpression));
  const isReusable =
    isStable(lowering, node.expression) || (isCheapToRepeat(lowering, node.expression) && isUndisturbed());
  if (isReusable) return [receiver, primary(at(receiver, Precedence.Primary), receiver.type)];
  return capture(lowering, node, receiver, key ? "array" : "target");
}

export function reusableIndex(lowering: Lowering, node: ts.ElementAccessExpression, index: Value): Uses {
  if (isCheapToRepeat(lowering, node.argumentExpression)) return [index, index];
  const isNumber = index.type.kind === "primitive" && isIntLike(index.type.name);
  return capture(lowering, node, index, "index", isNumber ? "number" : undefined);
}

/** Short code that gives an index again, right after it was evaluated. */
export function repeatedIndex(lowering: Lowering, node: ts.ElementAccessExpression, index: Value): Value | undefined {
  const key = unwrap(node.argumentExpression);
  if (index.type.kind !== "primitive") return undefined;
  return isShortToRepeat(lowering, key) ? index : steppedIndex(lowering, key);
}

function isShortToRepeat(lowering: Lowering, key: ts.Expression): boolean {
  return key.end - lowering.span(key).start <= MAX_REPEATED_INDEX && isCheapToRepeat(lowering, key);
}

/** The index that `at++` or `--at` gave, from the variable as it is afterwards. Nothing else can change that. */
export function steppedIndex(lowering: Lowering, key: ts.Expression): Value | undefined {
  if (!isIncrement(key) || !isIndexIncrement(lowering, key)) return undefined;
  const name = key.operand.getText(lowering.file);
  if (ts.isPrefixUnaryExpression(key)) return primary(name, PRIMITIVES.int);
  const code = `${name} ${key.operator === ts.SyntaxKind.PlusPlusToken ? "-" : "+"} 1`;
  return { code, precedence: Precedence.Additive, type: PRIMITIVES.int };
}

function isCheapToRepeat(lowering: Lowering, node: ts.Expression): boolean {
  const hasOwnCheck = lowering.options.boundsChecks && someNode(node, ts.isElementAccessExpression);
  return !hasOwnCheck && isRepeatable(lowering, node);
}

/** Stores a value in a temporary. */
export function capture(lowering: Lowering, site: ts.Node, value: Value, stem: string, annotation?: string): Uses {
  const name = lowering.preludes.temporary(site, stem, annotation);
  const { type, range } = value;
  const storing: Value = { code: join(`${name} = `, argument(value)), precedence: Precedence.Assignment, type, range };
  return [storing, amend(primary(name, type), { range })];
}

/** Whether `target` is an element of a typed array that converts a `type` as Java's cast would. */
export function storeConverts(lowering: Lowering, target: ts.Expression, type: JavaType): boolean {
  const node = unwrap(target);
  const array = ts.isElementAccessExpression(node) ? lowering.typer.typeOf(node.expression) : undefined;
  return array?.kind === "array" && array.typed !== undefined && elementConverts(array.typed, type);
}

export function elementConverts(element: Primitive, type: JavaType): boolean {
  if (type.kind === "host") return type.name === (element === "long" ? "bigint" : "number");
  if (type.kind !== "primitive") return false;
  return isIntLike(element)
    ? isIntLike(type.name)
    : element === type.name || (element === "float" && type.name === "double");
}
