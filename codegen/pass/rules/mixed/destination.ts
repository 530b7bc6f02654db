// Whether a number of JavaScript's flows back into one of Java's types, and so has to be computed as Java would.
import { SyntaxKind, ts } from "ts-morph";
import {
  enclosingFunction,
  hasModifier,
  isAssignmentOperator,
  isBinary,
  isFunctionLiteral,
  outermost,
  unwrap,
  type FunctionWithBody,
} from "../../syntax/nodes";
import { isBitwise, isEquality, isRelational, isShift, isShortCircuit, operatorOf } from "../../syntax/operators";
import { isStated } from "../../types/evidence";
import { operandType } from "../../types/expressions";
import {
  alternativesOf,
  ANY,
  isBigInt,
  isHostNumeric,
  isJavaNumeric,
  isUntyped,
  PRINTABLE,
  type JavaType,
} from "../../types/javaType";
import { isJavaLength, symbolOfReference } from "../../types/members";
import { isIntLike } from "../../types/primitiveRules";
import { declaredSlotOf, slotOf } from "../../types/slots";
import { elementOf } from "../../types/structure";
import type { Typer } from "../../types/typer";
import { javaTypeWithin } from "../../types/untyped";
import { usesOf } from "../../types/uses";
import type { Lowering } from "../lowering";
import { memberOfGlobal } from "./hostNumbers";
import { arrayMethodTaking, compoundStanding, isReduction, KEEPS_TYPE, standingOf, type Standing } from "./standing";

/** From the most exacting to the least. */
const DESTINATIONS = [
  /** An integer of which every bit counts. */
  "whole",
  /** An integer of which only the low 32 bits count. */
  "int",
  "index",
  "floating",
  /** A comparison with one of Java's numbers, or Java's printing: an int and a double would both do. */
  "any",
  /** A place that says neither: text, a comparison, or a declaration whose type TypeScript infers. */
  "unsaid",
] as const;

export type Destination = (typeof DESTINATIONS)[number];

export function destinationOf(typer: Typer, expression: ts.Expression): Destination | undefined {
  const known = typer.oncePerFile(newTable, undefined, undefined)!;
  // From the top, in a loop, since a chain of operators may be thousands long.
  const chain: ts.Expression[] = [];
  for (let node = outermost(expression); !known.has(node); node = outermost(node.parent)) {
    chain.push(node);
    if (!ts.isBinaryExpression(node.parent) || node.parent.left !== node) break;
  }
  for (const node of chain.reverse()) known.set(node, undefined).set(node, find(typer, node));
  return known.get(outermost(expression));
}

function newTable(): Map<ts.Node, Destination | undefined> | undefined {
  return new Map();
}

/** Whether a host number that is read here goes into Java's arithmetic, or into one of its types. */
export function isReadByJava({ typer, dialect }: Lowering, node: ts.Expression): boolean {
  const { parent } = outermost(node);
  const isTarget =
    ts.isBinaryExpression(parent) && isAssignmentOperator(parent.operatorToken.kind) && unwrap(parent.left) === node;
  if (dialect.converted || isTarget || !isHostNumeric(typer.typeOf(node))) return false;
  return (destinationOf(typer, node) ?? "unsaid") !== "unsaid";
}

/** The type in which Java's rules compute an operation that has a host operand. Undefined if it stays JavaScript's. */
export function javaTypeOf(typer: Typer, node: ts.BinaryExpression): "int" | "long" | "float" | undefined {
  const standing = standingOf(typer, node);
  const { type } = standing;
  const operator = operatorOf(node);
  if (!operator || !type || type === "double" || isAssignmentOperator(node.operatorToken.kind)) return undefined;
  const [left, right] = [node.left, node.right].map((side) => isBigInt(operandType(typer, side)));
  // JavaScript has no reading for a long beside a number.
  if (left !== right) return type === "long" && standing.java ? type : undefined;
  const destination = destinationOf(typer, node);
  // The low bits of a whole number are the same in both readings, for as long as JavaScript's is exact.
  if (type === "wide" || (type === "int" && destination === "int")) return destination === "int" ? "int" : undefined;
  return isMixed(standing, destination) && !isInDoubt(node, type, destination) ? type : undefined;
}

/** Whether one of Java's numbers takes part in a value that flows back. A type from a literal counts only for an integer. */
export function isMixed({ java }: Standing, destination: Destination | undefined): boolean {
  if (!java || !destination) return false;
  return java === "stated" || destination === "int" || destination === "whole";
}

