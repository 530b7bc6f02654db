// JLS 12.4: the moment at which a class is initialised.
import { initializerName } from "../plan/addedNames";
import { activeInitializers, isSource, sourceChain } from "../plan/classes";
import { memoizePair } from "../plan/collections";
import { usesLaterStatic } from "../plan/harmless";
import { initializedBefore, isLazy, layoutOf, withDefaultMethods } from "../plan/layout";
import { memberNames } from "../plan/memberNames";
import type { Plan } from "../plan/plan";
import { array, arrow, evaluate, invoke, NULL, text, word } from "../print/build";
import type { Expression, Member, Statement } from "../print/tree";
import type * as Java from "../syntax/tree";
import { type ClassSymbol, type FieldSymbol, isClass } from "../types/index";
import type { ClassScope } from "./memberScope";
import { helper, type ModuleScope, type Scope } from "./scope";

export type Initializer = FieldSymbol | Java.Initializer;

/** The static initialisers that leave their place, to run later. Tables stay if no code can run before them. */
export const movedStatics = memoizePair((plan: Plan, symbol: ClassSymbol): ReadonlySet<Initializer> => {
  const active = activeInitializers(symbol, true);
  if (!isLazy(plan, symbol))
    return new Set(usesLaterStatic(plan, symbol) || layoutOf(plan).waitsForFollowers(symbol) ? active : []);
  const first = lazySupertypes(plan, symbol).length > 0 ? 0 : active.findIndex((one) => !isTable(one));
  return new Set(first < 0 ? [] : active.slice(first));
});

/** Whether the value is made of literals, so that nothing can tell when it is computed. */
export function isTable(initializer: Initializer): boolean {
  const isPlain = (node: Java.Expression | undefined): boolean => {
    if (node?.kind === "NewArray") return isPlain(node.initializer);
    if (node?.kind === "ArrayInitializer") return node.elements.every(isPlain);
    if (node?.kind === "Cast") return node.type?.kind === "primitive" && isPlain(node.operand);
    return node?.kind === "Unary" ? isPlain(node.operand) : node?.kind === "Literal";
  };
  if (initializer.kind !== "field" || initializer.declaration!.kind !== "Variable") return false;
  let { type } = initializer;
  while (type.kind === "array") type = type.element;
  return (
    (type.kind === "primitive" || isClass(type, "java.lang.String")) && isPlain(initializer.declaration!.initializer)
  );
}

function lazySupertypes(plan: Plan, symbol: ClassSymbol): ClassSymbol[] {
  return [...new Set(initializedBefore(symbol))].filter((one) => isLazy(plan, one));
}

/** Initialises the class, and gives it. */
export function initializing({ plan, imports }: ModuleScope, symbol: ClassSymbol): Expression {
  return invoke(word(imports.sourceClass(symbol, true)), initializerName(plan, symbol));
}

/** JLS 12.4.1: `super(…)` is no use of the class, so the constructor of a superclass says what is being created. */
export function firstCreation(scope: ModuleScope, symbol: ClassSymbol): Statement[] {
  const { plan, imports } = scope;
  if (!isLazy(plan, symbol) || !isExtended(plan, symbol)) return firstUse(scope, symbol);
  return [evaluate(invoke(word(imports.sourceClass(symbol, true)), initializerName(plan, symbol), word("new.target")))];
}

function isExtended(plan: Plan, symbol: ClassSymbol): boolean {
  return symbol.classKind === "class" && plan.descendantsOf(symbol).length > 1;
}

/** What a static method begins with. */
export function firstUse(scope: ModuleScope, symbol: ClassSymbol): Statement[] {
  return isLazy(scope.plan, symbol) ? [evaluate(initializing(scope, symbol))] : [];
}

/** What evaluating a lambda initialises, as its class would: its interfaces that have default methods. */
export function lambdaInitializations(scope: Scope, target: ClassSymbol): Expression[] {
  const interfaces = isSource(target) ? [...new Set(withDefaultMethods(target))] : [];
  return interfaces.filter((one) => needsInitializing(scope, one)).map((one) => initializing(scope, one));
}

/** JLS 12.4.1: whether a use of the class from here may be its first. */
export function needsInitializing({ plan, owner, isStatic }: Scope, symbol: ClassSymbol): boolean {
  if (!isLazy(plan, symbol)) return false;
  if (symbol.isInterface) return owner !== symbol || !isStatic;
  // An instance of an inner or a local class shows that code of the class around it has run.
  const hasRun = (one: ClassSymbol): boolean =>
    sourceChain(one).includes(symbol) || ((one.isLocal || one.outerInstance !== undefined) && hasRun(one.outer!));
  return isStatic ? !sourceChain(owner).includes(symbol) : !hasRun(owner);
}

/** The member that runs the static initialisers that moved. */
export function classInitializer(within: ClassScope, moved: readonly Statement[]): Member[] {
  const { plan, owner, imports } = within;
  const isLate = isLazy(plan, owner) || layoutOf(plan).waitsForFollowers(owner);
  if (!isLate) return moved.length > 0 ? [{ kind: "static", body: moved }] : [];
  const self = imports.sourceClass(owner, true);
  const body = [...lazySupertypes(plan, owner).flatMap((one) => firstUse(within, one)), ...moved];
  const variables = variablesOf(plan, owner).map((field) => text(memberNames(plan).of(field)));
  const last = owner.fields.findLast(({ isEnumConstant }) => isEnumConstant);
  const value = helper(
    within,
    owner.classKind === "enum" && !owner.isAnonymous ? "enumInitializer" : "classInitializer",
    word(self),
    ...(owner.classKind === "enum" && !owner.isAnonymous ? [last ? text(memberNames(plan).of(last)) : NULL] : []),
    arrow([], body),
    ...(variables.length > 0 ? [array(variables)] : []),
  );
  const name = initializerName(plan, owner);
  const type = `(${isExtended(plan, owner) ? "created?: object" : ""}) => typeof ${self}`;
  return [{ kind: "field", modifiers: ["static", "readonly"], name, type, value }];
}

/** The static fields that the runtime would take for constants, which stay readable after initialisation has failed. */
function variablesOf(plan: Plan, symbol: ClassSymbol): FieldSymbol[] {
  const looksConstant = ({ isStatic, constant, type }: FieldSymbol): boolean =>
    isStatic && constant === undefined && (type.kind === "primitive" || isClass(type, "java.lang.String"));
  return isLazy(plan, symbol) ? symbol.fields.filter(looksConstant) : [];
}

/** What initialises a class once it is declared, with the subclasses that it makes instances of. */
export function afterFollowers(scope: ModuleScope, symbol: ClassSymbol): Statement[] {
  return layoutOf(scope.plan).waitsForFollowers(symbol) ? [evaluate(initializing(scope, symbol))] : [];
}
