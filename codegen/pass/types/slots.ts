import { SyntaxKind, ts } from "ts-morph";
import {
  enclosingFunction,
  isBinary,
  isFunctionLiteral,
  outermost,
  unwrap,
  type FunctionWithBody,
} from "../syntax/nodes";
import { isShortCircuit } from "../syntax/operators";
import { declaredCallee } from "./callees";
import { oneOf } from "./classify";
import { isVariable, typeOfVariable, type Variable } from "./declarations";
import { expectedSignature, parameterType, restIndex, returnSlot } from "./functions";
import { alternativesOf, isContainer, PRINTABLE, type JavaType } from "./javaType";
import { containersFor, elementSlot, memberSlot } from "./literalSlots";
import { keysOf, memberTypes, symbolOfReference } from "./members";
import { isTuple, iteratedBy, typeArgumentsOf } from "./structure";
import type { Typer } from "./typer";

/** JLS 5.2, 5.3: the type that an expression's position converts it to, if any. */
export function slotOf(typer: Typer, expression: ts.Expression): JavaType | undefined {
  const node = outermost(expression);
  const { parent } = node;
  if (isVariable(parent)) return parent.initializer === node ? inferredSlot(typer, parent, node) : undefined;
  switch (parent.kind) {
    case SyntaxKind.CallExpression:
    case SyntaxKind.NewExpression: {
      const call = parent as ts.CallExpression;
      const index = indexIn(call.arguments, node);
      return index < 0 ? undefined : typer.callOf(call).slots[index];
    }
    case SyntaxKind.ReturnStatement:
    case SyntaxKind.YieldExpression: {
      const owner = enclosingFunction(parent);
      if (!owner || (parent as ts.YieldExpression).asteriskToken) return undefined;
      return returnSlot(typer, owner, parent.kind === SyntaxKind.YieldExpression);
    }
    case SyntaxKind.ArrowFunction:
      return returnSlot(typer, parent as FunctionWithBody);
    case SyntaxKind.ArrayLiteralExpression: {
      const literal = parent as ts.ArrayLiteralExpression;
      return elementSlot(typer, literal, indexIn(literal.elements, node));
    }
    case SyntaxKind.PropertyAssignment:
    case SyntaxKind.ShorthandPropertyAssignment:
      return memberSlot(typer, parent as ts.PropertyAssignment);
    case SyntaxKind.SpreadAssignment:
      return isMadeOfLiterals(node)
        ? oneOf(containersFor(typer, parent.parent as ts.ObjectLiteralExpression))
        : undefined;
    case SyntaxKind.ConditionalExpression:
      return (parent as ts.ConditionalExpression).condition === node
        ? undefined
        : slotOf(typer, parent as ts.Expression);
    case SyntaxKind.BinaryExpression: {
      const binary = parent as ts.BinaryExpression;
      const { kind } = binary.operatorToken;
      if (binary.right !== node) return undefined;
      if (isShortCircuit(kind) || kind === SyntaxKind.CommaToken) return slotOf(typer, binary);
      return isPlainAssignment(kind) ? targetType(typer, binary.left) : undefined;
    }
    case SyntaxKind.AsExpression:
    case SyntaxKind.TypeAssertionExpression: {
      const cast = parent as ts.AsExpression;
      return ts.isConstTypeReference(cast.type) ? slotOf(typer, cast) : typer.annotatedType(cast.type);
    }
    case SyntaxKind.TemplateSpan:
      return ts.isTaggedTemplateExpression(parent.parent.parent) ? checkerSlot(typer, node) : PRINTABLE;
    case SyntaxKind.JsxExpression:
      return checkerSlot(typer, node);
    default:
      return undefined;
  }
}

/** An object literal, or a choice of them, as in `...(wanted ? { v: 5 } : {})`. */
export function isMadeOfLiterals(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].every(isMadeOfLiterals);
  return isBinary(node, SyntaxKind.AmpersandAmpersandToken)
    ? isMadeOfLiterals(node.right)
    : ts.isObjectLiteralExpression(node);
}

/** `=`, `&&=`, `||=` and `??=`: what is stored is the right operand itself. */
export function isPlainAssignment(kind: SyntaxKind): boolean {
  return (
    kind === SyntaxKind.EqualsToken ||
    (kind >= SyntaxKind.BarBarEqualsToken && kind <= SyntaxKind.QuestionQuestionEqualsToken)
  );
}

