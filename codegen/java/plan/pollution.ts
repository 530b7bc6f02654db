// JLS 4.12.2: a raw or unchecked use can put a value of another type where the program counts on one type. Finds the
// types that this can have happened to. It goes by types alone, so it errs on the side of too many.
import { describedClasses } from "../reflection/described";
import { questionsOf } from "../reflection/questions";
import type { Call, Expression, MethodReference, Node } from "../syntax/tree";
import { isExpression, withoutParentheses } from "../syntax/walk";
import { arrayOf, asSuper, type ClassSymbol, classType, type ClassType, erasure, isClass, isRaw } from "../types/index";
import { isSubclass, isSubtype, type MethodSymbol, overriddenBy, partsOf, someType } from "../types/index";
import { type Type, typeText, type TypeVariable, wildcard } from "../types/index";
import { readsOnly } from "./backingArrays";
import { isSource, symbolOf } from "./classes";
import { memoize, memoizePair } from "./collections";
import type { Plan } from "./plan";
import { allCode, walkCode } from "./uses";

/** Whether a value that is taken for this erased type may be of another. */
export const mayBePolluted = memoizePair((plan: Plan, type: Type): boolean =>
  pollutedTypes(plan).some((one) => isSubtype(one, type)),
);

const pollutedTypes = memoize((plan: Plan): readonly Type[] => {
  const nodes: Node[] = [];
  for (const code of allCode(plan)) walkCode(code, (node) => void nodes.push(node));
  const expressions = nodes.filter(isExpression).filter(({ type }) => type);
  const pollution = new Pollution(plan, nodes);
  for (const node of expressions) pollution.note(node);
  for (const method of plan.classes.flatMap(({ methods }) => methods)) {
    if (isRaw(method.result)) for (const { result } of overriddenBy(method)) pollution.convert(method.result, result);
  }
  for (const { fields, methods, constructors } of questionsOf(plan).passesValues ? describedClasses(plan).keys() : []) {
    for (const { type, isStatic, isFinal } of fields) if (!isStatic || !isFinal) pollution.takeAny(type);
    for (const { parameters, owner } of [...methods, ...constructors])
      if (isSource(owner)) parameters.forEach(pollution.takeAny);
  }
  return [...pollution.types.values()];
});

/** JLS 4.7. */
function isReifiable(type: Type): boolean {
  if (type.kind === "array") return isReifiable(type.element);
  if (type.kind !== "class")
    return type.kind !== "variable" && partsOf(type).every((one) => one === type || isReifiable(one));
  return type.args.every((one) => one.kind === "wildcard" && !one.bound) && (!type.outer || isReifiable(type.outer));
}

/** JLS 5.1.6.2: whether the erased class and what is known of the operand settle the type arguments. */
function isCheckable(from: Type, to: Type): boolean {
  if (isReifiable(to) || isSubtype(from, to)) return true;
  if (to.kind !== "class" || from.kind !== "class" || isRaw(from) || !isSubtype(to, from)) return false;
  const seen = asSuper(to.symbol.type, from.symbol);
  const isSettled = (parameter: TypeVariable): boolean =>
    seen?.args.some((one, at) => one === parameter && isExact(from.args[at])) ?? false;
  return to.symbol.typeParameters.every(isSettled);
}

function isExact(argument: Type): boolean {
  return argument.kind !== "wildcard" && !(argument.kind === "variable" && argument.captured);
}

/** Whether it makes a container that holds nothing yet. */
function isEmpty(expression: Expression): boolean {
  const node = withoutParentheses(expression);
  if (node.kind === "NewArray") return !node.initializer;
  if (node.kind === "Call") return node.name === "newInstance" && node.invocation?.method.owner?.name === "Array";
  return node.kind === "New" && node.args.length === 0 && node.type.kind === "class" && !isSource(node.type.symbol);
}

/** The JRE's methods that compare their elements, or compare an `Object` with them, with no help from the compiler. */
const SORTING = /^(sort|parallelSort|sorted|binarySearch|compare)$/;
const LOOKUPS = /^(contains|containsKey|get|getOrDefault|remove)$/;
const SORTED_CLASSES = ["java.util.SortedSet", "java.util.SortedMap", "java.util.PriorityQueue"];