/** Whether the fraction of a quotient, or an unsigned result, may well be what is wanted there. */
export function isInDoubt(node: ts.BinaryExpression, type: Standing["type"], destination?: Destination): boolean {
  const operator = operatorOf(node);
  const holdsMore = destination === "floating" || destination === "unsaid";
  return type === "int" && holdsMore && (operator === "/" || operator === ">>>");
}

function find(typer: Typer, node: ts.Expression): Destination | undefined {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return ofOperand(typer, node, parent);
  if (ts.isPrefixUnaryExpression(parent)) {
    const destination = parent.operator === SyntaxKind.ExclamationToken ? undefined : destinationOf(typer, parent);
    return parent.operator === SyntaxKind.TildeToken ? lowBitsFor(destination) : destination;
  }
  if (ts.isConditionalExpression(parent)) return parent.condition === node ? undefined : destinationOf(typer, parent);
  if (ts.isElementAccessExpression(parent)) {
    const array = typer.typeOf(parent.expression);
    return array.kind === "array" && isJavaNumeric(elementOf(typer, array)) ? "index" : undefined;
  }
  if (ts.isSwitchStatement(parent)) return "unsaid";
  // The first half of `x as unknown as int`.
  if (ts.isAssertionExpression(parent) && isUntyped(typer.typeOf(parent))) return destinationOf(typer, parent);
  if (ts.isTemplateSpan(parent)) return "unsaid";
  const slot = slotOf(typer, node);
  const declared = slot && ofSlot(slot);
  if (declared) return declared;
  if (ts.isCallExpression(parent) && passesThrough(typer, parent)) return ofArgument(typer, parent);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return ofVariable(typer, parent);
  const owner = ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? enclosingFunction(node) : undefined;
  // Where a declaration says `number`, it is JavaScript's on purpose.
  if (owner?.type) return undefined;
  return (owner && ofResult(typer, owner)) ?? (declaredSlotOf(typer, node) ? undefined : ofPart(typer, node));
}

/** A value from which TypeScript infers the type of a literal, a lambda or a generic call goes where that goes. */
function ofPart(typer: Typer, part: ts.Expression): Destination | undefined {
  let node = part;
  for (let whole = holderOf(typer, node); whole; whole = holderOf(typer, node)) {
    node = outermost(whole);
    const slot = declaredSlotOf(typer, node);
    const held = slot && javaTypeWithin(typer, slot);
    if (slot) return held && allBitsFor(ofSlot(held));
  }
  return node === part || ts.isExpressionStatement(node.parent) ? undefined : "unsaid";
}

function holderOf(typer: Typer, node: ts.Expression): ts.Expression | undefined {
  const { parent } = node;
  if (ts.isArrayLiteralExpression(parent)) return parent;
  if (ts.isSpreadElement(parent) || ts.isObjectLiteralElement(parent)) return parent.parent as ts.Expression;
  if (ts.isCallOrNewExpression(parent))
    return typer.callOf(parent).signature?.typeParameters && !parent.typeArguments ? parent : undefined;
  const isResult = ts.isReturnStatement(parent) || ts.isArrowFunction(parent) || ts.isYieldExpression(parent);
  const owner = isResult ? enclosingFunction(node) : undefined;
  if (!owner || owner.type) return undefined;
  return isFunctionLiteral(owner) ? owner : ts.isObjectLiteralExpression(owner.parent) ? owner.parent : undefined;
}

function ofSlot(slot: JavaType): Destination | undefined {
  if (slot === PRINTABLE) return "any";
  const name = alternativesOf(slot).find(isJavaNumeric)?.name;
  return name && (isIntLike(name) ? "int" : name === "long" ? "whole" : "floating");
}

