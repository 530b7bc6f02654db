import { ts } from "ts-morph";
import { hasBody, hasModifier, isFunctionLiteral, returnedExpressions } from "../syntax/nodes";
import type { FunctionWithBody } from "../syntax/nodes";
import { unionOf } from "./classify";
import { ownType } from "./declarations";
import {
  ANY,
  isNullable,
  isPrimitiveOrBox,
  orNull,
  REFERENCE,
  withoutNull,
  type Bindings,
  type JavaType,
} from "./javaType";
import { memberSlot } from "./literalSlots";
import { overriddenType } from "./overriding";
import { slotOf } from "./slots";
import { awaited, bindingsOf, iteratedBy, soleSignature, typeArgumentsOf } from "./structure";
import type { Typer } from "./typer";

export function restIndex(signature: ts.Signature): number {
  const last = signature.parameters.at(-1)?.valueDeclaration;
  return last && ts.isParameter(last) && last.dotDotDotToken ? signature.parameters.length - 1 : -1;
}

/** The type of a parameter as declared: for a rest parameter, the array. */
export function declaredParameterType(typer: Typer, parameter: ts.Symbol, bindings?: Bindings): JavaType {
  const declaration = parameter.valueDeclaration;
  const own = declaration && ts.isParameter(declaration) ? ownType(typer, declaration) : undefined;
  return own ?? typer.classify(typer.checker.getTypeOfSymbol(parameter), bindings);
}

/** How many positions a signature tells apart: a rest parameter may be a tuple. */
export function parameterCount(typer: Typer, signature: ts.Signature): number {
  const rest = signature.parameters[restIndex(signature)];
  const elements = rest ? typeArgumentsOf(typer, declaredParameterType(typer, rest)).length : 1;
  return signature.parameters.length + Math.max(elements, 1) - 1;
}

/** The slot for the argument at `index`. */
export function parameterType(
  typer: Typer,
  signature: ts.Signature,
  index: number,
  bindings?: Bindings,
): JavaType | undefined {
  const rest = restIndex(signature);
  const isRest = rest >= 0 && index >= rest;
  const parameter = signature.parameters[isRest ? rest : index];
  const type = parameter && declaredParameterType(typer, parameter, bindings);
  const declaration = parameter?.valueDeclaration;
  // A parameter with a default also takes `undefined`.
  if (!isRest) return declaration && ts.isParameter(declaration) && declaration.initializer ? orNull(type) : type;
  return type.kind === "array" || type.kind === "union" ? iteratedBy(typer, type, index - rest) : ANY;
}

export function resultType(typer: Typer, signature: ts.Signature, bindings?: Bindings): JavaType {
  const { declaration } = signature;
  const own = declaration && hasBody(declaration) ? ownReturnType(typer, declaration) : undefined;
  return own ?? typer.classify(signature.getReturnType(), bindings);
}

/** The type that Java's rules give what a function without a declared result returns. */
export function ownReturnType(typer: Typer, node: ts.FunctionLikeDeclaration): JavaType | undefined {
  return node.type || !hasBody(node) ? undefined : typer.once(inferReturnType, node, undefined);
}

function inferReturnType(typer: Typer, node: FunctionWithBody): JavaType | undefined {
  if (!typer.dialectOf(node).javaRules || isCoroutine(node) || expectedSignature(typer, node)) return undefined;
  if (ts.isGetAccessor(node) && ts.isObjectLiteralExpression(node.parent)) return undefined;
  const member = overriddenType(typer, node);
  const method = member && soleSignature(member);
  const overridden = method ? resultType(typer, method.signature, method.bindings) : member;
  if (overridden && (isPrimitiveOrBox(overridden) || overridden === REFERENCE)) return overridden;
  const returned = returnedExpressions(node).map((expression) => typer.typeOf(expression));
  if (returned.length === 0) return undefined;
  if (returned.length === 1 && bindingsOf(returned[0])) return returned[0];
  const common = unionOf(returned);
  if (!isPrimitiveOrBox(common)) return undefined;
  const checked = checkedReturnType(typer, node);
  return checked && typer.checker.getNonNullableType(checked) !== checked && !isNullable(common) ? undefined : common;
}

function checkedReturnType(typer: Typer, node: FunctionWithBody): ts.Type | undefined {
  return typer.checker.getSignatureFromDeclaration(node)?.getReturnType();
}

function isCoroutine(node: FunctionWithBody): boolean {
  return node.asteriskToken !== undefined || hasModifier(node, ts.ModifierFlags.Async);
}

/** The function type of the slot that a lambda, or a method of an object literal, flows into. */
export function expectedSignature(typer: Typer, node: ts.Node): ReturnType<typeof soleSignature> {
  let slot: JavaType | undefined;
  if (isFunctionLiteral(node)) slot = slotOf(typer, node);
  else if (ts.isMethodDeclaration(node) && ts.isObjectLiteralExpression(node.parent)) {
    slot = memberSlot(typer, node);
  }
  const expected = slot && soleSignature(slot);
  return expected?.signature.declaration === node ? undefined : expected;
}

/** JLS 15.27.3: what a lambda is passed for a parameter. */
export function contextualParameterType(typer: Typer, parameter: ts.ParameterDeclaration): JavaType | undefined {
  const expected = parameter.dotDotDotToken ? undefined : expectedSignature(typer, parameter.parent);
  if (!expected) return undefined;
  const { parameters } = parameter.parent;
  const index = parameters.indexOf(parameter) - (parameters[0].name.getText() === "this" ? 1 : 0);
  const type = index < 0 ? undefined : parameterType(typer, expected.signature, index, expected.bindings);
  if (type?.kind === "variable" && !type.boxes) return undefined;
  return type && parameter.initializer ? withoutNull(type) : type;
}

/** The slot for what a function returns or, with `yielded`, for what it yields. */
export function returnSlot(typer: Typer, node: FunctionWithBody, yielded = false): JavaType | undefined {
  const declared = typer.once(declaredResult, node, undefined);
  if (!declared) return undefined;
  if (node.asteriskToken) return typeArgumentsOf(typer, declared)[yielded ? 0 : 1];
  return isCoroutine(node) ? awaited(typer, declared) : declared;
}

function declaredResult(typer: Typer, node: FunctionWithBody): JavaType | undefined {
  if (node.type) return typer.annotatedType(node.type);
  const expected = expectedSignature(typer, node);
  if (expected) return typer.classify(expected.signature.getReturnType(), expected.bindings);
  if (ts.isGetAccessor(node) && ts.isObjectLiteralExpression(node.parent)) {
    return memberSlot(typer, node);
  }
  const own = ownReturnType(typer, node);
  if (own) return own;
  // Callers will believe the checker, so the values are converted to what it says.
  const checked = checkedReturnType(typer, node);
  return checked && typer.classify(checked);
}
