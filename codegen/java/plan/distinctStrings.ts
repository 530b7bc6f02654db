// JLS 15.9.4, 15.21.3: a native string has no identity, but one from `new String` may serve as a sentinel. Such a string
// is followed through variables, parameters and results, so that it can be an object there, and a native string elsewhere.
import type { Binary, Expression, New, Node } from "../syntax/tree";
import { enclosing, walk } from "../syntax/walk";
import { erasure, functionalMethod, isClass, isSubtype } from "../types/index";
import { type MethodSymbol, overriddenBy, STRING } from "../types/index";
import { isSource } from "./classes";
import { memoize } from "./collections";
import type { Plan } from "./plan";
import { allCode, walkCode } from "./uses";
import { type Holder, mentionsOf } from "./valueFlow";

export interface DistinctStrings {
  /** The creations whose identity is used, each with the place at which it could not be followed, if there is one. */
  readonly creations: Map<Node, Node | undefined>;
  /** The expressions that may give one where only its text is wanted. */
  readonly unwrapped: Set<Node>;
  readonly comparisons: Set<Node>;
}

export const distinctStrings = memoize((plan: Plan): DistinctStrings => {
  const found: DistinctStrings = { creations: new Map(), unwrapped: new Set(), comparisons: new Set() };
  const creations: New[] = [];
  // Whether a string can be told from an equal one after it has been through a collection.
  let comparesAny = false;
  for (const code of allCode(plan)) {
    walkCode(code, (node) => {
      if (node.kind === "New" && node.invocation && isString(node)) creations.push(node);
      comparesAny ||= node.kind === "Binary" && comparesStrings(node) && !isShortcut(node);
      comparesAny ||= "invocation" in node && node.invocation?.method.owner?.binaryName === "java.util.IdentityHashMap";
    });
  }
  for (const creation of creations) {
    // Copying a string has no other purpose. One that is decoded goes everywhere, and is mostly wanted for its text.
    const isCopy = creation.args.every(isString);
    const near = follow(plan, creation, 1);
    const { comparisons, reads, lost } = follow(plan, creation, Infinity);
    const isCompared = lost && !isCopy ? false : !comparisons.every(isShortcut) || (lost !== undefined && comparesAny);
    if (near.comparisons.length === 0 && !isCompared) continue;
    found.creations.set(creation, lost);
    for (const node of lost ? [] : reads) found.unwrapped.add(node);
    for (const node of comparisons) found.comparisons.add(node);
  }
  return found;
});

function comparesStrings({ operator, left, right, constant }: Binary): boolean {
  return (operator === "==" || operator === "!=") && constant === undefined && [left, right].every(isString);
}

function isString({ type }: Expression): boolean {
  return isClass(type, "java.lang.String");
}

/** Whether `==` only saves a call of `equals`. */
function isShortcut(comparison: Binary): boolean {
  let isSo = false;
  walk(enclosing(comparison, "MethodDeclaration") ?? comparison, (node) => {
    isSo ||= (node.kind === "Call" || node.kind === "MethodDeclaration") && node.name === "equals";
  });
  return isSo;
}

type Step = "compared" | "read" | "dropped" | "lost" | readonly (Expression | Holder)[];

/** @param reach How many variables or methods deep to go. */
function follow(plan: Plan, creation: New, reach: number): { comparisons: Binary[]; reads: Node[]; lost?: Node } {
  const flow: ReturnType<typeof follow> = { comparisons: [], reads: [] };
  const reached = new Map<Expression | Holder, number>([[creation, 0]]);
  for (const [item, depth] of reached) {
    const isHolder = item.kind === "local" || item.kind === "field" || item.kind === "method";
    if (isHolder && depth >= reach) continue;
    const step = isHolder ? mentionsOf(plan, item) : stepFrom(plan, item);
    if (typeof step !== "string") {
      for (const next of step) if (!reached.has(next)) reached.set(next, depth + Number(isHolder));
    } else if (step === "compared") flow.comparisons.push((item as Expression).parent as Binary);
    else if (step === "read") flow.reads.push(item as Expression);
    else if (step === "lost") flow.lost ??= item as Expression;
  }
  return flow;
}

/** What happens to the value of an expression. */
function stepFrom(plan: Plan, node: Expression): Step {
  const { parent } = node;
  if (node.kind === "MethodReference") return "lost";
  if (!node.type || !isSubtype(STRING, erasure(node.type))) return "dropped";
  switch (parent.kind) {
    case "ExpressionStatement":
      return "dropped";
    case "Parenthesized":
    case "Conditional":
      return [parent];
    case "Cast": {
      const isToInterface = isSubtype(STRING, erasure(parent.type)) && !isString(parent);
      return isToInterface && !isSubtype(erasure(node.type), erasure(parent.type)) ? "lost" : [parent];
    }
    case "Yield":
      return [parent.jumpTarget!];
    case "Variable":
      return [parent.symbol];
    case "Assignment": {
      const { target, operator } = parent;
      if (node === target) return "dropped";
      if (operator !== "=") return "read";
      return "symbol" in target ? [target.symbol as Holder, parent] : "lost";
    }
    case "Return": {
      if (parent.jumpTarget?.kind !== "MethodDeclaration") return "lost";
      const methods = [parent.jumpTarget.symbol, ...overriddenBy(parent.jumpTarget.symbol)];
      return methods.every(({ owner }) => isSource(owner)) ? methods : "lost";
    }
    case "Binary": {
      const other = node === parent.left ? parent.right : parent.left;
      if (parent.operator === "+") return "read";
      return other.type && isSubtype(STRING, erasure(other.type)) ? "compared" : "dropped";
    }
    case "InstanceOf":
      return parent.test.kind === "TypePattern" ? "lost" : "read";
    case "Switch":
    case "SwitchExpression":
    case "Synchronized":
    case "MethodReference":
      return "read";
    default:
      return "args" in parent && parent.invocation
        ? passedTo(plan, parent.invocation.method, parent.args.indexOf(node))
        : "lost";
  }
}

/** The JRE's classes and methods that keep no argument. */
const READERS =
  /^(String|StringBuilder|StringBuffer|PrintStream|PrintWriter|Writer|Integer|Long|Double)\.|\.(equals|contains|containsKey|get)$/;

/** @param at Less than 0 for the receiver. */
function passedTo(plan: Plan, method: MethodSymbol, at: number): Step {
  const { owner, name, parameters, isVarargs } = method;
  if (at < 0 || (!isSource(owner) && READERS.test(`${owner.name}.${name}`))) return "read";
  const isCollected = isVarargs && at >= parameters.length - 1;
  const isOfLambda = method.isAbstract && plan.descendantsOf(owner).some((one) => functionalMethod(one));
  if (!isSource(owner) || isCollected || isOfLambda || (method.isConstructor && owner.classKind === "record"))
    return "lost";
  const overriders = plan
    .descendantsOf(owner)
    .flatMap(({ methods }) => methods.filter((one) => overriddenBy(one).includes(method)));
  return [method, ...overriders].flatMap(({ parameterSymbols }) => parameterSymbols[at] ?? []);
}
