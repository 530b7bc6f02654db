// The slots of the parts of array and object literals.
import { SyntaxKind, ts } from "ts-morph";
import { isBinary, outermost, unwrap } from "../syntax/nodes";
import { oneOf } from "./classify";
import { loopElementType } from "./declarations";
import { candidatesFor, shapeOfLiteral } from "./discriminants";
import { alternativesOf, isContainer, isUntyped, type JavaType, type VariableType } from "./javaType";
import { keysOf, memberTypes } from "./members";
import { slotsByPosition } from "./positions";
import { findMismatch } from "./representation";
import { slotOf, targetType } from "./slots";
import { isTuple, iteratedBy, propertyOf, soleSignature, typeArgumentsOf } from "./structure";
import { boundOf } from "./subtyping";
import type { Typer } from "./typer";
import { javaTypeWithin } from "./untyped";

type Literal = ts.ObjectLiteralExpression | ts.ArrayLiteralExpression;

/** The slot for an element of an array literal. For a spread, that of each value in it. */
export function elementSlot(typer: Typer, literal: ts.ArrayLiteralExpression, index: number): JavaType | undefined {
  const outer = outermost(literal);
  const { parent } = outer;
  if (ts.isForOfStatement(parent) && parent.expression === outer) return loopElementType(typer, parent);
  if (isBinary(parent, SyntaxKind.EqualsToken) && ts.isArrayLiteralExpression(parent.left) && parent.right === outer) {
    const target = parent.left.elements[index];
    const isPlain = target && !ts.isOmittedExpression(target) && !ts.isSpreadElement(target);
    if (isPlain) return targetType(typer, isBinary(target, SyntaxKind.EqualsToken) ? target.left : target);
  }
  const slot = ts.isCallExpression(parent) ? slotOf(typer, literal) : undefined;
  if (slot?.kind === "union" && slot.byPosition) {
    const { byPosition } = slot;
    return slotsByPosition(typer, literal.elements, byPosition.length, (at) => byPosition[at])[index];
  }
  return oneOf(containersFor(typer, literal).flatMap((container) => slotIn(typer, container, literal, index) ?? []));
}

function slotIn(
  typer: Typer,
  container: JavaType,
  literal: ts.ArrayLiteralExpression,
  at: number,
): JavaType | undefined {
  if (container.kind !== "array" || !isTuple(typer, container)) return iteratedBy(typer, container);
  const count = typeArgumentsOf(typer, container).length;
  return slotsByPosition(typer, literal.elements, count, (index) => iteratedBy(typer, container, index))[at];
}

/** The slot for a member of an object literal. */
export function memberSlot(typer: Typer, member: ts.ObjectLiteralElementLike): JavaType | undefined {
  const literal = member.parent as ts.ObjectLiteralExpression;
  const keys = keysOf(typer, member.name!);
  return oneOf(
    containersFor(typer, literal).flatMap((container) => {
      const types = memberTypes(typer, container, keys);
      const symbol = keys?.length === 1 ? propertyOf(typer, container, keys[0]) : undefined;
      const isOwnFunction = symbol?.valueDeclaration?.parent === literal && soleSignature(types[0]);
      return isOwnFunction ? [] : types;
    }),
  );
}

/** The type that a literal is to have, or several where only the running program knows which. */
export function containersFor(typer: Typer, literal: Literal): JavaType[] {
  return typer.oncePerFile(findContainers, literal, []);
}

/** Without a slot that says, readers of the literal will believe the checker, so it gets the checker's type. */
function findContainers(typer: Typer, literal: Literal): JavaType[] {
  const slot = slotOf(typer, literal);
  if (slot && isUntyped(slot)) return [];
  const ofEach = slot?.kind === "union" && slot.isUndetermined ? slot.members : [slot];
  const stated = ofEach.flatMap((type) => {
    const members = alternativesOf(type?.kind === "variable" ? parameterBound(typer, type) : type);
    if (members.length < 2) return members.filter(isContainer);
    const { candidates, isCertain } = candidatesFor(typer, members, shapeOfLiteral(typer, literal));
    return isCertain && candidates.length > 1 ? [bestFit(typer, candidates, literal)] : candidates;
  });
  return stated.length > 0 ? stated : [typer.checkedType(literal)];
}

/** A literal for a type parameter takes the type of its bound, if that holds Java's types. */
export function parameterBound(typer: Typer, variable: VariableType): JavaType | undefined {
  const bound = boundOf(typer, variable);
  return isContainer(bound) && !bound.type.getCallSignatures().length && javaTypeWithin(typer, bound)
    ? bound
    : undefined;
}

/** Of types that nothing tells apart, the one that the literal's values have already, or can be converted to. */
function bestFit(typer: Typer, candidates: readonly JavaType[], literal: Literal): JavaType {
  const partsFor = (candidate: JavaType): (readonly [ts.Expression, JavaType | undefined])[] =>
    ts.isArrayLiteralExpression(literal)
      ? literal.elements.map((element, index) => [element, slotIn(typer, candidate, literal, index)])
      : literal.properties
          .filter(ts.isPropertyAssignment)
          .map(({ name, initializer }) => [initializer, oneOf(memberTypes(typer, candidate, keysOf(typer, name)))]);
  const isNumeric = ({ kind }: JavaType): boolean => kind === "primitive" || kind === "box" || kind === "host";
  const cost = ([value, slot]: readonly [ts.Expression, JavaType | undefined]): number => {
    const node = unwrap(value);
    const type = ts.isCallOrNewExpression(node) ? typer.checkedType(node) : typer.typeOf(node);
    if (!slot || isUntyped(slot) || slot === type) return 0;
    if (!alternativesOf(slot).some((member) => isNumeric(member) === isNumeric(type))) return 1000;
    return findMismatch(typer, type, slot) ? 2 : 1;
  };
  const costs = candidates.map((candidate) => partsFor(candidate).reduce((sum, part) => sum + cost(part), 0));
  return candidates[costs.indexOf(Math.min(...costs))];
}
