// JLS 15.12: each call names the one method that Java chose.
import { readsResources } from "../classPath/namedClasses";
import type { LibraryMember } from "../library/index";
import { isObjectMethod, isSource, libraryBase, symbolOf } from "../plan/classes";
import { nameAtCall } from "../plan/entryCalls";
import { valueCast } from "../plan/erasure";
import { memberNames } from "../plan/memberNames";
import { isNonNull } from "../plan/nullness";
import { libraryOverloads } from "../plan/overriding";
import { as, call, invoke, member, SUPER, word } from "../print/build";
import type { Expression, Trivia } from "../print/tree";
import type * as Java from "../syntax/tree";
import {
  ancestorsOf,
  ARRAY_CLONE,
  asSuper,
  type ClassSymbol,
  type ClassType,
  erasure,
  type Invocation,
  isSubclass,
} from "../types/index";
import type { MethodSymbol, Type } from "../types/index";
import { unprotected } from "./access";
import { type Argument, argumentsOf, bindingsFor, passed, typeArgumentsOf } from "./arguments";
import { arrayClone, told } from "./arrays";
import { exactly, retype } from "./conversions";
import { readChecked } from "./erasure";
import { expression } from "./expressions";
import { functionalCall, taggedByJre, withMethods } from "./functionalCalls";
import { describeMethod, missing, refuse, unsupported } from "./gaps";
import { idiom } from "./idioms";
import { monitorCall } from "./monitors";
import { withNamedClasses } from "./namedClasses";
import { after, instance, seenWith } from "./names";
import { lateFailing } from "./nulls";
import { callerArguments, withCaller, withTables } from "./reflection";
import { type Scope, type Value } from "./scope";
import {
  ANY,
  type Bindings,
  bindingsOf,
  formOfType,
  functionMethodOf,
  instantiate,
  lacksSuperclass,
  objectType,
  seenAs,
  shown,
} from "./shownTypes";
import { argumentText, classValue, letter } from "./types";

/** What a method is called on. */
export interface Receiver {
  /** Undefined for a static method. */
  readonly value?: Value;
  /** The Java type in which the method was found. */
  readonly type: Type;
  /** `super`, or an expression that stands before a static method. */
  readonly node?: Java.Expression;
}

export interface CallSite {
  readonly node: Java.Call | Java.MethodReference;
  readonly invocation: Invocation;
  readonly receiver: Receiver;
  readonly args: readonly Argument[];
  readonly beforeDot?: Trivia;
}

export function methodCall(scope: Scope, node: Java.Call): Value {
  const { target, nameStart } = node;
  const invocation = node.invocation!;
  if (invocation.method === ARRAY_CLONE) return arrayClone(scope, expression(scope, target!), erasure(target!.type));
  const receiver = receiverOf(scope, target, invocation.method, node);
  const beforeDot = target && scope.comments.between(target.end, nameStart);
  const args = argumentsOf(scope, node.args, nameStart);
  const result = invoked(scope, { node, invocation, receiver, args, beforeDot });
  return node.parent.kind === "ExpressionStatement"
    ? result
    : readChecked(scope, result, node.type, valueCast(scope.plan, node), node);
}

export function receiverOf(
  scope: Scope,
  target: Java.Expression | undefined,
  method: MethodSymbol,
  node: Java.Call | Java.MethodReference,
): Receiver {
  if (method.isStatic) return { type: target?.type ?? method.owner.rawType, node: target };
  if (target) return { value: expression(scope, target), type: target.type, node: target };
  const around = (node as Java.Call).receiver ?? scope.owner;
  return { value: instance(scope, around, node), type: around.type };
}

