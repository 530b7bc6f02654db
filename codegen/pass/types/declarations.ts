import { SyntaxKind, ts } from "ts-morph";
import { isFunctionLiteral, propertyNameText, unwrap } from "../syntax/nodes";
import { unionOf } from "./classify";
import { contextualParameterType, ownReturnType } from "./functions";
import { ANY, isHostNumeric, isPrimitiveOrBox, withoutNull, type Bindings, type JavaType } from "./javaType";
import { signedLiteral } from "./literals";
import { typeOfMember } from "./members";
import { overriddenType } from "./overriding";
import { awaited, bindingsOf, iteratedBy } from "./structure";
import type { Typer } from "./typer";

export type Variable = ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration | ts.BindingElement;

export function isVariable(node: ts.Node): node is Variable {
  const { kind } = node;
  return (
    kind === SyntaxKind.VariableDeclaration ||
    kind === SyntaxKind.Parameter ||
    kind === SyntaxKind.PropertyDeclaration ||
    kind === SyntaxKind.BindingElement
  );
}

/** The type of a variable, field or function. `bindings` come from the receiver of a member. */
export function typeOfSymbol(typer: Typer, symbol: ts.Symbol, bindings?: Bindings): JavaType {
  return bindings ? computeTypeOfSymbol(typer, symbol, bindings) : typer.once(computeTypeOfSymbol, symbol, ANY);
}

function computeTypeOfSymbol(typer: Typer, symbol: ts.Symbol, bindings?: Bindings): JavaType {
  const declaration = symbol.valueDeclaration;
  let own: JavaType | undefined;
  if (declaration && isVariable(declaration)) own = ownType(typer, declaration);
  else if (declaration && ts.isGetAccessor(declaration)) own = ownReturnType(typer, declaration);
  return own ?? typer.classify(typer.checker.getTypeOfSymbol(symbol), bindings);
}

/** The type of a declared name or pattern: the slot for its initialiser. */
export function typeOfVariable(typer: Typer, variable: Variable): JavaType {
  if ("type" in variable && variable.type) return typer.annotatedType(variable.type);
  return ownType(typer, variable) ?? typer.checkedType(variable);
}

/** The type that Java's rules give a variable, where the checker's would lose or mistake it. */
export function ownType(typer: Typer, variable: Variable): JavaType | undefined {
  return typer.once(inferType, variable, undefined);
}

function inferType(typer: Typer, variable: Variable): JavaType | undefined {
  const loop = ts.isVariableDeclaration(variable) ? variable.parent.parent : undefined;
  const isLoopVariable = loop !== undefined && ts.isForOfStatement(loop) && loop.initializer === variable.parent;
  if ("type" in variable && variable.type) return isLoopVariable ? typer.annotatedType(variable.type) : undefined;
  if (!typer.dialectOf(variable).javaRules) return undefined;
  if (isLoopVariable) return loopElementType(typer, loop);
  if (ts.isBindingElement(variable)) return destructuredType(typer, variable);
  if (ts.isParameter(variable)) {
    const contextual = contextualParameterType(typer, variable);
    // Java has no default arguments, so a bare number there says nothing of a Java type.
    if (contextual || !variable.initializer || signedLiteral(variable.initializer)) return contextual;
  }
  if (!variable.initializer) return undefined;
  const overridden = ts.isPropertyDeclaration(variable) && overriddenType(typer, variable);
  if (overridden && (isPrimitiveOrBox(overridden) || isHostNumeric(overridden))) return overridden;
  const initializer = unwrap(variable.initializer);
  if (
    isFunctionLiteral(initializer) ||
    ts.isObjectLiteralExpression(initializer) ||
    ts.isArrayLiteralExpression(initializer)
  ) {
    return undefined;
  }
  const type = typer.typeOf(variable.initializer);
  const isField = !ts.isVariableDeclaration(variable);
  return type.kind === "null" || (isField && !isPrimitiveOrBox(type) && type.kind !== "host" && !bindingsOf(type))
    ? undefined
    : type;
}

/** What a `for…of` loop takes from its operand, before any conversion to its variable. */
export function loopElementType(typer: Typer, loop: ts.ForOfStatement): JavaType | undefined {
  const operand = unwrap(loop.expression);
  if (
    ts.isArrayLiteralExpression(operand) &&
    operand.elements.length > 0 &&
    !operand.elements.some(ts.isSpreadElement)
  ) {
    const common = unionOf(operand.elements.map((element) => typer.typeOf(element)));
    if (isPrimitiveOrBox(common)) return common;
  }
  const element = iteratedBy(typer, typer.typeOf(operand));
  return element && loop.awaitModifier ? awaited(typer, element) : element;
}

function destructuredType(typer: Typer, element: ts.BindingElement): JavaType | undefined {
  if (element.dotDotDotToken) return undefined;
  const pattern = element.parent;
  const source = typeOfVariable(typer, pattern.parent);
  const type = ts.isArrayBindingPattern(pattern)
    ? iteratedBy(typer, source, pattern.elements.indexOf(element))
    : typeOfMember(typer, source, propertyNameText(element.propertyName ?? element.name));
  return type && element.initializer ? withoutNull(type) : type;
}
