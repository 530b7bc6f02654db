// Which new arrays of numbers never reach code that was not converted with them. Only that code could see that an
// array shares its `buffer` with others. The answer errs on the side of no.
import type { Expression, Node } from "../syntax/tree";
import { walk } from "../syntax/walk";
import { ARRAY_CLONE, type ClassSymbol, type FieldSymbol, type LocalSymbol } from "../types/index";
import { type Invocation, type MethodSymbol, overriddenBy, type Type } from "../types/index";
import { innermost } from "./arrays";
import { isSource } from "./classes";
import { addTo, closure, memoize } from "./collections";
import type { Plan } from "./plan";

/** What can hold an array. A method stands for its result. */
type Holder = LocalSymbol | FieldSymbol | MethodSymbol;

/** Where a value goes: into holders, or where we cannot follow it. */
type Destination = Holder | "outside";

/** Their methods read or write the arrays that they are given, and neither keep nor return them. */
const PLAIN_USERS = new Set(["java.lang.System", "java.util.Arrays", "java.lang.String", "java.lang.StringBuilder"]);

/** Whether the array that `creation` makes, with its rows, stays within the converted code. */
export function isConfined(plan: Plan, creation: Expression): boolean {
  const leaking = leakingHolders(plan);
  return !destinationsOf(plan, creation).some((one) => leaking.has(one));
}

const leakingHolders = memoize((plan: Plan): ReadonlySet<Destination> => {
  const feeders = new Map<Destination, Destination[]>();
  for (const unit of plan.units.keys()) {
    walk(unit, (node) => {
      const holder = holderReadBy(node);
      if (!holder || !holdsNumberArrays(holder)) return;
      const destinations = node.kind === "MethodReference" ? OUTSIDE : destinationsOf(plan, node as Expression);
      for (const destination of destinations) addTo(feeders, destination, holder);
    });
  }
  return closure<Destination>(OUTSIDE, (one) => feeders.get(one) ?? []);
});

const OUTSIDE: readonly Destination[] = ["outside"];

function holderReadBy(node: Node): Holder | undefined {
  if (node.kind === "Call" || node.kind === "MethodReference") return node.invocation?.method;
  const symbol = node.kind === "Name" || node.kind === "Select" ? node.symbol : undefined;
  return symbol?.kind === "local" || symbol?.kind === "field" ? symbol : undefined;
}

function holdsNumberArrays(holder: Holder): boolean {
  const type = holder.kind === "method" ? holder.result : holder.type;
  return type.kind === "array" && innermost(type).kind === "primitive";
}

function hasRows(type: Type | undefined): boolean {
  return type?.kind !== "array" || type.element.kind !== "primitive";
}

/** Where the value of an expression goes next. A row goes wherever its array went. */
function destinationsOf(plan: Plan, node: Expression): readonly Destination[] {
  const { parent } = node;
  switch (parent.kind) {
    case "Parenthesized":
    case "Conditional":
      return destinationsOf(plan, parent);
    case "Index":
      return hasRows(node.type) ? destinationsOf(plan, parent) : [];
    case "ForEach":
      return hasRows(node.type) ? into(plan, parent.variable.symbol) : [];
    case "Variable":
      return into(plan, parent.symbol);
    case "Assignment":
      return parent.target === node ? [] : [...into(plan, placeOf(parent.target)), ...destinationsOf(plan, parent)];
    case "Return":
      return into(plan, parent.jumpTarget?.kind === "MethodDeclaration" ? parent.jumpTarget.symbol : undefined);
    case "Call":
    case "New":
    case "ConstructorCall":
      return parent.invocation ? passedTo(plan, parent.invocation, parent.args.indexOf(node), node.type) : OUTSIDE;
    default:
      return ["Select", "Binary", "ExpressionStatement"].includes(parent.kind) ? [] : OUTSIDE;
  }
}

function placeOf(target: Expression): Holder | undefined {
  return target.kind === "Name" || target.kind === "Select" ? holderReadBy(target) : undefined;
}

function into(plan: Plan, holder: Holder | undefined): readonly Destination[] {
  if (!holder || !holdsNumberArrays(holder)) return OUTSIDE;
  if (holder.kind === "local") return [holder];
  const isReadUnseen = holder.kind === "field" ? holder.owner.classKind === "record" : mayStandIn(plan, holder);
  return isReadUnseen || isApi(plan, holder) ? OUTSIDE : [holder];
}

/** @param position Of the argument, or -1 for the object whose method is called. */
function passedTo(plan: Plan, { method, isVarargs }: Invocation, position: number, type: Type): readonly Destination[] {
  if (position < 0) return method === ARRAY_CLONE && !hasRows(type) ? [] : OUTSIDE;
  if (isVarargs && position >= method.parameters.length - 1) return OUTSIDE;
  if (!isSource(method.owner)) {
    const takesNumbers = method.name === "arraycopy" || !hasRows(method.parameters[position]);
    return PLAIN_USERS.has(method.owner.binaryName) && takesNumbers && !hasRows(type) ? [] : OUTSIDE;
  }
  const isWritten = method.declaration?.body && !method.declaration.isCompact;
  return isWritten && !mayBeOverridden(plan, method) ? into(plan, method.parameterSymbols[position]) : OUTSIDE;
}

/** Whether a call of another method may run this one, which a subclass can also bring about. */
function mayStandIn(plan: Plan, method: MethodSymbol): boolean {
  if (method.isStatic || method.isPrivate) return false;
  return overriddenBy(method).length > 0 || plan.descendantsOf(method.owner).length > 1;
}

function mayBeOverridden(plan: Plan, method: MethodSymbol): boolean {
  const { owner } = method;
  if (method.isStatic || method.isPrivate || method.isFinal || method.isConstructor || owner.isFinal) return false;
  return isApi(plan, method) || plan.descendantsOf(owner).length > 1;
}

/** Whether a program is meant to use the member. In the unnamed package, `public` is commonly left out. */
function isApi(plan: Plan, { owner, isPrivate }: FieldSymbol | MethodSymbol): boolean {
  if (plan.units.get(owner.unit!)?.isExposed ?? true) return true;
  const isOpen = ({ isPublic, isProtected, packageName }: ClassSymbol): boolean =>
    isPublic || isProtected || packageName === "";
  return !isPrivate && plan.descendantsOf(owner).some(isOpen);
}