function ofOperand(typer: Typer, node: ts.Expression, parent: ts.BinaryExpression): Destination | undefined {
  const { kind } = parent.operatorToken;
  const other = parent.left === node ? parent.right : parent.left;
  if (isEquality(kind) || isRelational(kind)) {
    const type = typer.typeOf(other);
    const isJavas = isJavaNumeric(type) && !isJavaLength(typer, unwrap(other)) && isStated(typer, other);
    return !isJavas ? "unsaid" : ofSlot(type) === "floating" ? "floating" : "any";
  }
  if (isShortCircuit(kind) || (kind === SyntaxKind.CommaToken && parent.right === node))
    return destinationOf(typer, parent);
  const operator = operatorOf(parent);
  if (isAssignmentOperator(kind) && parent.left === node) return undefined;
  if (isAssignmentOperator(kind) && !operator && kind !== SyntaxKind.AsteriskAsteriskEqualsToken)
    return ofTarget(typer, parent.left);
  const result = typer.typeOf(parent);
  if (result.kind === "string") return "unsaid";
  if (!isHostNumeric(result) && result !== ANY && !isJavaNumeric(result)) return undefined;
  if (kind === SyntaxKind.CommaToken) return undefined;
  const { type } = compoundStanding(typer, parent) ?? standingOf(typer, parent);
  const computed = isJavaNumeric(result) ? type : javaTypeOf(typer, parent);
  const destination = isAssignmentOperator(kind) ? ofTarget(typer, parent.left) : destinationOf(typer, parent);
  if (computed === "long") return "whole";
  if (!destination || destination === "unsaid") return destination;
  if (type === "double" || type === "float") return "floating";
  if (computed === "int" || (operator && (isBitwise(operator) || isShift(operator)) && !isBigInt(result))) return "int";
  return computed === "wide" ? destination : allBitsFor(destination);
}

function lowBitsFor(destination: Destination | undefined): Destination | undefined {
  return destination && destination !== "unsaid" ? "int" : destination;
}

function allBitsFor(destination: Destination | undefined): Destination | undefined {
  return destination === "int" ? "whole" : destination;
}

/** An argument of JavaScript's `Math` or `BigInt` goes where the result goes. */
function passesThrough(typer: Typer, { expression }: ts.CallExpression): boolean {
  const isWidening = symbolOfReference(typer, expression) === typer.runtime.global("BigInt");
  return isWidening || memberOfGlobal(typer, unwrap(expression), "Math") !== undefined;
}

function ofArgument(typer: Typer, call: ts.CallExpression): Destination | undefined {
  const callee = unwrap(call.expression);
  const math = memberOfGlobal(typer, callee, "Math");
  const destination = destinationOf(typer, call);
  if (math === "imul" || math === "clz32") return lowBitsFor(destination);
  const isFloating = math && (!KEEPS_TYPE.has(math) || standingOf(typer, call).type === "double");
  if (isFloating) return destination === "unsaid" ? undefined : destination && "floating";
  return allBitsFor(destination);
}

/** Where what is stored in `target` goes. */
export function ofTarget(typer: Typer, target: ts.Expression): Destination | undefined {
  const declaration = symbolOfReference(typer, target)?.valueDeclaration;
  const isNamed = declaration && (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration));
  return ofSlot(typer.typeOf(target)) ?? (isNamed ? ofVariable(typer, declaration) : undefined);
}

function ofVariable(typer: Typer, node: ts.VariableDeclaration | ts.PropertyDeclaration): Destination | undefined {
  if (node.type) return undefined;
  const reads = usesOf(typer, node).filter((use) => {
    const { parent } = outermost(use);
    return !(isBinary(parent, SyntaxKind.EqualsToken) && unwrap(parent.left) === use);
  });
  return ofAll(typer, reads, ts.isPropertyDeclaration(node) || hasModifier(node, ts.ModifierFlags.Export));
}

/** What a function returns goes where its calls go, if the file shows them. */
function ofResult(typer: Typer, owner: FunctionWithBody): Destination | undefined {
  const call = isFunctionLiteral(owner) && arrayMethodTaking(typer, owner);
  if (call) return isReduction(call) ? allBitsFor(destinationOf(typer, call)) : undefined;
  const named = isFunctionLiteral(owner) ? owner.parent : owner;
  const isNamed =
    ts.isVariableDeclaration(named) || ts.isPropertyDeclaration(named)
      ? !named.type
      : named === owner && !ts.isObjectLiteralExpression(owner.parent);
  if (!isNamed) return undefined;
  const calls = usesOf(typer, named as ts.NamedDeclaration).map((use) => outermost(use).parent);
  return ofAll(typer, calls.filter(ts.isCallExpression), true);
}

/** The most exacting of the places that a value goes to. It may be wrapped to an int only if that suits them all. */
function ofAll(typer: Typer, uses: readonly ts.Expression[], goesFurther: boolean): Destination | undefined {
  const all = [...uses.map((use) => destinationOf(typer, use)), ...(goesFurther ? ["unsaid" as const] : [])];
  const most = DESTINATIONS.find((destination) => all.includes(destination));
  return all.every((destination) => destination === most) ? most : allBitsFor(most);
}
