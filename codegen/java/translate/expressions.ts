// JLS 15: hands each expression to the step for its kind.
import { isSource } from "../plan/classes";
import { valueCast } from "../plan/erasure";
import { as, binary, member } from "../print/build";
import type { Expression } from "../print/tree";
import type * as Java from "../syntax/tree";
import { withoutParentheses } from "../syntax/walk";
import { erasure, isClass, type Type, VOID } from "../types/index";
import { arrayCreation, arrayInitializer, element } from "./arrays";
import { assignment, update } from "./assignments";
import { methodCall } from "./calls";
import { cast } from "./casts";
import { convert, read } from "./conversions";
import { creation } from "./creation";
import { withIdentity } from "./distinctStrings";
import { readChecked } from "./erasure";
import { taggedByJre } from "./functionalCalls";
import { lambda, methodReference } from "./lambdas";
import { literal } from "./literals";
import { instance, variableAt } from "./names";
import { binaryOperation, conditional, unaryOperation } from "./operators";
import { instanceOf } from "./patterns";
import { helper, type Scope, type Value } from "./scope";
import { isObject, shown } from "./shownTypes";
import { switchValue } from "./switches";
import { classValue, typeValue, written } from "./types";

export function expression(scope: Scope, node: Java.Expression): Value {
  const { code, type } = withIdentity(scope, node, translate(scope, node));
  return {
    code: code.at === undefined ? { ...code, at: "nameStart" in node ? node.nameStart : node.start } : code,
    type,
  };
}

function translate(scope: Scope, node: Java.Expression): Value {
  switch (node.kind) {
    case "Literal":
      return literal(scope, node);
    case "Name":
    case "Select":
      return variableValue(scope, node);
    case "This":
    case "Super":
      return instance(scope, node.receiver ?? scope.owner, node);
    case "ClassLiteral":
      return { code: classLiteral(scope, erasure(node.typeNode.type), node), type: shown(scope.plan, node.type) };
    case "Parenthesized":
      return parenthesized(scope, node);
    case "Index":
      return read(scope, element(scope, node), node.type);
    case "Call":
      return methodCall(scope, node);
    case "New":
      return creation(scope, node);
    case "NewArray":
      return arrayCreation(scope, node);
    case "ArrayInitializer":
      return arrayInitializer(scope, node);
    case "Unary":
      return unaryOperation(scope, node);
    case "Update":
      return update(scope, node);
    case "Binary":
      return binaryOperation(scope, node);
    case "Assignment":
      return assignment(scope, node);
    case "Conditional":
      return conditional(scope, node);
    case "Cast":
      return cast(scope, node);
    case "InstanceOf":
      return { code: instanceOf(scope, node), type: node.type };
    case "Lambda":
      return lambda(scope, node);
    case "MethodReference":
      return methodReference(scope, node);
    case "SwitchExpression":
      return switchValue(scope, node);
    case "ConstructorCall":
      throw new Error("a constructor call is written with its constructor");
  }
}

function variableValue(scope: Scope, node: Java.Name | Java.Select): Value {
  const { symbol } = node;
  const own = symbol?.kind === "local" ? symbol.type : node.type;
  const { code, type } = readChecked(scope, variableAt(scope, node), own, valueCast(scope.plan, node), node);
  const isOfJre = symbol?.kind === "field" && symbol.isStatic && !isSource(symbol.owner);
  return { code: isOfJre ? taggedByJre(scope, code, symbol.type, node) : code, type };
}

/** The author's parentheses stay where they help a reader: round an operation within another. */
function parenthesized(scope: Scope, node: Java.Parenthesized): Value {
  const { code, type } = expression(scope, node.expression);
  const isOperation = code.kind === "binary" || code.kind === "conditional";
  const isOperand = node.parent.kind === "Binary" || node.parent.kind === "Conditional";
  return { code: isOperation && isOperand ? { kind: "group", value: code } : code, type };
}

/** JLS 15.8.2. */
export function classLiteral(scope: Scope, type: Type, at: Java.Node): Expression {
  if (type === VOID) return member(classValue(scope, scope.plan.jreClass("java.lang.Void"), at), "TYPE");
  if (type.kind === "primitive") return typeValue(scope, type, at);
  if (type.kind === "array") return member(helper(scope, "arrayType", typeValue(scope, type.element, at)), "class");
  return member(typeValue(scope, type, at), "class");
}

/** The expression, converted for a variable, a result or an element of the shown type `target`. */
export function into(scope: Scope, node: Java.Expression, target: Type, slot: Type = node.slot ?? target): Expression {
  // The pass converts these by itself, and tables hold thousands of them.
  if (slot.kind === "primitive" && isPlainInt(node)) return expression(scope, node).code;
  const value = expression(scope, node);
  // A declared slot shapes a literal as the cast would.
  const isShaped = value.code.kind === "as" && value.code.value.kind === "array" && target.kind === "array";
  return isShaped ? (value.code as { value: Expression }).value : convert(scope, value, slot, target).code;
}

/** As `into`, for a variable. TypeScript would narrow an Object that is given a string, and then refuse to test it. */
export function stored(scope: Scope, node: Java.Expression, target: Type, slot?: Type): Expression {
  const code = into(scope, node, target, slot);
  const isNarrowed = (isObject(target) || isClass(target, "java.lang.Comparable")) && mayBeString(node);
  return isNarrowed ? as(code, written(scope, target)) : code;
}

function mayBeString(node: Java.Expression): boolean {
  const inner = withoutParentheses(node);
  return inner.kind === "Conditional" ? mayBeString(inner.whenTrue) : isClass(inner.type, "java.lang.String");
}

function isPlainInt(node: Java.Expression): boolean {
  if (node.kind === "Unary") return node.operator === "-" && isPlainInt(node.operand);
  return node.kind === "Literal" && node.literalKind === "int";
}

/** The code, with the line break and the comments that stood before it. */
export function placed(scope: Scope, code: Expression, from: number, node: Java.Node): Expression {
  const lead = scope.comments.between(from, node.start);
  return lead.length > 0 ? { ...code, lead } : code;
}

/** `a, b, c`. */
export function inSequence(codes: readonly Expression[]): Expression | undefined {
  return codes.length > 0 ? codes.reduce((left, right) => binary(left, ",", right)) : undefined;
}
