// JLS 15.9.3. A constructor is chosen at run time by its arguments. Where their values could lead to another than the
// one that Java chose, the caller names it.
import { isSource } from "../plan/classes";
import { memoize } from "../plan/collections";
import { hasLookAlikes, signatureOf, spreads } from "../plan/constructorOverloads";
import type { Plan } from "../plan/plan";
import { array, assign, binary, block, index, invoke, member, text, variable, when, word } from "../print/build";
import type { Expression, Statement } from "../print/tree";
import type * as Java from "../syntax/tree";
import { withoutParentheses } from "../syntax/walk";
import { type ClassSymbol, erasure, functionalMethod, isSubtype } from "../types/index";
import type { MethodSymbol, Type } from "../types/index";
import { collected } from "./arrays";
import { Imports } from "./imports";
import { ARGS, type Overload, routesOf } from "./overloadTests";
import { helper, runtime, type Scope } from "./scope";
import { shown } from "./shownTypes";
import { noOverload, unpacked } from "./signatures";
import { typedArrayOf } from "./types";

export function overloadsOf({ constructors }: ClassSymbol): Overload[] {
  return constructors.map((method) => ({ method, parameters: method.parameters, hasRest: spreads(method) }));
}

/** Declares `chosen`, the signature of the constructor that is meant, and leaves that one's arguments in `args`. */
export function choosing(scope: Scope, chosen: Expression & { kind: "word" }): Statement[] {
  const { owner } = scope;
  const first = index(ARGS, word("0"));
  const byValues = routesOf(scope, overloadsOf(owner)).routes.reduceRight(
    (rest, route) => {
      const choice = assign(chosen, text(signatureOf(route.method)));
      return when(route.test, route.hasRest ? block([choice, collecting(scope, route)]) : choice, rest);
    },
    noOverload(scope, `new ${owner.name}`),
  );
  const named = block([assign(chosen, member(first, "signature")), assign(ARGS, member(first, "args"))]);
  return [
    variable("let", chosen.text, "string"),
    when(binary(first, "instanceof", runtime(scope, "Overload")), named, byValues),
  ];
}

function collecting(scope: Scope, overload: Overload): Statement {
  const { parameters, method } = overload;
  const rest = parameters.length === 1 ? ARGS : invoke(ARGS, "slice", word(`${parameters.length - 1}`));
  const last = collected(scope, rest, parameters.at(-1)!, method.declaration ?? scope.owner.declaration!);
  return assign(ARGS, array([...unpacked(overload).slice(0, -1), last]));
}

const orders = memoize((_plan: Plan) => new Map<ClassSymbol, MethodSymbol[]>());

/** The constructors that values can choose, in the order in which they are tried. */
function orderOfTests(scope: Scope, owner: ClassSymbol): MethodSymbol[] {
  const known = orders(scope.plan);
  if (!known.has(owner)) {
    // The tests belong to another module, so this one must not import what they name.
    const { routes } = routesOf({ ...scope, owner, imports: new Imports(scope.plan, "", []) }, overloadsOf(owner));
    known.set(
      owner,
      routes.map(({ method }) => method),
    );
  }
  return known.get(owner)!;
}

/** @param written The arguments in the Java, where there are such. */
export function choosingArguments(
  scope: Scope,
  constructor: MethodSymbol,
  args: readonly Expression[],
  written: readonly Java.Expression[] = [],
): readonly Expression[] {
  const isPlain = !isSource(constructor.owner) || !hasLookAlikes(scope.plan, constructor);
  if (isPlain || isChosenByValues(scope, constructor, constructor.isVarargs ? [] : written)) return args;
  return [helper(scope, "overload", text(signatureOf(constructor)), ...args)];
}

function isChosenByValues(scope: Scope, constructor: MethodSymbol, written: readonly Java.Expression[]): boolean {
  const { owner, parameters } = constructor;
  const order = orderOfTests(scope, owner);
  const seen = (type: Type): Type => erasure(shown(scope.plan, erasure(type)));
  if (spreads(constructor) || !order.includes(constructor) || !parameters.map(erasure).every(isTestable)) return false;
  const earlier = order
    .slice(0, order.indexOf(constructor))
    .filter((one) => one.parameters.length === parameters.length);
  return earlier.every((other) =>
    parameters.some((type, at) => excludes(seen(type), written[at], seen(other.parameters[at]))),
  );
}

/** The value of a functional interface may be a function or an object, and a missing class has no test. */
function isTestable(type: Type): boolean {
  return type.kind !== "error" && !(type.kind === "class" && type.symbol.isInterface && functionalMethod(type.symbol));
}

/** Whether an argument for a parameter of this type is sure to fail the test for one of the other. */
function excludes(type: Type, argument: Java.Expression | undefined, other: Type): boolean {
  if (other.kind === "primitive") {
    const kindOf = ({ name }: { name: string }): string => (name === "long" || name === "boolean" ? name : "number");
    return type.kind !== "primitive" || kindOf(type) !== kindOf(other);
  }
  const isExact = (one: Type): boolean =>
    one.kind === "array" || (one.kind === "class" && !one.symbol.isInterface && one.symbol.superclass !== undefined);
  if (!isExact(other)) return false;
  if (type.kind === "primitive") return true;
  if (!argument || !isNeverNull(argument) || !isExact(type)) return false;
  if (type.kind === "array" && other.kind === "array")
    return typedArrayOf(type.element) !== typedArrayOf(other.element);
  return !isSubtype(type, other) && !isSubtype(other, type);
}

function isNeverNull(argument: Java.Expression): boolean {
  const node = withoutParentheses(argument);
  if (node.kind === "Name" && node.symbol?.kind === "local")
    return node.symbol.role === "exception" && !node.symbol.isAssigned;
  return node.constant !== undefined || ["New", "NewArray", "This", "Binary", "ClassLiteral"].includes(node.kind);
}
