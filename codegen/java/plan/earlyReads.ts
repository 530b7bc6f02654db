// JLS 12.4.2, 12.5: a final field holds null until it is assigned, and code that runs before then can see that. Finds
// the fields that this may happen to. It errs on the side of too many.
import type { Expression } from "../syntax/tree";
import { type ClassSymbol, type FieldSymbol, isClass, overriddenBy, type Type, unboxed } from "../types/index";
import { activeInitializers, type Code, isSource, nodeOf, ownerOf, sourceChain } from "./classes";
import { addTo, memoize, memoizePair } from "./collections";
import { calledFirst, isSeenUnfinished } from "./construction";
import { initializedBefore } from "./layout";
import type { Plan } from "./plan";
import { reachOnSelf, selfUseBefore, selfUseOf } from "./reach";
import { classesInitializedBy, usesOf } from "./uses";
import { mentionsOf, valuesGivenTo } from "./valueFlow";

/** Initialisers that reach more pieces of code are not followed. */
const MOST_CODE = 200;

export function mayBeReadEarly(plan: Plan, field: FieldSymbol): boolean {
  const values = valuesGivenTo(plan, field);
  return field.isStatic ? isReadByInitialization(plan, field, values) : isReadByConstruction(plan, field, values);
}

function isWithin(code: Code, node: Expression): boolean {
  const { start, end } = nodeOf(code) ?? { start: 0, end: 0 };
  return start <= node.start && node.end <= end;
}

/** The initialisers up to the one that assigns the field. All of them, if a constructor does. */
function initializersUpTo(field: FieldSymbol, values: readonly Expression[]): Code[] {
  const all = activeInitializers(field.owner, field.isStatic);
  const last = all.findLastIndex((one) => one === field || values.some((value) => isWithin(one, value)));
  return last < 0 ? all : all.slice(0, last + 1);
}

/** javac refuses an early read by the simple name (JLS 8.3.3, 16), but not one such as `this.x` or `A.x`. */
function isSelectedIn(plan: Plan, field: FieldSymbol, code: readonly Code[]): boolean {
  const isRead = (node: Expression): boolean => node.parent.kind !== "Assignment" || node.parent.target !== node;
  return mentionsOf(plan, field).some(
    (node) => node.kind === "Select" && code.some((one) => isWithin(one, node)) && isRead(node),
  );
}

function isReadByConstruction(plan: Plan, field: FieldSymbol, values: readonly Expression[]): boolean {
  const initializers = initializersUpTo(field, values);
  if (isSeenUnfinished(plan, field.owner) || isSelectedIn(plan, field, initializers)) return true;
  const uses = [
    ...initializers.map((one) => selfUseOf(plan, one)),
    ...field.owner.constructors.flatMap((one) => {
      const last = values.findLast((value) => isWithin(one, value));
      return last ? selfUseBefore(plan, one, last.end) : [];
    }),
  ];
  const callees = uses.flatMap(({ callees }) => callees);
  const further = reachOnSelf(plan, callees).map((one) => selfUseOf(plan, one));
  return [...uses, ...further].some(({ escapes }) => escapes) || further.some(({ fields }) => fields.includes(field));
}

function isReadByInitialization(plan: Plan, field: FieldSymbol, values: readonly Expression[]): boolean {
  const initializers = initializersUpTo(field, values);
  const { firstReads, firstUnknown } = readsOfInitialization(plan, field.owner);
  return (
    Math.min(firstReads.get(field) ?? Infinity, firstUnknown) < initializers.length ||
    isSelectedIn(plan, field, initializers)
  );
}

/** By the position among the class's static initialisers: the first that leads to a use of a field, or to any code. */
const readsOfInitialization = memoizePair((plan: Plan, symbol: ClassSymbol) => {
  const own = activeInitializers(symbol, true);
  const firstReads = new Map<FieldSymbol, number>();
  const reached = new Set<Code>(own);
  for (const [position, initializer] of own.entries()) {
    const pending: Code[] = [initializer, ...(position === 0 ? initializedBefore(symbol).flatMap(staticCodeOf) : [])];
    for (const code of pending) {
      const fields = [...usesOf(code).members].filter((one) => one.kind === "field").filter((one) => one.isStatic);
      if (reached.size > own.length + MOST_CODE || fields.some((one) => mayHoldAnyCode(one, symbol)))
        return { firstReads, firstUnknown: position };
      for (const field of code === initializer ? [] : fields)
        if (!firstReads.has(field)) firstReads.set(field, position);
      const next = codeRunBy(plan, code).filter((one) => !reached.has(one));
      for (const one of next) reached.add(one);
      pending.push(...next);
    }
  }
  return { firstReads, firstUnknown: Infinity };
});

function staticCodeOf(symbol: ClassSymbol): Code[] {
  return [...initializedBefore(symbol).flatMap(staticCodeOf), ...activeInitializers(symbol, true)];
}

/** Whether another class's static field may lead to an object or a lambda that other code has put there. */
function mayHoldAnyCode({ owner, type, isEnumConstant }: FieldSymbol, initialized: ClassSymbol): boolean {
  if (owner === initialized) return false;
  return isEnumConstant ? owner.fields.some((one) => !one.isStatic && !isData(one.type)) : !isData(type);
}

function isData(type: Type): boolean {
  if (type.kind === "array") return isData(type.element);
  return (
    unboxed(type) !== undefined || ["String", "StackTraceElement"].some((name) => isClass(type, `java.lang.${name}`))
  );
}

const overriders = memoize((plan: Plan) => {
  const found = new Map<Code, Code[]>();
  for (const method of plan.classes.flatMap(({ methods }) => methods))
    for (const overridden of overriddenBy(method)) addTo(found, overridden, method);
  return found;
});

/** What it calls or initialises, and what the JRE may call on the objects that it creates. */
const codeRunBy = memoizePair((plan: Plan, code: Code): readonly Code[] => {
  const { members, created } = usesOf(code);
  const parent = code.kind === "method" && code.isConstructor ? calledFirst(code) : undefined;
  const called = [...members, ...(parent ? [parent] : [])].filter(({ kind }) => kind === "method");
  const ofInstances = [...created]
    .flatMap(sourceChain)
    .flatMap((one) => [
      ...activeInitializers(one, false),
      ...one.methods.filter((method) => overriddenBy(method).some(({ owner }) => !isSource(owner))),
    ]);
  return [
    ...called.flatMap((one) => [one, ...(overriders(plan).get(one) ?? [])]),
    ...ofInstances,
    ...classesInitializedBy(code).filter(isSource).flatMap(staticCodeOf),
  ].filter((one) => isSource(ownerOf(one)));
});
