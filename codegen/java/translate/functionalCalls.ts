// JLS 15.12.4.4 for a receiver that may be a function, which has no methods.
import { isSource } from "../plan/classes";
import { formOf, isFunctionType, isOffered } from "../plan/functions";
import { isMistakable } from "../plan/interfaces";
import { as, binary, call, invoke, prefix, text } from "../print/build";
import type { Expression } from "../print/tree";
import type * as Java from "../syntax/tree";
import { enclosing, walk } from "../syntax/walk";
import { type ClassSymbol, type ClassType, type Type } from "../types/index";
import type { CallSite } from "./calls";
import { lateFailing } from "./nulls";
import { runtime, type Scope, type Value } from "./scope";
import { functionForm } from "./shownTypes";
import { classValue, functionalName, heritageText, written } from "./types";

/** A call of the interface's one abstract method. */
export function functionalCall(
  scope: Scope,
  site: CallSite,
  object: Value,
  given: Expression[],
  result: string,
): Expression {
  const { plan } = scope;
  const { symbol } = object.type as ClassType;
  const form = formOf(plan, symbol);
  // A function type of the runtime declares a callback as a function, so that hand-written lambdas can call it.
  const mayBeObject = (type: Type): boolean =>
    !isSource(symbol) &&
    type.kind === "class" &&
    isFunctionType(plan, type.symbol) &&
    formOf(plan, type.symbol) !== "function";
  const args = given.map((arg, at) => (mayBeObject(site.invocation.method.parameters[at]) ? as(arg, "never") : arg));
  if (form === "function" && !isOffered(plan, symbol)) return call(object.code, args);
  const name = functionalName(scope, symbol);
  const orFailing = (): Expression => lateFailing(scope, site.node, object.code);
  if (form === "function" || object.code.kind === "as" || !canRepeat(site)) {
    const typeArguments = [written(scope, functionForm(object.type))];
    return call(call(runtime(scope, "callable"), [orFailing(), text(name)], typeArguments), args);
  }
  // In place, V8 learns which objects this call meets. In `callable`, which all calls share, it cannot.
  const choice: Expression = {
    kind: "conditional",
    test: binary(prefix("typeof ", object.code), "===", text("function")),
    whenTrue: call(object.code, args),
    whenFalse: invoke(orFailing(), name, ...args.map((arg) => ({ ...arg, lead: undefined }))),
  };
  return site.node.parent.kind === "ExpressionStatement" ? choice : as(choice, result);
}

/** Whether the call is short, and on a variable that TypeScript has not narrowed to one of its two forms. */
function canRepeat({ node, receiver: { node: target } }: CallSite): boolean {
  const isOwnField = target?.kind === "Select" && target.target.kind === "This";
  const variable = target?.kind === "Name" || isOwnField ? (target as Java.Name).symbol : undefined;
  if (node.kind !== "Call" || !(variable?.kind === "local" || (variable?.kind === "field" && !variable.isStatic)))
    return false;
  if (variable.kind === "local" && variable.declaration.initializer) return false;
  let isPlain = node.end - node.start < 60 && enclosing(node, "MethodDeclaration") !== undefined;
  for (const arg of node.args)
    walk(
      arg,
      (part) =>
        void (isPlain &&= part.kind !== "Lambda" && !("invocation" in part && part.invocation?.method.isAbstract)),
    );
  if (!isPlain) return false;
  walk(enclosing(node, "MethodDeclaration")!, (part) => {
    if ((part.kind !== "Name" && part.kind !== "Select") || part.symbol !== variable) return;
    const { parent } = part;
    const isNullTest =
      parent.kind === "Binary" && [parent.left, parent.right].some(({ type }) => type?.kind === "null");
    isPlain &&= parent.kind === "Call" || parent.kind === "New" || isNullTest;
  });
  return isPlain && !(variable.kind === "local" && variable.role === "binding");
}

/** What a default or private method of the sources' interface `owner` is called on. */
export function withMethods(scope: Scope, object: Value, owner: ClassSymbol, at: Java.Node): Expression {
  const args = [object.code, classValue(scope, owner, at)];
  return call(runtime(scope, "methodsOf"), args, [heritageText(scope, object.type as ClassType)]);
}

/** A function that the runtime gives says nothing of its interface, and would pass for an instance of any. */
export function taggedByJre(scope: Scope, code: Expression, type: Type, at: Java.Node): Expression {
  const { plan } = scope;
  const needsTag = type.kind === "class" && isFunctionType(plan, type.symbol) && isMistakable(plan, [type.symbol]);
  return needsTag ? invoke(classValue(scope, type.symbol, at), "tag", code) : code;
}