/** The call, with the type that TypeScript gives its result. */
export function invoked(scope: Scope, written: CallSite): Value {
  const { plan } = scope;
  const site = onFunction(scope, written);
  const { node, invocation, receiver } = site;
  const { method } = invocation;
  const underLock = monitorCall(scope, site, () => passed(scope, invocation, new Map(), site.args, false));
  if (underLock) return { code: underLock, type: method.result };
  const link = linkOf(scope, site);
  const object = receiver.value && seenWith(scope, receiver.value, receiver.type, method.owner);
  const declarer = object && seenAs(plan, object.type, method.owner);
  const bindings = bindingsFor(scope, invocation, declarer && bindingsOf(declarer));
  const nameWithArray = canSpread(scope, site) ? undefined : link?.nameWithArray;
  const isGeneric =
    !link || (link.form !== "receiverFirst" && link.typeParameterCount === method.typeParameters.length);
  const given = isGeneric ? site.args : site.args.map((arg, at) => forInference(scope, arg, invocation.parameters[at]));
  const args = passed(scope, invocation, bindings, given, link?.spreads && !nameWithArray);
  const type = instantiate(shown(plan, method.result), bindings);
  const short = link && idiom(scope, site, object, args);
  if (short) return { code: short, type };
  const mayBeFunction = object && formOfType(plan, object.type) !== "object" && receiver.node?.kind !== "Super";
  if (mayBeFunction && method.isAbstract && !isObjectMethod(method))
    return { code: functionalCall(scope, site, object, args, argumentText(scope, type)), type };
  const typeArguments = isGeneric ? typeArgumentsOf(scope, invocation).map((one) => argumentText(scope, one)) : [];
  // Among an entry's signatures, TypeScript would let a null choose one for a primitive.
  const isByOwnName = receiver.node?.kind === "Super" || site.args.some((arg) => arg.type.kind === "null");
  const linkedName = link && (isByOwnName ? link.name : nameAtCall(plan, link));
  const name = nameWithArray ?? linkedName ?? memberNames(plan).of(method);
  if (object && receiver.node?.kind === "Super" && (receiver.node.qualifier || isUntypedDefault(scope, method))) {
    const code = call(member(implementationIn(scope, site, name, bindings), "call"), [object.code, ...args]);
    return { code, type: type.kind === "primitive" ? type : ANY };
  }
  const at = "nameStart" in node ? node.nameStart : node.start;
  const on = (holder: Expression): Expression => ({
    kind: "member",
    object: holder,
    name,
    beforeDot: site.beforeDot,
    at,
  });
  const onObject = (code: Expression): Expression =>
    call(on(receiver.node?.kind === "Super" ? SUPER : lateFailing(scope, node, code)), args, typeArguments);
  if (!link) {
    if (object)
      return { code: onObject(mayBeFunction ? withMethods(scope, object, method.owner, node) : object.code), type };
    const holder = classValue(scope, method.owner, node);
    const code = call(on(after(scope, receiver.node, holder)), args, typeArguments);
    return { code: method.declaration ? code : told(scope, code, invocation.result, node), type };
  }
  const holder = (): Expression =>
    withNamedClasses(scope, node, withTables(scope, node, word(scope.imports.library(link.holder, true))));
  let code: Expression;
  if (link.form === "receiverFirst")
    code = call({ ...member(holder(), name), at }, [
      forInference(scope, object!, object!.type).code,
      ...args,
      ...callerArguments(scope, method),
    ]);
  else if (object)
    code = onObject(
      withCaller(
        scope,
        method,
        unprotected(scope, object, method, () => signatureText(scope, method, name, bindings)),
      ),
    );
  else
    code = call(on(after(scope, receiver.node, holder())), [...args, ...callerArguments(scope, method)], typeArguments);
  if (method.name === "getStackTrace")
    code = invoke(classValue(scope, plan.jreClass("java.lang.StackTraceElement"), node), "ofAll", code);
  // The runtime declares a type guard, after which TypeScript would leave nothing of the argument's type.
  if (name === "isInstance") code = as(code, "boolean");
  // Without its type arguments, TypeScript infers a result of its own.
  const isInferred =
    method.typeParameters.length > 0 && !isGeneric && type.kind !== "primitive" && type.kind !== "void";
  const isOfClass =
    method.owner.binaryName === "java.lang.Class" && type.kind !== "primitive" && method.result.kind !== "class";
  code = taggedByJre(scope, code, method.result, node);
  if (isInferred || isOfClass) return { code: as(code, "unknown"), type: ANY };
  return { code: givesNewArray(method) ? told(scope, code, invocation.result, node) : code, type };
}

/** Whether the runtime can be given the arguments one by one. It would take a null format for a `Locale`. */
function canSpread({ plan }: Scope, { node, invocation: { method, isVarargs } }: CallSite): boolean {
  const takesFormat = /^(format|printf)$/.test(method.name) && method.parameters.length === 2;
  return isVarargs && (!takesFormat || (node.kind === "Call" && isNonNull(plan, node.args[0])));
}

/** TypeScript infers nothing from an object that stands for a function, so it is told the interface. */
function forInference(scope: Scope, value: Argument, slot: Type | undefined): Argument {
  const type = slot && shown(scope.plan, slot);
  const isKnown =
    formOfType(scope.plan, value.type) === "function" || (value.code.kind === "as" && value.type === type);
  if (!type || formOfType(scope.plan, type) !== "either" || isKnown) return value;
  return (type as ClassType).args.length > 0 ? { ...value, ...retype(scope, value, type) } : value;
}

