// JLS 14.
import type { Expression, For, ForEach, If, Loop, Node, Return, Statement, Try } from "../../syntax/tree";
import { canCompleteNormally, hasBreak, jumpTargetOf } from "../checks/completion";
import { resolveType, variableType } from "../names/resolveType";
import type { Scope } from "../names/scope";
import { SourceClass } from "../names/sourceClass";
import { invalid, mismatch, wrongType } from "../problems";
import { Bounds } from "../inference/bounds";
import { capture, upwardProjection } from "../relations/capture";
import { isCompatible } from "../relations/conversions";
import { asSuper } from "../relations/supertypes";
import { ERROR, isReference, type Type, typeText, VOID } from "../types";
import { lang, OBJECT, THROWABLE } from "../wellKnown";
import { typeAnnotations } from "./annotations";
import { searchedType } from "./calls";
import { attributeClass } from "./classes";
import { prepare, settle, typeAssigned, typeCondition, typeValue } from "./expressions";
import { addResult } from "./lambdaBodies";
import { declareLocal, typeLocal } from "./locals";
import { bindingsOf, withBindings } from "./patterns";
import { typeSwitch } from "./switches";

export function typeStatements(statements: readonly Statement[], scope: Scope): void {
  for (const statement of statements) scope = typeStatement(statement, scope);
}

/** Gives the scope after it. */
export function typeStatement(node: Statement, scope: Scope): Scope {
  switch (node.kind) {
    case "VariableDeclaration":
      typeAnnotations(node, scope);
      return node.variables.reduce((inner, variable) => typeLocal(variable, node.typeNode, "variable", inner), scope);
    case "ClassDeclaration":
      attributeClass(new SourceClass(node, scope));
      return scope.with(node.symbol);
    case "If":
      return typeIf(node, scope);
    case "While":
      typeCondition(node.condition, scope);
      typeStatement(node.body, withBindings(scope, node.condition, true));
      return afterLoop(node, node.condition, scope);
    case "Do":
      typeStatement(node.body, scope);
      typeCondition(node.condition, scope);
      return afterLoop(node, node.condition, scope);
    case "For":
      return typeFor(node, scope);
    case "Labeled":
      return typeStatement(node.body, scope);
    case "Block":
      typeStatements(node.statements, scope);
      break;
    case "ExpressionStatement":
      settle(prepare(node.expression, scope));
      break;
    case "ForEach":
      typeForEach(node, scope);
      break;
    case "Switch":
      typeSwitch(node, scope);
      break;
    case "Break":
    case "Continue":
      if (!(node.jumpTarget = jumpTargetOf(node) as Loop | undefined)) {
        invalid(
          node,
          node.label
            ? `no statement around this has the label \`${node.label}\``
            : `this \`${node.kind.toLowerCase()}\` has nothing to leave`,
        );
      }
      break;
    case "Yield":
      node.jumpTarget = jumpTargetOf(node);
      if (node.jumpTarget) addResult(node.jumpTarget, prepare(node.value, scope));
      else typeAssigned(node.value, invalid(node, "`yield` belongs in a switch expression"), scope);
      break;
    case "Return":
      typeReturn(node, scope);
      break;
    case "Throw":
      expectSubtype(node.value, typeValue(node.value, scope), THROWABLE);
      break;
    case "Try":
      typeTry(node, scope);
      break;
    case "Synchronized":
      if (!isReference(typeValue(node.lock, scope))) invalid(node.lock, "only an object can be locked");
      typeStatement(node.body, scope);
      break;
    case "Assert":
      typeCondition(node.condition, scope);
      if (node.message) typeValue(node.message, scope);
      break;
    case "Empty":
  }
  return scope;
}

function expectSubtype(node: Node, type: Type, expected: Type): void {
  if (!isCompatible(type, expected, "strict", new Bounds())) mismatch(node, type, expected);
}

/** JLS 6.3.2.2. */
function typeIf({ condition, whenTrue, whenFalse }: If, scope: Scope): Scope {
  typeCondition(condition, scope);
  const [ifTrue, ifFalse] = [withBindings(scope, condition, true), withBindings(scope, condition, false)];
  typeStatement(whenTrue, ifTrue);
  if (whenFalse) typeStatement(whenFalse, ifFalse);
  if (ifTrue === ifFalse) return scope;
  const [trueGoesOn, falseGoesOn] = [canCompleteNormally(whenTrue), !whenFalse || canCompleteNormally(whenFalse)];
  return trueGoesOn === falseGoesOn ? scope : trueGoesOn ? ifTrue : ifFalse;
}

function afterLoop(loop: Loop, condition: Expression | undefined, scope: Scope): Scope {
  const bindings = condition ? bindingsOf(condition, false) : [];
  return bindings.length === 0 || hasBreak(loop) ? scope : scope.withAll(bindings);
}

function typeFor(node: For, outer: Scope): Scope {
  const scope = node.initializers.reduce((inner: Scope, statement) => typeStatement(statement, inner), outer);
  if (node.condition) typeCondition(node.condition, scope);
  typeStatements([node.body], withBindings(scope, node.condition, true));
  typeStatements(node.updates, withBindings(scope, node.condition, true));
  return afterLoop(node, node.condition, outer);
}

/** JLS 14.14.2. */
function typeForEach(node: ForEach, scope: Scope): void {
  const { variable, iterable } = node;
  const type = searchedType(typeValue(iterable, scope));
  const supertype = asSuper(type, lang("Iterable").symbol);
  if (type.kind === "array") node.elementType = type.element;
  else if (supertype) node.elementType = supertype.args[0] ?? OBJECT;
  else node.elementType = wrongType(iterable, [type], `${typeText(type)} is neither an array nor an Iterable`);
  const typeNode = variable.typeNode!;
  const declared =
    typeNode.kind === "VarType" ? upwardProjection(node.elementType) : variableType(typeNode, variable, scope);
  if (!isCompatible(capture(node.elementType), declared, "assignment", new Bounds()))
    mismatch(variable, node.elementType, declared);
  typeStatement(node.body, scope.with(declareLocal(variable, "variable", declared, scope)));
}

function typeReturn(node: Return, scope: Scope): void {
  const { value } = node;
  const target = (node.jumpTarget = jumpTargetOf(node));
  if (target?.kind === "Lambda") return value && addResult(target, prepare(value, scope));
  const result = target?.symbol.result ?? invalid(node, "`return` cannot leave an initialiser or a switch expression");
  if (value) typeAssigned(value, result === VOID ? invalid(node, "this method returns no value") : result, scope);
  else if (result !== VOID && result !== ERROR) invalid(node, "the method must return a value");
}

function typeTry({ resources, body, catches, finalizer }: Try, outer: Scope): void {
  let scope = outer;
  for (const resource of resources) {
    if (resource.kind === "Variable") scope = typeLocal(resource, resource.typeNode!, "resource", scope);
    expectSubtype(
      resource,
      resource.kind === "Variable" ? resource.symbol.type : typeValue(resource, scope),
      lang("AutoCloseable"),
    );
  }
  typeStatement(body, scope);
  for (const { parameter, body: handler } of catches) {
    const type = resolveType(parameter.typeNode!, outer);
    expectSubtype(parameter, type, THROWABLE);
    typeStatement(handler, outer.with(declareLocal(parameter, "exception", type, outer)));
  }
  if (finalizer) typeStatement(finalizer, outer);
}