class Pollution {
  /** Erased, by their text. */
  readonly types = new Map<string, Type>();
  /** The type arguments that the program gives for each type parameter. */
  private readonly bindings = new Map<TypeVariable, Set<Type>>();
  private readonly generics = new Set<ClassSymbol>();
  private readonly seen = new Set<Type>();
  private readonly done = new Map<Type | ClassSymbol, Set<string>>();

  constructor(
    private readonly plan: Plan,
    nodes: readonly Node[],
  ) {
    for (const { superclass, interfaces } of plan.classes)
      for (const type of [superclass, ...interfaces]) this.see(type);
    for (const node of nodes) {
      if (isExpression(node)) for (const type of [node.type, node.slot]) this.see(type);
      const invocation = "invocation" in node ? node.invocation : undefined;
      invocation?.typeArguments.forEach((type, at) => this.bind(invocation.method.typeParameters[at], type));
    }
  }

  note(node: Expression): void {
    if (node.slot && !isEmpty(node)) this.convert(node.type, node.slot);
    if (node.kind === "Cast") this.cast(node.operand, node.type);
    if (node.kind === "Assignment" && node.target.kind === "Select" && node.target.symbol?.kind === "field") {
      const { target, symbol } = node.target;
      this.storeThrough(target.type, symbol.owner, [symbol.type]);
    }
    const invocation = "invocation" in node ? node.invocation : undefined;
    if (!invocation?.method.owner) return;
    const { method, isVarargs, parameters } = invocation;
    // JLS 15.12.4.2: the array is made for the erased type.
    const rest = isVarargs && isSource(method.owner) ? parameters.at(-1) : undefined;
    if (rest?.kind === "array" && rest.element.kind === "variable") this.pollute(rest, true);
    if (node.kind === "Call" || node.kind === "MethodReference") this.call(node, method);
    if (node.kind === "New" && node.args.every(({ type }) => !symbolOf(type) || !this.isComparator(type))) {
      if (this.isSorted(symbolOf(node.type))) this.sortNaturally((node.type as ClassType).args[0]);
    }
  }

  /** Reflection checks only the erasure of what it stores. */
  readonly takeAny = (type: Type): void => this.pollute(type, type.kind !== "variable");

  /** JLS 5.1.9: from a raw type. Arrays are covariant, so a wider one lets any type arguments in. */
  convert(from: Type, to: Type): void {
    if (from.kind === "array" && to.kind === "array") {
      if (from.element.kind === "class" && isReifiable(to)) this.pollute(from.element, true);
      return this.convert(from.element, to.element);
    }
    const supertype = to.kind === "class" && !isReifiable(to) && from.kind !== "null" && asSuper(from, to.symbol);
    if (supertype && isRaw(supertype)) this.polluteClass(to.symbol);
  }

  private cast(operand: Expression, to: Type): void {
    if (!operand.type || operand.type.kind === "primitive" || "functional" in withoutParentheses(operand)) return;
    if (isCheckable(operand.type, to) || readsOnly(this.plan, operand, to)) return;
    if (to.kind !== "array") return this.pollute(to, to.kind === "class");
    if (!isEmpty(operand)) this.pollute(to.element, to.element.kind === "class");
    if (!isReifiable(to.element) && to.element.kind !== "class") this.pollute(to, true);
  }

  private call(node: Call | MethodReference, method: MethodSymbol): void {
    const receiver = node.target?.type;
    if (receiver && !method.isStatic) this.storeThrough(receiver, method.owner, method.parameters);
    if (isSource(method.owner)) return;
    const first = node.invocation!.parameters[0];
    const given = node.kind === "Call" ? node.args.map(({ type }) => type) : node.functional!.parameters;
    const holder = method.isStatic ? given[0] : receiver && asSuper(receiver, method.owner);
    const element = holder?.kind === "array" ? holder.element : (holder as ClassType | undefined)?.args?.[0];
    if (SORTING.test(method.name) && element && ![method.owner.rawType, ...given].some((one) => this.isComparator(one)))
      this.sortNaturally(element);
    const isLookup = LOOKUPS.test(method.name) && first && isClass(first, "java.lang.Object") && !method.isStatic;
    if (isLookup && element && !isSubtype(given.at(-method.parameters.length)!, element) && this.hasSorted()) {
      for (const name of ["java.lang.Comparable", "java.util.Comparator"]) this.polluteClass(this.plan.jreClass(name));
    }
  }

