// A value that passes for another type as it is: an array, an object, a function, or an `any`.
import { ts } from "ts-morph";
import { isAssignmentOperator, isIncrement, outermost, someNode, unwrap } from "../syntax/nodes";
import { isVariable } from "../types/declarations";
import { hiddenBehindAny, withoutDisguise } from "../types/disguises";
import { holdsBoxes, isContainer, isJavaNumeric, isUntyped, type JavaType } from "../types/javaType";
import { parameterBound } from "../types/literalSlots";
import { typeOfMember } from "../types/members";
import { findMismatch, findUnchecked, type Mismatch } from "../types/representation";
import { describe, iteratedBy, typeArgumentsOf } from "../types/structure";
import type { Typer } from "../types/typer";
import { forbidMismatch } from "./complaints";
import type { Lowering } from "./lowering";

const STORING_METHODS: ReadonlySet<string> = new Set(["push", "unshift", "fill", "splice", "set", "add"]);

/** Refuses a value that would be misread as a `to`, and warns of one that might be. */
export function checkPassing(lowering: Lowering, node: ts.Node, from: JavaType, to: JavaType): void {
  const { typer, dialect } = lowering;
  if (from === to || dialect.resolved) return;
  const mismatch = findMismatch(typer, from, to);
  if (mismatch) return forbidMismatch(lowering, node, mismatch);
  const source = isUntyped(from) && holdsBoxes(to) && !dialect.converted ? sourceOf(typer, node) : undefined;
  if (source && source.kind === "primitive" && isJavaNumeric(source))
    return forbidMismatch(lowering, node, { from: source, to });
  // Any other `any` may be given to an `Object` as it is, and a cast then checks it.
  if (
    dialect.converted ||
    (isUntyped(from) && holdsBoxes(to) && !(to.kind === "variable" && parameterBound(typer, to)))
  )
    return;
  const doubt = (!isEmpty(node) && findUnchecked(typer, from, to)) || storeThroughAlias(typer, node, from, to);
  if (!doubt) return;
  // TypeScript knows the type, so this `any` is not the programmer's: the call had no slot to convert its literals for.
  const isInferred = ts.isCallOrNewExpression(node) && isUntyped(doubt.from);
  if (isInferred && !findUnchecked(typer, typer.checkedType(node), to)) return forbidMismatch(lowering, node, doubt);
  const hidden = hiddenBehindAny(typer, node);
  if (!hidden) return warnOfUnchecked(lowering, node, doubt);
  // Nothing has to be taken on trust where the text shows what the value is.
  const disguised = typer.typeOf(hidden);
  const isWhole = isUntyped(from) && ts.isExpression(node) && withoutDisguise(typer, node) === hidden;
  const found = isWhole ? findMismatch(typer, disguised, to) : doubt;
  if (found) forbidMismatch(lowering, node, found);
}

/** The type of what an `any`, or a cast of one, is shown to hold. */
function sourceOf(typer: Typer, node: ts.Node): JavaType | undefined {
  const value = ts.isAssertionExpression(node) ? node.expression : node;
  return ts.isExpression(value) ? typer.typeOf(withoutDisguise(typer, value)) : undefined;
}

/** The same for each element of a list whose elements go into several slots. */
export function checkPositions(
  lowering: Lowering,
  list: ts.Expression,
  slots: readonly (JavaType | undefined)[],
): void {
  const type = lowering.typer.typeOf(list);
  slots.forEach((slot, index) => {
    const element = isUntyped(type) ? type : iteratedBy(lowering.typer, type, index);
    if (slot && element) checkPassing(lowering, list, element, slot);
  });
}

/** Like Java's "unchecked" warning: the value may well be right, but nothing makes it so. */
export function warnOfUnchecked(lowering: Lowering, node: ts.Node, mismatch: Mismatch): void {
  const [from, to] = [mismatch.from, mismatch.to].map((type) => describe(lowering.typer, type));
  lowering.report(node, {
    severity: "warning",
    code: "unchecked",
    message: `${from} may be read as ${to} through this, and nothing converts or checks it`,
    remedy: `Declare the same type on both sides, or convert each value, as in \`{ v: data.v as ${to} }\`.`,
  });
}

/** `new Map()` and `Object.create(null)` hold nothing yet. */
function isEmpty(node: ts.Node): boolean {
  const value = ts.isExpression(node) ? unwrap(node) : node;
  if (ts.isNewExpression(value)) return !value.arguments?.length;
  return ts.isCallExpression(value) && value.getText() === "Object.create(null)";
}

/** A `byte[]` may be read as a `number[]`, but a store through that name would not be narrowed. */
function storeThroughAlias(typer: Typer, node: ts.Node, from: JavaType, to: JavaType): Mismatch | undefined {
  if (!isContainer(from) || !isContainer(to) || from.type === to.type || !ts.isExpression(node)) return undefined;
  if (from.kind === "array" && from.typed) return undefined;
  const alias = receiverOf(typer, outermost(node));
  for (const member of alias ? typer.once(membersStoredThrough, alias, []) : []) {
    const [held, stored] = [from, to].map((owner) =>
      member === ELEMENT
        ? owner.kind === "array"
          ? iteratedBy(typer, owner)
          : (typeArgumentsOf(typer, owner).at(-1) ?? typeOfMember(typer, owner, undefined))
        : typeOfMember(typer, owner, member),
    );
    const mismatch =
      held &&
      stored &&
      isJavaNumeric(held) &&
      (findMismatch(typer, stored, held) ?? findUnchecked(typer, stored, held));
    if (mismatch) return mismatch;
  }
  return undefined;
}

/** The variable or parameter that a value initialises. */
function receiverOf(typer: Typer, value: ts.Expression): ts.NamedDeclaration | undefined {
  const { parent } = value;
  if (isVariable(parent)) return parent;
  if (!ts.isCallOrNewExpression(parent)) return undefined;
  const declaration = typer.callOf(parent).signature?.parameters[parent.arguments!.indexOf(value)]?.valueDeclaration;
  return declaration && ts.isParameter(declaration) && !declaration.dotDotDotToken ? declaration : undefined;
}

const ELEMENT = "[]";

function membersStoredThrough(typer: Typer, alias: ts.NamedDeclaration): string[] {
  const { name } = alias;
  if (!name || !ts.isIdentifier(name)) return [];
  const scope = ts.findAncestor(alias, (node) => ts.isFunctionLike(node) || ts.isBlock(node) || ts.isSourceFile(node))!;
  const members = new Set<string>();
  someNode(scope, (node) => {
    if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return false;
    const owner = unwrap(node.expression);
    if (!ts.isIdentifier(owner) || owner.text !== name.text || typer.symbolOf(owner)?.valueDeclaration !== alias)
      return false;
    const { parent } = node;
    const member = ts.isPropertyAccessExpression(node) ? node.name.text : ELEMENT;
    const isAssigned =
      ts.isBinaryExpression(parent) && parent.left === node && isAssignmentOperator(parent.operatorToken.kind);
    if (isAssigned || isIncrement(parent)) members.add(member);
    else if (ts.isCallExpression(parent) && STORING_METHODS.has(member)) members.add(ELEMENT);
    return false;
  });
  return [...members];
}
