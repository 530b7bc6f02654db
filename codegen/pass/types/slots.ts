import { SyntaxKind, ts } from "ts-morph";
import { enclosingFunction, isBinary, outermost, propertyNameText, type FunctionWithBody } from "../syntax/nodes";
import { isShortCircuit } from "../syntax/operators";
import { unionOf } from "./classify";
import { isVariable, loopElementType, typeOfVariable, type Variable } from "./declarations";
import { returnSlot } from "./functions";
import { isUntyped, PRINTABLE, type JavaType } from "./javaType";
import { symbolOfReference, typeOfMember } from "./members";
import { iteratedBy, propertyOf, soleSignature } from "./structure";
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
    case SyntaxKind.ShorthandPropertyAssignment: {
      const property = parent as ts.PropertyAssignment;
      return memberSlot(typer, property.parent, propertyNameText(property.name));
    }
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
  const isDeclared =
    ts.isReturnStatement(parent) || ts.isArrowFunction(parent)
      ? enclosingFunction(node)?.type !== undefined
      : isBinary(parent, SyntaxKind.EqualsToken) ||
        (isVariable(parent) && "type" in parent && parent.type !== undefined);
  return isDeclared ? slotOf(typer, node) : undefined;
}

function inferredSlot(typer: Typer, variable: Variable, value: ts.Expression): JavaType | undefined {
  // A function is its own type; asking for it here would go round in a circle.
  const isOwnType =
    !("type" in variable && variable.type) && !ts.isBindingElement(variable) && ts.isFunctionLike(value);
  return isOwnType ? undefined : typeOfVariable(typer, variable);
}

/** The type of what is assigned to: a setter may take more than its getter gives. */
export function targetType(typer: Typer, target: ts.Expression): JavaType {
  const symbol = symbolOfReference(typer, target);
  const setter =
    symbol && symbol.flags & ts.SymbolFlags.SetAccessor ? symbol.declarations?.find(ts.isSetAccessor) : undefined;
  const annotation = setter?.parameters[0]?.type;
  const written = annotation && typer.annotatedType(annotation);
  return written && written.kind !== "variable" ? written : typer.typeOf(target);
}

/** The slot for an element of an array literal. */
export function elementSlot(typer: Typer, literal: ts.ArrayLiteralExpression, index?: number): JavaType | undefined {
  const outer = outermost(literal);
  const { parent } = outer;
  if (ts.isForOfStatement(parent) && parent.expression === outer) return loopElementType(typer, parent);
  if (isBinary(parent, SyntaxKind.EqualsToken) && ts.isArrayLiteralExpression(parent.left) && parent.right === outer) {
    const target = index === undefined ? undefined : parent.left.elements[index];
    const isPlain = target && !ts.isOmittedExpression(target) && !ts.isSpreadElement(target);
    if (isPlain) return targetType(typer, isBinary(target, SyntaxKind.EqualsToken) ? target.left : target);
  }
  for (const container of typer.oncePerFile(containersFor, literal, [])) {
    const element = iteratedBy(typer, container, index);
    if (element) return element;
  }
  return undefined;
}

/** The slot for a member of an object literal. */
export function memberSlot(
  typer: Typer,
  literal: ts.ObjectLiteralExpression,
  name: string | undefined,
): JavaType | undefined {
  const members = typer.oncePerFile(containersFor, literal, []).flatMap((container) => {
    const symbol = name === undefined ? undefined : propertyOf(typer, container, name);
    const isOwnFunction =
      symbol?.valueDeclaration?.parent === literal && soleSignature(typeOfMember(typer, container, name)!);
    return isOwnFunction ? [] : (typeOfMember(typer, container, name) ?? []);
  });
  return members.length > 1 ? unionOf(members) : members[0];
}

/**
 * The types that a literal is to have. Without a slot that says, readers of the literal will
 * believe the checker, so its parts are converted to what the checker infers.
 */
function containersFor(typer: Typer, literal: ts.Expression): JavaType[] {
  const slot = slotOf(typer, literal);
  if (slot && isUntyped(slot)) return [];
  const stated = (slot?.kind === "union" ? slot.members : slot ? [slot] : []).filter(
    ({ kind }) => kind === "object" || kind === "array",
  );
  return stated.length > 0 ? stated : [typer.checkedType(literal)];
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
