// JLS 10.5, 10.8: an array of references knows its element type only in a program that can tell.
import { questionsOf } from "../reflection/questions";
import type { Expression, Node } from "../syntax/tree";
import { isExpression, withoutParentheses } from "../syntax/walk";
import { type ClassSymbol, erasure, isClass, isSameType, isSubtype, type Type, typeText } from "../types/index";
import { isSource, symbolOf } from "./classes";
import { memoize } from "./collections";
import { erasureCastsIn } from "./erasure";
import type { Plan } from "./plan";
import { allCode, usesOf, walkCode } from "./uses";

/** Sets of erased element types, by their text. */
type Elements = Map<string, Type>;

interface ArrayUses {
  /** Whether the program asks an array for its type. */
  asks: boolean;
  /** Those whose arrays may really be arrays of a subtype. */
  readonly widened: Elements;
  readonly stored: Elements;
  readonly created: Elements;
}

/** The erased element type of an array of references. */
export function referenceElement(type: Type | undefined): Type | undefined {
  const erased = type && erasure(type);
  return erased?.kind === "array" && erased.element.kind !== "primitive" ? erased.element : undefined;
}

function add(elements: Elements, element: Type | undefined): void {
  if (element) elements.set(typeText(element, "qualified"), element);
}

const arrayUses = memoize((plan: Plan): ArrayUses => {
  const uses: ArrayUses = {
    asks: questionsOf(plan).passesValues,
    widened: new Map(),
    stored: new Map(),
    created: new Map(),
  };
  for (const code of allCode(plan)) {
    walkCode(code, (node) => note(node, uses));
    if (code.kind === "method" && code.isVarargs) add(uses.created, referenceElement(code.parameters.at(-1)));
    uses.asks ||= erasureCastsIn(plan, code).some(isPlainArray);
    uses.asks ||= usesOf(code).tested.has(plan.jreClass("java.lang.ArrayStoreException"));
  }
  for (const name of uses.stored.keys()) if (!uses.widened.has(name)) uses.stored.delete(name);
  return uses;
});

function note(node: Node, uses: ArrayUses): void {
  if (node.kind === "TypePattern") uses.asks ||= !node.isUnconditional && isPlainArray(node.type);
  if ("invocation" in node && node.invocation?.isVarargs) {
    const { method, parameters } = node.invocation;
    add(uses.created, referenceElement(parameters.at(-1)));
    if (isSource(method.owner)) noteWidening(parameters.at(-1), method.parameters.at(-1), uses);
  }
  if (!isExpression(node) || !node.type) return;
  if (node.type.kind === "array") {
    if (node.kind === "ArrayInitializer" || node.kind === "NewArray" || node.kind === "Call") {
      for (let type: Type = node.type; type.kind === "array"; type = type.element)
        add(uses.created, referenceElement(type));
    }
    noteWidening(node.type, node.parent.kind === "Cast" ? node.parent.type : declaredSlot(node), uses);
  }
  if (node.kind === "Cast" && isPlainArray(node.type) && !isSubtype(erasure(node.operand.type), erasure(node.type))) {
    uses.asks = true;
    add(uses.widened, referenceElement(node.type));
  } else if (node.kind === "InstanceOf") uses.asks ||= isPlainArray(node.test.type);
  else if (node.kind === "Assignment" && isRiskyStore(node.target, node.value))
    add(uses.stored, erasure(node.target.type));
  else if (node.kind === "Call" && node.name === "getClass" && node.target) {
    const isCompared = node.parent.kind === "Binary" && node.parent.operator !== "+";
    const type = erasure(node.target.type);
    uses.asks ||= isPlainArray(type) || (isClass(type, "java.lang.Object") && !isCompared);
  }
}

/** A typed array knows its type by itself. */
function isPlainArray(type: Type | undefined): boolean {
  return type?.kind === "array" && (type.element.kind !== "primitive" || type.element.name === "boolean");
}

/** An argument goes into the parameter as its method declares it. The JRE's methods check their own stores. */
function declaredSlot(node: Expression): Type | undefined {
  const { parent } = node;
  if (!("args" in parent) || !parent.invocation || !parent.args.includes(node)) return node.slot;
  const { method, isVarargs } = parent.invocation;
  const position = parent.args.indexOf(node);
  if (!method.owner || !isSource(method.owner)) return undefined;
  return isVarargs && position >= method.parameters.length - 1 ? node.slot : method.parameters[position];
}

function noteWidening(from: Type | undefined, to: Type | undefined, uses: ArrayUses): void {
  const [source, target] = [referenceElement(from), referenceElement(to)];
  if (!source || !target || isSameType(source, target)) return;
  add(uses.widened, target);
  noteWidening(source, target, uses);
}

/** Null fits every array, an array of a final class is of no other, and an element fits the array that it came from. */
function isRiskyStore(target: Expression, value: Expression): boolean {
  const [place, read] = [withoutParentheses(target), withoutParentheses(value)];
  if (place.kind !== "Index" || place.type.kind === "primitive" || read.type.kind === "null") return false;
  if (symbolOf(place.type)?.isFinal) return false;
  const [to, from] = [place.array, read.kind === "Index" ? read.array : undefined];
  return !(to.kind === "Name" && from?.kind === "Name" && to.symbol === from.symbol && to.symbol?.kind === "local");
}

/** Whether a new array of this erased element type must be told so. */
export function knowsElementType(plan: Plan, element: Type): boolean {
  const { asks, stored } = arrayUses(plan);
  return asks || [...stored.values()].some((wide) => isSubtype(element, wide) && !isSameType(element, wide));
}

export function isCheckedStore(plan: Plan, target: Expression, value: Expression): boolean {
  return isRiskyStore(target, value) && arrayUses(plan).stored.has(typeText(erasure(target.type), "qualified"));
}

/** The classes that arrays are told of, and that must therefore exist at run time. */
export const toldClasses = memoize((plan: Plan): ReadonlySet<ClassSymbol> => {
  const told = [...arrayUses(plan).created.values()].filter((element) => knowsElementType(plan, element));
  return new Set(told.flatMap((element) => symbolOf(innermost(element)) ?? []));
});

export function innermost(type: Type): Type {
  return type.kind === "array" ? innermost(type.element) : type;
}

/** The classes that a piece of code may name in order to tell an array its type. */
export function toldIn(plan: Plan, code: Parameters<typeof walkCode>[0]): ClassSymbol[] {
  const told = toldClasses(plan);
  const found: ClassSymbol[] = [];
  const consider = (type: Type | undefined): void => {
    const symbol = type?.kind === "array" ? symbolOf(erasure(innermost(type))) : undefined;
    if (symbol && isSource(symbol) && told.has(symbol)) found.push(symbol);
  };
  if (told.size === 0) return found;
  if (code.kind === "method" && code.isVarargs) consider(code.parameters.at(-1));
  walkCode(code, (node) => {
    if ("invocation" in node && node.invocation?.isVarargs) consider(node.invocation.parameters.at(-1));
    if (node.kind === "ArrayInitializer" || node.kind === "NewArray" || node.kind === "Call") consider(node.type);
    else if (node.kind === "MethodReference") consider(node.target.type);
  });
  return found;
}
