// JLS 15.13, 15.27: lambdas and method references.
import { isSource } from "../plan/classes";
import { groupBy, memoize } from "../plan/collections";
import { closureCasts } from "../plan/erasure";
import { type Closure, closuresOf, interfacesOf, isFunction } from "../plan/functions";
import { asksLambdaClass, needsClass } from "../plan/interfaces";
import { memberNames } from "../plan/memberNames";
import type { Plan } from "../plan/plan";
import { arrow, as, binary, call, evaluate, invoke, returns, text, word } from "../print/build";
import type { Arrow, Expression, Parameter, Statement } from "../print/tree";
import type * as Java from "../syntax/tree";
import { enclosing, isExpression, walk, withoutParentheses } from "../syntax/walk";
import {
  ARRAY_CLONE,
  type ClassType,
  erasure,
  type FunctionalTarget,
  INT,
  type LocalSymbol,
  type Type,
} from "../types/index";
import { arrayClone, newArray } from "./arrays";
import { invoked, type Receiver } from "./calls";
import { lambdaInitializations } from "./classInitialization";
import { convert, read, retype } from "./conversions";
import { created } from "./creation";
import { argumentChecks } from "./erasure";
import { expression, inSequence, into, placed } from "./expressions";
import { describeMethod, missing, refuse } from "./gaps";
import { existingInterfaces } from "./identity";
import { present } from "./nulls";
import { parametersOf } from "./parameters";
import { helper, runtime, type Scope, type Value } from "./scope";
import { ANY, formOfType, functionForm, objectType, shown } from "./shownTypes";
import { statementsOf } from "./statements";
import { annotation, classValue, functionShape, hasValue, letter, written } from "./types";

export function lambda(outer: Scope, node: Java.Lambda): Value {
  const functional = node.functional!;
  const result = resultOf(outer, functional, node);
  const scope: Scope = { ...outer, pending: [], result, yields: undefined };
  const symbols = node.parameters.map(({ symbol }) => symbol as LocalSymbol);
  const { parameters, opening } = parametersOf(scope, functional.method, symbols, false);
  const names = symbols.map((one) => word(scope.locals.nameOf(one)));
  opening.push(...argumentChecks(scope, names, closureCasts(scope.plan, node), node));
  const { body } = node;
  let code: Arrow["body"];
  if (body.kind === "Block") code = [...opening, ...statementsOf(scope, body)];
  else {
    const value = result.kind === "void" ? expression(scope, body).code : into(scope, body, result, functional.result);
    code = bodyOf(scope, opening, placed(scope, value, node.parameters.at(-1)?.end ?? node.start, body), result);
  }
  return keepingBindings(outer, node, instanceOf(outer, node, arrow(parameters, code, written(scope, result))));
}

function resultOf(scope: Scope, { type, result }: FunctionalTarget, node: Java.Node): Type {
  const target = shown(scope.plan, type) as ClassType;
  if (target.symbol !== type.symbol) refuse(missing(node, type.symbol.qualifiedName));
  const declared = functionShape(scope, target).result;
  return declared === ANY ? shown(scope.plan, result) : declared;
}

/** A void function must not give the value of its expression, which TypeScript would refuse. */
function bodyOf({ pending }: Scope, opening: readonly Statement[], value: Expression, result: Type): Arrow["body"] {
  const before = [...opening, ...pending];
  if (result.kind === "void") return [...before, evaluate(value)];
  return before.length > 0 ? [...before, returns(value)] : value;
}

/** JLS 12.4.1: creating it initialises the interfaces that have default methods. */
function instanceOf(scope: Scope, node: Closure, code: Expression): Value {
  const made = madeOf(scope, node, code);
  const first = interfacesOf(node).flatMap((one) => lambdaInitializations(scope, one));
  return { ...made, code: inSequence([...first, made.code])! };
}

function madeOf(scope: Scope, node: Closure, code: Expression): Value {
  const { plan } = scope;
  const { method, type: javaType } = node.functional!;
  const { symbol } = javaType;
  const type = shown(plan, javaType);
  if (isFunction(plan, node))
    return {
      code: needsClass(plan, node) ? invoke(classOf(scope, node), "tag", code) : code,
      type: functionForm(type),
    };
  const name = isSource(method.owner)
    ? memberNames(plan).of(method)
    : (plan.library.methodOf(method, symbol)?.name ?? (isSource(symbol) && method.name));
  if (!name) refuse(missing(node, describeMethod(method)));
  // The function has erased types, where the method has type parameters.
  const object: Expression = {
    kind: "object",
    properties: [[name, method.typeParameters.length > 0 ? as(code, "never") : code]],
  };
  const isPlain = existingInterfaces(plan, interfacesOf(node)).length === 0 && !asksLambdaClass(plan);
  if (isPlain && isSource(symbol)) return { code: object, type };
  if (!hasValue(scope, symbol)) refuse(missing(node, symbol.qualifiedName));
  // An intersection with a default method makes an object of an interface that is a function type.
  if (formOfType(plan, type) !== "object")
    return retype(scope, { code: helper(scope, "implement", classOf(scope, node), object), type: ANY }, type);
  return { code: call(runtime(scope, "implement"), [classOf(scope, node), object], [written(scope, type)]), type };
}

const closuresByClass = memoize((plan: Plan) =>
  groupBy(closuresOf(plan), (one) => enclosing(one, "ClassDeclaration")!.symbol),
);

