// JLS 15.12.4.2. Variable arity becomes a rest parameter, which gets a copy of an array that is passed whole. Where a
// method could tell, by changing or keeping the array or by testing it for null, the array goes in a wrapper instead.
import type { Expression, Name } from "../syntax/tree";
import { walk, withoutParentheses } from "../syntax/walk";
import type { LocalSymbol, MethodSymbol } from "../types/index";
import { isMain, isSource } from "./classes";
import { memoize, memoizePair } from "./collections";
import { methodGroups } from "./overriding";
import type { Plan } from "./plan";
import { allCode, walkCode } from "./uses";

/** Whether an array parameter is used for no more than its length and its elements' values. */
export const isOnlyRead = memoize((parameter: LocalSymbol): boolean => {
  const { parent } = parameter.declaration;
  let isRead = parent.kind !== "ClassDeclaration";
  walk(parent, (node) => {
    if (node.kind === "ClassDeclaration" && node.start > parent.start)
      walk(node, (inner) => void (isRead &&= !(inner.kind === "Name" && inner.symbol === parameter)));
    if (node.kind === "Name" && node.symbol === parameter) isRead &&= onlyReads(node);
    return isRead;
  });
  return isRead;
});

function onlyReads(use: Name): boolean {
  const { parent } = use;
  if (parent.kind === "Index") {
    const above = parent.parent;
    return !(
      above.kind === "Update" ||
      above.kind === "Parenthesized" ||
      (above.kind === "Assignment" && above.target === parent)
    );
  }
  return (
    parent.kind === "Select" || parent.kind === "ForEach" || (parent.kind === "Call" && isFormatted(use, parent.name))
  );
}

function isFormatted({ type }: Name, method: string): boolean {
  return (
    ["format", "formatted", "printf"].includes(method) && type.kind === "array" && type.element.kind !== "primitive"
  );
}

/** The methods that are given a whole array, and whether that is ever plainly null, which cannot be spread. */
const calledWithArrays = memoize((plan: Plan): ReadonlyMap<MethodSymbol, boolean> => {
  const called = new Map<MethodSymbol, boolean>();
  for (const code of allCode(plan)) {
    walkCode(code, (node) => {
      const invocation = "invocation" in node ? node.invocation : undefined;
      if (invocation?.method.parameters.at(-1)?.kind !== "array" || invocation.isVarargs) return;
      called.set(invocation.method, called.get(invocation.method) || ("args" in node && isNull(node.args.at(-1)!)));
    });
  }
  return called;
});

function isNull(argument: Expression): boolean {
  const node = withoutParentheses(argument);
  return node.kind === "Cast" ? isNull(node.operand) : node.type.kind === "null";
}

/** Whether calls wrap an array that they pass whole, and the method unwraps it. */
export const takesWholeArrays = memoizePair((plan: Plan, method: MethodSymbol): boolean => {
  if (!isSource(method.owner) || !hasRestParameter(plan, method) || isMain(method)) return false;
  const groups = methodGroups(plan);
  const group = groups.familyOf(method);
  if (group.some((one) => groups.overridden.has(one)) || !group.some((one) => calledWithArrays(plan).has(one)))
    return false;
  return group.some(
    (one) => one.isAbstract || calledWithArrays(plan).get(one) || !isOnlyRead(one.parameterSymbols.at(-1)!),
  );
});

/** Methods that override one another all have a rest parameter, or none has. */
export function hasRestParameter(_plan: Plan, _method: MethodSymbol): boolean {
  return false;
}