  /** JLS 4.8: a member of a raw type takes anything for its class's type parameters. */
  private storeThrough(receiver: Type, owner: ClassSymbol | undefined, declared: readonly Type[]): void {
    const supertype = owner && asSuper(receiver, owner);
    const isOfClass = (part: Type): boolean => part.kind === "variable" && part.owner?.kind === "class";
    if (supertype && isRaw(supertype) && declared.some((type) => someType(type, isOfClass))) this.polluteClass(owner);
  }

  private isComparator(type: Type): boolean {
    return type.kind !== "null" && isSubtype(erasure(type), this.plan.jreClass("java.util.Comparator").rawType);
  }

  private isSorted(symbol: ClassSymbol | undefined): boolean {
    return symbol !== undefined && SORTED_CLASSES.some((name) => isSubclass(symbol, this.plan.jreClass(name)));
  }

  private hasSorted(): boolean {
    return [...this.generics].some((one) => this.isSorted(one));
  }

  private sortNaturally(element: Type | undefined): void {
    const comparable = this.plan.jreClass("java.lang.Comparable");
    if (element?.kind === "primitive") return;
    const isSound = element && isSubtype(element, classType(comparable, [wildcard("super", element)]));
    if (!isSound) this.polluteClass(comparable);
  }

  private see(type: Type | undefined): void {
    if (!type || this.seen.has(type)) return;
    this.seen.add(type);
    someType(type, (part) => {
      if (part.kind !== "class" || part.args.length === 0) return false;
      this.generics.add(part.symbol);
      part.args.forEach((argument, at) => this.bind(part.symbol.typeParameters[at], argument));
      return false;
    });
  }

  private bind(parameter: TypeVariable | undefined, argument: Type): void {
    if (parameter) this.bindings.set(parameter, (this.bindings.get(parameter) ?? new Set<Type>()).add(argument));
  }

  private isNew(key: Type | ClassSymbol, manner = ""): boolean {
    const manners = this.done.get(key) ?? new Set<string>();
    this.done.set(key, manners);
    return !manners.has(manner) && Boolean(manners.add(manner));
  }

  /** One object may be held with any of its supertypes, so the type arguments of them all are in doubt. */
  private polluteClass(symbol: ClassSymbol): void {
    if (!this.isNew(symbol)) return;
    for (const other of this.generics) {
      if (isSubclass(other, symbol) || isSubclass(symbol, other))
        for (const one of other.typeParameters) this.pollute(one);
    }
  }

  /** @param isChecked Whether the value is known to have the erased type that is written here. */
  private pollute(type: Type, isChecked = false, rank = 0): void {
    if (type.kind === "array") return this.pollute(type.element, isChecked && type.element.kind === "class", rank + 1);
    if (!this.isNew(type, `${isChecked} ${rank}`)) return;
    if (type.kind === "class" && !isReifiable(type)) this.polluteClass(type.symbol);
    const erased = arrayOf(erasure(type), rank);
    const isConcrete = type.kind === "class" || type.kind === "primitive";
    if (isConcrete && !isChecked) this.types.set(typeText(erased, "qualified"), erased);
    for (const other of this.standingFor(type)) this.pollute(other, false, rank);
  }

  private standingFor(type: Type): readonly Type[] {
    if (type.kind === "intersection") return type.parts;
    if (type.kind === "wildcard") return type.bound ? [type.bound] : [];
    if (type.kind !== "variable") return [];
    if (type.captured) return [type.upper];
    const { owner } = type;
    const at = owner?.typeParameters.indexOf(type) ?? -1;
    const overridden =
      owner?.kind === "method" ? overriddenBy(owner).flatMap((one) => one.typeParameters[at] ?? []) : [];
    return [...(this.bindings.get(type) ?? []), ...overridden, ...(isReifiable(type.upper) ? [] : [type.upper])];
  }
}
