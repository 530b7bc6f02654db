// JLS 15: the ways into an expression, and the kinds that need no file of their own.
import type { ArrayInitializer, Cast, ClassLiteral, Expression, Index, Literal, NewArray } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";
import { assign } from "../inference/constraints";
import { leavesOf, type Operand, standalone } from "../inference/operands";
import { resolveType } from "../names/resolveType";
import type { Scope } from "../names/scope";
import { invalid, mismatch, needs, wrongType } from "../problems";
import { capture } from "../relations/capture";
import { boxed, isCastable, isReifiable, unboxed } from "../relations/conversions";
import { erasure, upperBound } from "../relations/substitution";
import {
  arrayOf,
  BOOLEAN,
  CHAR,
  classType,
  DOUBLE,
  ERROR,
  FLOAT,
  INT,
  LONG,
  NULL,
  type Type,
  typeText,
  VOID,
} from "../types";
import { CLASS, lang, STRING } from "../wellKnown";
import { prepareConditional, settleBranches } from "./branches";
import { prepareCall } from "./calls";
import { convertConstant } from "./constants";
import { prepareNew } from "./creation";
import { typeSelf } from "./instances";
import { prepareLambda } from "./lambdaBodies";
import { prepareReference } from "./methodReferences";
import { typeVariableUse } from "./names";
import { typeAssignment, typeBinary, typeUnary, typeUpdate } from "./operators";
import { typeInstanceOf } from "./patterns";
import { prepareSwitch } from "./switches";

const LITERAL_TYPES: Record<Literal["literalKind"], Type> = {
  int: INT,
  long: LONG,
  float: FLOAT,
  double: DOUBLE,
  char: CHAR,
  boolean: BOOLEAN,
  string: STRING,
  textBlock: STRING,
  null: NULL,
};

/** Types all of an expression that does not depend on a target. */
export function prepare(node: Expression, scope: Scope): Operand {
  switch (node.kind) {
    case "Parenthesized": {
      const inner = prepare(node.expression, scope);
      if (inner.kind !== "standalone") return { kind: "branches", node, branches: [inner] };
      node.constant = inner.constant;
      return standalone((node.type = inner.type), node);
    }
    case "Call":
      return prepareCall(node, scope);
    case "New":
      return prepareNew(node, scope);
    case "Conditional":
      return prepareConditional(node, scope);
    case "SwitchExpression":
      return prepareSwitch(node, scope);
    case "Lambda":
      return prepareLambda(node, scope);
    case "MethodReference":
      return prepareReference(node, scope);
    default:
      return standalone((node.type = capture(standaloneType(node, scope))), node);
  }
}

function standaloneType(node: Expression, scope: Scope): Type {
  switch (node.kind) {
    case "Literal":
      node.constant = node.value ?? undefined;
      return LITERAL_TYPES[node.literalKind];
    case "Name":
    case "Select":
      return typeVariableUse(node, scope);
    case "This":
    case "Super":
      return typeSelf(node, scope);
    case "Index":
      return typeIndex(node, scope);
    case "Unary":
      return typeUnary(node, scope);
    case "Update":
      return typeUpdate(node, scope);
    case "Binary":
      return typeBinary(node, scope);
    case "Assignment":
      return typeAssignment(node, scope);
    case "Cast":
      return typeCast(node, scope);
    case "InstanceOf":
      return typeInstanceOf(node, scope);
    case "ClassLiteral":
      return typeClassLiteral(node, scope);
    case "NewArray":
      return typeNewArray(node, scope);
    case "ArrayInitializer":
      return invalid(node, "an array initialiser needs a declared array type");
    default:
      return invalid(node, "`this(…)` or `super(…)` can only be called once, as a statement of a constructor's body");
  }
}

/** Finishes an operand that has no target. */
export function settle(operand: Operand): Type {
  if (operand.kind === "call") operand.inference.solve();
  else if (operand.kind === "branches") settleBranches(operand);
  else if (operand.kind !== "standalone")
    assign(
      operand,
      invalid(operand.node, "a function needs a target type", "Cast it, or declare the variable's type."),
    );
  return operand.node!.type;
}

/** For a place without a target, that needs a value. */
export function typeValue(node: Expression, scope: Scope): Type {
  const type = settle(prepare(node, scope));
  return type === VOID ? invalid(node, "a void method has no value") : type;
}

/** JLS 5.2. */
export function typeAssigned(node: Expression, target: Type, scope: Scope): void {
  if (node.kind === "ArrayInitializer") return typeElements(node, target, scope);
  const operand = prepare(node, scope);
  if (operand.kind === "standalone" && operand.type === target) node.slot = target;
  else assign(operand, target);
}

export function typeCondition(node: Expression, scope: Scope): void {
  const operand = prepare(node, scope);
  if (operand.kind !== "standalone" || unboxed(operand.type) === BOOLEAN) assign(operand, BOOLEAN);
  else wrongType(node, [operand.type], "a condition must be a boolean");
}

function typeElements(node: ArrayInitializer, type: Type, scope: Scope): void {
  node.type = node.slot = type;
  const element =
    type.kind === "array"
      ? type.element
      : wrongType(node, [type], `an array initialiser cannot give ${typeText(type)}`);
  for (const value of node.elements) typeAssigned(value, element, scope);
}

function typeNewArray(node: NewArray, scope: Scope): Type {
  const type = arrayOf(resolveType(node.element, scope), node.rank);
  if (!isReifiable(type))
    invalid(node, "an array of a generic type cannot be created", "Create one of the raw type, and cast it.");
  for (const length of node.lengths) typeAssigned(length, INT, scope);
  if (node.initializer) typeElements(node.initializer, type, scope);
  return type;
}

/** Before capture. */
export function typeIndex(node: Index, scope: Scope): Type {
  const array = upperBound(typeValue(node.array, scope));
  typeAssigned(node.index, INT, scope);
  if (array.kind !== "array") return wrongType(node, [array], `${typeText(array)} is not an array`);
  return reportIfUnknown(node, array.element);
}

/** A value whose type could not be inferred without a missing class may be of any kind. */
export function reportIfUnknown(node: Expression, type: Type): Type {
  return type.kind === "error" && !type.isClass ? needs(node, type, "this value's type") : type;
}

/** JLS 15.16. Only a function takes the cast's type as its target. */
function typeCast(node: Cast, scope: Scope): Type {
  const type = resolveType(node.typeNode, scope);
  const operand = prepare(node.operand, scope);
  const isFunction = ({ kind }: Operand): boolean => kind === "lambda" || kind === "reference";
  if (withoutParentheses(node.operand).kind !== "Conditional" && leavesOf(operand).some(isFunction))
    assign(operand, type);
  else if (!isCastable(settle(operand), type)) mismatch(node, node.operand.type, type);
  node.constant = convertConstant(node.operand.constant, type);
  return type;
}

function typeClassLiteral(node: ClassLiteral, scope: Scope): Type {
  const type = resolveType(node.typeNode, scope);
  if (type.kind === "variable") return invalid(node, "a type variable has no class literal");
  return type === ERROR ? type : classType(CLASS.symbol, [type === VOID ? lang("Void") : boxed(erasure(type))]);
}
