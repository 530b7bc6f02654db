// Where Java throws a NullPointerException and JavaScript, left alone, would not, or would throw it sooner.
import { isSource, isThrowable } from "../plan/classes";
import { memoize } from "../plan/collections";
import { valueCast } from "../plan/erasure";
import { isNonNull } from "../plan/nullness";
import type { Plan } from "../plan/plan";
import { allCode, walkCode } from "../plan/uses";
import { overriddenMethods } from "../plan/valueFlow";
import { binary } from "../print/build";
import type { Expression } from "../print/tree";
import type * as Java from "../syntax/tree";
import { enclosing, isExpression, isTypeNode, walk, withoutParentheses } from "../syntax/walk";
import { CHAR, isClass, isSubtype, type MethodSymbol, type Type, unboxed } from "../types/index";
import { needsInitializing } from "./classInitialization";
import { helper, runtime, type Scope } from "./scope";

/** The code of an expression, which throws if it is null. */
export function present(scope: Scope, node: Java.Expression, code: Expression): Expression {
  return isNonNull(scope.plan, node) ? code : helper(scope, "nonNull", code);
}

/** JLS 15.12.4: the receiver of a call, which if it is null throws only after the arguments are evaluated. */
export function lateFailing(scope: Scope, node: Java.Call | Java.MethodReference, code: Expression): Expression {
  if (node.kind !== "Call" || !node.target || node.args.every((arg) => isUnnoticed(scope, arg))) return code;
  return isNonNull(scope.plan, node.target) ? code : binary(code, "??", runtime(scope, "nullReceiver"));
}

/** Methods of the JRE that change nothing, and fail only on null. */
const QUIET_METHODS =
  /^(String\.(length|isEmpty|equals|trim|toCharArray)|StringBuilder\.(length|toString)|Math\.(abs|min|max)|Enum\.(name|ordinal)|Object\.getClass|Class\.get(Simple)?Name|(Collection|List|Set|Map)\.(size|isEmpty))$/;

/** Whether nobody can tell if it was evaluated before a NullPointerException: it changes nothing, and throws no other. */
function isUnnoticed(scope: Scope, root: Java.Expression, depth = 0): boolean {
  let isSo = true;
  walk(root, (node) => {
    if (!isSo || isTypeNode(node) || node.kind === "Lambda" || (isExpression(node) && node.constant !== undefined))
      return false;
    return (isSo = isExpression(node) && !valueCast(scope.plan, node) && isUnnoticedStep(scope, node, depth));
  });
  return isSo;
}

function isUnnoticedStep(scope: Scope, node: Java.Expression, depth: number): boolean {
  switch (node.kind) {
    case "Name":
    case "Select": {
      const { symbol } = node;
      return !(symbol?.kind === "field" && symbol.isStatic && needsInitializing(scope, symbol.owner));
    }
    case "Binary":
      if (node.operator === "+") return [node.left, node.right].every(({ type }) => hasPlainText(type));
      return !"/%".includes(node.operator) || Boolean(node.right.constant);
    case "Cast":
      return node.operand.type.kind === "primitive" || isSubtype(node.operand.type, node.type);
    case "Update": {
      // Without a `try`, the exception ends the variable's life.
      const operand = withoutParentheses(node.operand);
      return operand.kind === "Name" && operand.symbol?.kind === "local" && !enclosing(node, "Try");
    }
    case "NewArray":
      return node.lengths.every(({ constant }) => typeof constant === "number" && constant >= 0);
    case "Call":
      return node.invocation !== undefined && isUnnoticedMethod(scope, node.invocation.method, depth);
    default:
      return !["Index", "New", "Assignment", "SwitchExpression", "InstanceOf"].includes(node.kind);
  }
}

function hasPlainText(type: Type): boolean {
  return unboxed(type) !== undefined || isClass(type, "java.lang.String");
}

/** A getter, which may call one more. */
function isUnnoticedMethod(scope: Scope, method: MethodSymbol, depth: number): boolean {
  const { owner, name, declaration, isStatic } = method;
  if (!owner || overriddenMethods(scope.plan).has(method)) return false;
  if (!isSource(owner)) return QUIET_METHODS.test(`${owner.name}.${name}`);
  const [only] = declaration?.body?.statements ?? [];
  if (only?.kind !== "Return" || !only.value || depth > 1 || (isStatic && needsInitializing(scope, owner)))
    return false;
  return isUnnoticed(scope, only.value, depth + 1);
}

/**
 * JLS 15.12.2: whether a null for this parameter of the JRE's must be caught at the call. Java's overload rejects it,
 * but the runtime would take it for another's: a `char[]` for an `Object` to print.
 */
export function rejectsNull(method: MethodSymbol, at: number): boolean {
  const { owner, name, parameters } = method;
  const type = parameters[at];
  if (isSource(owner) || at !== parameters.length - 1) return false;
  return type.kind === "array" && type.element === CHAR && /^(print|println|append|insert|valueOf)$/.test(name);
}

const callsInitCause = memoize((plan: Plan): boolean => {
  let isSo = false;
  for (const code of allCode(plan))
    walkCode(code, (node) => void (isSo ||= "invocation" in node && node.invocation?.method.name === "initCause"));
  return isSo;
});

/** Whether this is `Throwable(Throwable)` or its like, in a program that can tell a null cause from a null message. */
export function takesCauseOnly({ plan }: Scope, { owner, isConstructor, parameters }: MethodSymbol): boolean {
  if (!isConstructor || isSource(owner) || parameters.length !== 1 || !isClass(parameters[0], "java.lang.Throwable"))
    return false;
  const takesBoth = owner.constructors.some(
    (one) => one.parameters.length === 2 && one.parameters[1] === parameters[0],
  );
  return takesBoth && isThrowable(owner) && callsInitCause(plan);
}