/** JLS 15.27.4: each lambda expression has a class of its own. */
function classOf(scope: Scope, node: Closure): Expression {
  const { plan } = scope;
  const owner = enclosing(node, "ClassDeclaration")!.symbol;
  const interfaces = existingInterfaces(plan, interfacesOf(node)).map((one) => classValue(scope, one, node));
  const name = `${owner.binaryName}$$Lambda$${closuresByClass(plan).get(owner)!.indexOf(node) + 1}`;
  return helper(scope, "lambdaClass", text(name), ...interfaces);
}

/** A pattern variable in a loop's head is declared once for all rounds, so a lambda takes a copy of it. */
function keepingBindings(scope: Scope, node: Java.Lambda, value: Value): Value {
  const shared = new Set<LocalSymbol>();
  walk(node.body, (part) => {
    const symbol = part.kind === "Name" && part.symbol?.kind === "local" ? part.symbol : undefined;
    if (symbol?.role === "binding" && symbol.owner === scope.owner && isInLoopHead(symbol, node)) shared.add(symbol);
  });
  if (shared.size === 0) return value;
  const parameters = [...shared].map((one) => ({ name: scope.locals.nameOf(one), type: annotation(scope, one.type) }));
  const maker = arrow(parameters, value.code, written(scope, value.type));
  return {
    ...value,
    code: call(
      maker,
      parameters.map(({ name }) => word(name)),
    ),
  };
}

function isInLoopHead({ declaration }: LocalSymbol, user: Java.Lambda): boolean {
  const loop = enclosing(declaration, "While", "Do", "For");
  const isInBody = loop && declaration.start >= loop.body.start && declaration.start < loop.body.end;
  return loop !== undefined && !isInBody && declaration.start < user.start;
}

export function methodReference(outer: Scope, node: Java.MethodReference): Value {
  const { plan } = outer;
  const functional = node.functional!;
  const result = resultOf(outer, functional, node);
  const scope: Scope = { ...outer, pending: [] };
  const parameters: Parameter[] = [];
  const values = functional.parameters.map((type, index): Value => {
    const mayHide =
      node.referenceKind === "bound" || node.referenceKind === "constructor" || scope.ownClasses.has(letter(index));
    const name = mayHide ? scope.locals.unused(letter(index)) : letter(index);
    parameters.push({ name, type: annotation(scope, type) });
    return { code: word(name), type: shown(plan, type) };
  });
  const names = values.map(({ code }) => code);
  const opening = argumentChecks(scope, names, closureCasts(plan, node), node);
  const bound = node.referenceKind === "bound" ? boundReceiver(outer, node.target as Java.Expression) : undefined;
  const value = referenced(scope, node, values, bound?.receiver);
  const given = node.invocation && node.referenceKind !== "constructor" ? node.invocation.result : value.type;
  const code =
    result.kind === "void" ? value.code : convert(scope, read(scope, value, given), functional.result, result).code;
  const made = instanceOf(outer, node, arrow(parameters, bodyOf(scope, opening, code, result), written(scope, result)));
  return bound ? { ...made, code: bound.around(made) } : made;
}

function referenced(
  scope: Scope,
  node: Java.MethodReference,
  values: readonly Value[],
  bound: Receiver | undefined,
): Value {
  const { referenceKind, target, outerInstance: outer } = node;
  if (referenceKind === "array") return newArray(scope, target.type, [convert(scope, values[0], INT).code], node);
  const invocation = node.invocation!;
  if (referenceKind === "constructor")
    return created(scope, { node, invocation, outer, args: values }, invocation.result);
  if (invocation.method === ARRAY_CLONE) return arrayClone(scope, bound?.value ?? values[0], erasure(target.type));
  if (referenceKind !== "unbound")
    return invoked(scope, { node, invocation, receiver: bound ?? { type: target.type }, args: values });
  const first = values[0].type.kind === "primitive" ? convert(scope, values[0], objectType(scope.plan)) : values[0];
  const type = node.functional!.parameters[0];
  const isRaw = erasure(type).kind !== erasure(target.type).kind;
  return invoked(scope, {
    node,
    invocation,
    receiver: { value: first, type: isRaw ? target.type : type },
    args: values.slice(1),
  });
}

/** JLS 15.13.3: the receiver is evaluated once and must not be null, where a lambda would evaluate it on each call. */
function boundReceiver(scope: Scope, target: Java.Expression): { receiver: Receiver; around(made: Value): Expression } {
  const value = expression(scope, target);
  const receiver = { value, type: target.type, node: target };
  const inner = withoutParentheses(target);
  const symbol = isExpression(inner) && "symbol" in inner ? inner.symbol : undefined;
  const isOfRuntime = symbol?.kind === "field" && symbol.isStatic && symbol.isFinal && !isSource(symbol.owner);
  if (["This", "Super", "Literal"].includes(inner.kind) || isOfRuntime) return { receiver, around: ({ code }) => code };
  const checked = present(scope, target, value.code);
  if (symbol?.kind === "local" && !symbol.isAssigned && symbol.role !== "binding")
    return { receiver, around: ({ code }) => (checked === value.code ? code : binary(checked, ",", code)) };
  const name = scope.locals.fresh("receiver");
  return {
    receiver: { ...receiver, value: { ...value, code: word(name) } },
    around: ({ code, type }) =>
      call(arrow([{ name, type: written(scope, value.type) }], code, written(scope, type)), [checked]),
  };
}
