// JLS 14.30, 15.20.2 and 6.3.1.
import type { Expression, InstanceOf, Pattern, RecordPattern } from "../../syntax/tree";
import { isPattern } from "../../syntax/walk";
import { Bounds } from "../inference/bounds";
import { resolveType, variableType } from "../names/resolveType";
import type { Scope } from "../names/scope";
import { invalid, mismatch, wrongType } from "../problems";
import { capture, upwardProjection } from "../relations/capture";
import { isCastable } from "../relations/conversions";
import { fieldTypeIn } from "../relations/signatures";
import { erasure, isRaw, upperBound } from "../relations/substitution";
import { isSameType, isSubtype } from "../relations/subtyping";
import { asSuper } from "../relations/supertypes";
import type { LocalSymbol } from "../symbols";
import { BOOLEAN, type ClassType, classType, isReference, type Type, typeText, UNBOUNDED } from "../types";
import { typeValue } from "./expressions";
import { declareLocal } from "./locals";

const NO_BINDINGS: readonly LocalSymbol[] = [];

export function variablesOf(pattern: Pattern): readonly LocalSymbol[] {
  return pattern.kind === "RecordPattern"
    ? pattern.components.flatMap(variablesOf)
    : [pattern.variable.symbol as LocalSymbol];
}

/** JLS 6.3.1: the pattern variables that a condition introduces when it is true, or when it is false. */
export function bindingsOf(condition: Expression, when: boolean): readonly LocalSymbol[] {
  switch (condition.kind) {
    case "Parenthesized":
      return bindingsOf(condition.expression, when);
    case "Unary":
      return condition.operator === "!" ? bindingsOf(condition.operand, !when) : NO_BINDINGS;
    case "Binary":
      if (condition.operator !== (when ? "&&" : "||")) return NO_BINDINGS;
      return [...bindingsOf(condition.left, when), ...bindingsOf(condition.right, when)];
    case "InstanceOf":
      return when && isPattern(condition.test) ? variablesOf(condition.test) : NO_BINDINGS;
    default:
      return NO_BINDINGS;
  }
}

export function withBindings(scope: Scope, condition: Expression | undefined, when: boolean): Scope {
  return condition ? scope.withAll(bindingsOf(condition, when)) : scope;
}

export function typeInstanceOf(node: InstanceOf, scope: Scope): Type {
  const { operand, test } = node;
  const type = typeValue(operand, scope);
  if (isPattern(test)) typePattern(test, type, scope);
  else if (!isCastable(type, resolveType(test, scope))) mismatch(node, type, test.type);
  if (!isReference(type) || !isReference(test.type)) invalid(node, "`instanceof` takes reference types");
  return BOOLEAN;
}

export function typePattern(node: Pattern, matched: Type, scope: Scope): void {
  if (node.kind === "RecordPattern") typeRecordPattern(node, matched, scope);
  else {
    const { variable } = node;
    const { typeNode } = variable;
    node.type =
      typeNode && typeNode.kind !== "VarType" ? variableType(typeNode, variable, scope) : upwardProjection(matched);
    declareLocal(variable, "binding", node.type, scope);
  }
  node.isUnconditional = isSubtype(erasure(matched), erasure(node.type));
  const applies =
    isReference(matched) && isReference(node.type) ? isCastable(matched, node.type) : matched === node.type;
  if (!applies) mismatch(node, matched, node.type);
}

function typeRecordPattern(node: RecordPattern, matched: Type, outer: Scope): void {
  const written = resolveType(node.typeNode, outer);
  const type = (node.type = written.kind === "class" && isRaw(written) ? inferArguments(written, matched) : written);
  const isRecord = type.kind === "class" && type.symbol.classKind === "record";
  const fields = isRecord ? type.symbol.fields.filter(({ isStatic }) => !isStatic) : [];
  const isValid = isRecord && fields.length === node.components.length;
  const error = isValid
    ? undefined
    : wrongType(node, [type], `${typeText(type)} is not a record of ${node.components.length} components`);
  const site = capture(type);
  let scope = outer;
  node.components.forEach((component, index) => {
    typePattern(component, error ?? upwardProjection(fieldTypeIn(site, fields[index])), scope);
    scope = scope.withAll(variablesOf(component));
  });
}

/** JLS 18.5.5: a generic record's arguments follow from the type that is matched. */
export function inferArguments({ symbol }: ClassType, matched: Type): Type {
  const bounds = new Bounds();
  const variables = bounds.declare(
    symbol.typeParameters,
    symbol.typeParameters.map(({ upper }) => upper),
  );
  const known = capture(upperBound(matched));
  const shared = known.kind === "class" ? asSuper(classType(symbol, variables), known.symbol) : undefined;
  if (known.kind === "class") known.args.forEach((arg, index) => isSameType(shared?.args[index] ?? arg, arg, bounds));
  return upwardProjection(
    classType(
      symbol,
      variables.map((variable) => bounds.of(variable).equal[0] ?? UNBOUNDED),
    ),
  );
}