/** A default method of a type whose values may be functions or strings. TypeScript does not know that classes have it. */
function isUntypedDefault({ plan }: Scope, method: MethodSymbol): boolean {
  const { owner } = method;
  return owner.isInterface && !isSource(owner) && plan.library.methodOf(method, owner)?.form === "receiverFirst";
}

/**
 * JLS 15.12.3: the default method that `super.m(…)` or `Type.super.m(…)` calls. Through `call`, TypeScript sees only
 * the last of several overloads, so the chosen signature is spelled out.
 */
function implementationIn(scope: Scope, site: CallSite, name: string, bindings: Bindings): Expression {
  const { plan } = scope;
  const { method } = site.invocation;
  // A class has these only if it overrides them, or every string builder would bring the streams with it.
  if (method.owner.binaryName === "java.lang.CharSequence" && method.result.kind === "class")
    refuse(unsupported(site.node, `a call of CharSequence's own \`${name}\``, `Write \`toString().${name}()\`.`));
  const isUntyped = isUntypedDefault(scope, method);
  const holder = isUntyped ? method.owner : siteOf(scope, site.receiver.type, method);
  const prototype = member(classValue(scope, holder, site.node), "prototype");
  const isTyped =
    isSource(method.owner) ||
    (!isUntyped && !method.isProtected && libraryOverloads(plan, holder, method).length === 1);
  if (isTyped) return member(prototype, name);
  return member(as(as(prototype, "unknown"), `{ ${signatureText(scope, method, name, bindings)} }`), name);
}

function signatureText(scope: Scope, method: MethodSymbol, name: string, bindings: Bindings): string {
  const textOf = (type: Type): string => argumentText(scope, instantiate(shown(scope.plan, type), bindings));
  const parameters = method.parameters.map((type, at) => `${letter(at)}: ${textOf(type)}`);
  return `${name}(${parameters.join(", ")}): ${textOf(method.result)}`;
}

/** To TypeScript, a class that implements a function type lacks its default methods. Their static forms find overrides. */
function onFunction(scope: Scope, site: CallSite): CallSite {
  const { method } = site.invocation;
  const { value, type, node } = site.receiver;
  if (!value || method.isAbstract || node?.kind === "Super" || !functionMethodOf(scope.plan, method.owner.rawType))
    return site;
  if (functionMethodOf(scope.plan, value.type)) return site;
  const supertype = asSuper(type, method.owner)!;
  return { ...site, receiver: { value: exactly(scope, value, shown(scope.plan, supertype)), type: supertype, node } };
}

/** An array whose type is a type variable's was made in the likeness of an argument. */
function givesNewArray({ result }: MethodSymbol): boolean {
  return result.kind === "array" && result.element.kind !== "variable";
}

/** The class, among those that a value of the type is, in which the method is looked up. */
function siteOf({ plan }: Scope, type: Type, method: MethodSymbol): ClassSymbol {
  const symbol = symbolOf(erasure(type));
  if (symbol && (isSubclass(symbol, method.owner) || (!method.owner.superclass && !method.owner.isInterface)))
    return symbol;
  return symbol ? method.owner : objectType(plan).symbol;
}

/** How the runtime has the method. Undefined for a method of the sources. */
function linkOf(scope: Scope, { node, invocation: { method }, receiver }: CallSite): LibraryMember | undefined {
  const { plan } = scope;
  let site = siteOf(scope, receiver.type, method);
  // What an interface of the sources stands for may be a bare object, without Object's methods.
  if (site.isInterface && isSource(site) && isObjectMethod(method)) {
    site = objectType(plan).symbol;
    method = site.methods.find(({ name }) => name === method.name)!;
  }
  if (isSource(method.owner)) return undefined;
  const isSuper = receiver.node?.kind === "Super";
  const heir = isSuper ? scope.owner : site;
  // Such a class extends Object in its place, and has none of its methods.
  if (!method.isStatic && !isObjectMethod(method) && lacksSuperclass(plan, heir))
    refuse(missing(node, libraryBase(heir)!.qualifiedName));
  const link = plan.library.methodOf(method, heir);
  if (!link) {
    const nearest = ancestorsOf(site).find((one) => !isSource(one) && isSubclass(one, method.owner)) ?? method.owner;
    refuse(missing(node, plan.library.classOf(nearest) ? describeMethod(method, nearest) : nearest.qualifiedName));
  }
  if (scope.resourcesModule && readsResources(method)) scope.imports.load(scope.resourcesModule);
  return link;
}