/** The slot of an expression where a declaration states it, so that it cannot depend on the expression. */
export function declaredSlotOf(typer: Typer, node: ts.Expression): JavaType | undefined {
  const { parent } = node;
  const isAssigned = ts.isBinaryExpression(parent) && isPlainAssignment(parent.operatorToken.kind);
  if (isAssigned || ts.isBindingElement(parent) || (isVariable(parent) && "type" in parent && parent.type))
    return slotOf(typer, node);
  const isDeclared = (whole: ts.Expression): boolean => {
    const slot = declaredSlotOf(typer, outermost(whole));
    return slot !== undefined && isContainer(slot);
  };
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const owner = enclosingFunction(node);
    const isExpected =
      owner && isFunctionLiteral(owner) && hasDeclaredUse(typer, owner) && expectedSignature(typer, owner);
    return owner?.type || isExpected ? slotOf(typer, node) : undefined;
  }
  if (ts.isAssertionExpression(parent))
    return ts.isConstTypeReference(parent.type) ? undefined : typer.annotatedType(parent.type);
  if (ts.isPropertyAssignment(parent)) return isDeclared(parent.parent) ? slotOf(typer, node) : undefined;
  if (ts.isArrayLiteralExpression(parent)) return isDeclared(parent) ? slotOf(typer, node) : undefined;
  if (ts.isConditionalExpression(parent))
    return parent.condition === node ? undefined : declaredSlotOf(typer, outermost(parent));
  // `fill` gives its receiver back.
  if (ts.isPropertyAccessExpression(parent) && parent.name.text === "fill" && ts.isCallExpression(parent.parent))
    return declaredSlotOf(typer, outermost(parent.parent));
  return ts.isCallOrNewExpression(parent) ? soleParameter(typer, parent, indexIn(parent.arguments, node)) : undefined;
}

/** Whether a lambda, or the call that it is passed to, stands in a declared slot. */
function hasDeclaredUse(typer: Typer, lambda: ts.Expression): boolean {
  const { parent } = outermost(lambda);
  const uses = ts.isCallOrNewExpression(parent) ? [lambda, parent] : [lambda];
  return uses.some((use) => declaredSlotOf(typer, outermost(use)) !== undefined);
}

/** The parameter of a function that is not overloaded, and has no type arguments to infer. */
function soleParameter(typer: Typer, call: ts.CallExpression | ts.NewExpression, index: number): JavaType | undefined {
  if (index < 0 || call.arguments!.some(ts.isSpreadElement)) return undefined;
  const { overloads, bindings } = declaredCallee(typer, call);
  const signature = overloads.length === 1 ? overloads[0].signature : undefined;
  const variables = signature?.typeParameters ?? [];
  if (!signature || variables.length !== (call.typeArguments?.length ?? 0)) return undefined;
  // In Java code an array may be the varargs, or one of them.
  if (restIndex(signature) >= 0 && signature.declaration && typer.dialectOf(signature.declaration).javaCode)
    return undefined;
  const given = variables.map((variable, at) => [variable, typer.annotatedType(call.typeArguments![at])] as const);
  return parameterType(typer, signature, index, given.length > 0 ? new Map([...(bindings ?? []), ...given]) : bindings);
}

function inferredSlot(typer: Typer, variable: Variable, value: ts.Expression): JavaType | undefined {
  // A function is its own type; asking for it here would go round in a circle.
  const isOwnType =
    !("type" in variable && variable.type) && !ts.isBindingElement(variable) && ts.isFunctionLike(value);
  return isOwnType ? undefined : typeOfVariable(typer, variable);
}

/** The type of what is assigned to: a setter may take more than its getter gives. */
export function targetType(typer: Typer, target: ts.Expression): JavaType {
  const possible = possibleTargets(typer, unwrap(target));
  if (possible) return possible;
  const symbol = symbolOfReference(typer, target);
  const setter =
    symbol && symbol.flags & ts.SymbolFlags.SetAccessor ? symbol.declarations?.find(ts.isSetAccessor) : undefined;
  const annotation = setter?.parameters[0]?.type;
  const written = annotation && typer.annotatedType(annotation);
  return written && written.kind !== "variable" ? written : typer.typeOf(target);
}

/** A member of a union of objects, or one named by a union of keys, may be any of several. */
function possibleTargets(typer: Typer, target: ts.Expression): JavaType | undefined {
  const isElement = ts.isElementAccessExpression(target);
  if (!isElement && !ts.isPropertyAccessExpression(target)) return undefined;
  const receiver = typer.typeOf(target.expression);
  const isByKey = isElement && (receiver.kind !== "array" || isTuple(typer, receiver));
  if (receiver.kind !== "union" && !isByKey) return undefined;
  const keys = isElement ? keysOf(typer, target.argumentExpression, false) : [target.name.text];
  const slot = oneOf(
    alternativesOf(receiver).flatMap((owner) => {
      if (!isElement || owner.kind !== "array") return memberTypes(typer, owner, keys);
      return isTuple(typer, owner) && !keys
        ? typeArgumentsOf(typer, owner)
        : (keys ?? [0]).map((key) => iteratedBy(typer, owner, Number(key))!);
    }),
  );
  return slot?.kind === "union" && slot.isUndetermined ? slot : undefined;
}

function checkerSlot(typer: Typer, node: ts.Expression): JavaType | undefined {
  const type = typer.checker.getContextualType(node);
  return type && typer.classify(type);
}

/** Binary search, since a generated table may have 100,000 elements. */
function indexIn(nodes: readonly ts.Node[] | undefined, node: ts.Node): number {
  let low = 0;
  let high = nodes?.length ?? 0;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (nodes![middle] === node) return middle;
    if (nodes![middle].pos < node.pos) low = middle + 1;
    else high = middle;
  }
  return -1;
}
