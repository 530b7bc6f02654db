// Which code can run which.
import type { Node } from "../syntax/tree";
import { walk } from "../syntax/walk";
import { type ClassSymbol, type FieldSymbol, implementationOf, type MethodSymbol } from "../types/index";
import { activeInitializers, type Code, isSource, nodeOf } from "./classes";
import { memoize, memoizePair } from "./collections";
import { initializedBefore } from "./layout";
import type { Plan } from "./plan";
import { walkCode } from "./uses";

/** A class stands for its initialisation (JLS 12.4.2). */
export type Runnable = Code | ClassSymbol;

export interface Step<Target = Runnable> {
  readonly target: Target;
  /** Whether the code cannot end normally without taking it. */
  readonly isCertain: boolean;
}

export interface Steps {
  readonly calls: Step[];
  /** The fields that it reads or writes. */
  readonly fields: Step<FieldSymbol>[];
}

export const stepsFrom = memoizePair((plan: Plan, from: Runnable): Steps => {
  const steps: Steps = { calls: impliedBy(from).map((target) => ({ target, isCertain: true })), fields: [] };
  if (from.kind === "class") return steps;
  walkCode(from, (node) => {
    if ((node.kind === "Name" || node.kind === "Select") && node.symbol?.kind === "field" && node.symbol.declaration) {
      const [field, isCertain] = [node.symbol, alwaysRuns(node, from)];
      steps.fields.push({ target: field, isCertain });
      if (field.isStatic && field.constant === undefined) steps.calls.push({ target: field.owner, isCertain });
    }
    const method = "invocation" in node ? node.invocation?.method : undefined;
    if (!method?.owner) return;
    for (const { maker } of ("namedClasses" in node && node.namedClasses) || [])
      if (maker) steps.calls.push({ target: maker, isCertain: false });
    const isFixed = method.isStatic || method.isConstructor || ("target" in node && node.target?.kind === "Super");
    const callees = isFixed ? [method] : implementationsOf(plan, method);
    const isCertain = callees.length === 1 && node.kind !== "MethodReference" && alwaysRuns(node, from);
    const body = (node.kind === "New" || node.kind === "EnumConstant") && node.body?.symbol;
    const ofBody = body ? [body, ...activeInitializers(body, false)] : [];
    for (const target of [...callees.filter(({ owner }) => isSource(owner)), ...ofBody])
      steps.calls.push({ target, isCertain });
  });
  return steps;
});

/** JLS 12.4.2, 12.5: what runs though the code does not name it. */
function impliedBy(from: Runnable): Runnable[] {
  if (from.kind === "class") return [...initializedBefore(from), ...activeInitializers(from, true)];
  if (from.kind !== "method") return [];
  if (!from.isConstructor) return from.isStatic ? [from.owner] : [];
  const parent = from.implicitSuper?.invocation.method;
  return [from.owner, ...activeInitializers(from.owner, false), ...(parent && isSource(parent.owner) ? [parent] : [])];
}

/** The methods that a call may run. Overrides of the JRE's are left out, or each `toString` would lead to all. */
const implementationsOf = memoizePair((plan: Plan, method: MethodSymbol): MethodSymbol[] => {
  if (method.isPrivate || !isSource(method.owner)) return [method];
  return [...new Set([method, ...plan.descendantsOf(method.owner).map((one) => implementationOf(method, one))])];
});

/** Whether no condition, loop, lambda or earlier `return` can keep the node from running. */
export function alwaysRuns(start: Node, code: Code): boolean {
  const root = nodeOf(code);
  if (!root) return true;
  for (let node = start; node !== root; node = node.parent) if (!runsWithParent(node)) return false;
  return start.start < endOfFirstReturn(root);
}

function runsWithParent(node: Node): boolean {
  const { parent } = node;
  switch (parent.kind) {
    case "If":
    case "While":
    case "Conditional":
      return node === parent.condition;
    case "For":
      return node === parent.condition || parent.initializers.some((one) => one === node);
    case "ForEach":
      return node === parent.iterable;
    case "Switch":
    case "SwitchExpression":
      return node === parent.selector;
    case "Binary":
      return node === parent.left || (parent.operator !== "&&" && parent.operator !== "||");
    default:
      return !["Lambda", "Catch", "Do", "Labeled", "Assert"].includes(parent.kind);
  }
}

const endOfFirstReturn = memoize((root: Node): number => {
  let end = Infinity;
  walk(root, (node) => {
    if (node.kind === "Return") end = Math.min(end, node.end);
    return node.kind !== "Lambda" && node.kind !== "ClassDeclaration";
  });
  return end;
});

/** The member that a node is a part of. Undefined for the head of a class. */
export function codeAround(start: Node): Code | undefined {
  for (let node = start; node.parent && node.kind !== "ClassDeclaration"; node = node.parent) {
    if (node.kind === "Initializer") return node;
    if (node.kind === "MethodDeclaration" || node.kind === "EnumConstant") return node.symbol;
    if (node.kind === "Variable" && node.symbol?.kind === "field") return node.symbol;
  }
  return undefined;
}
