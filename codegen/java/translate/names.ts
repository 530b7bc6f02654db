// JLS 6.5, 15.11: each name is written out in full, as `this.x`, `Outer.x` or `this.outer.x`.
import { surroundingName } from "../plan/addedNames";
import { isSource, symbolOf } from "../plan/classes";
import { layoutOf } from "../plan/layout";
import { memberNames } from "../plan/memberNames";
import { keepsOuter } from "../plan/surroundings";
import { binary, member, prefix, THIS, word } from "../print/build";
import type { Expression } from "../print/tree";
import type * as Java from "../syntax/tree";
import { ARRAY_LENGTH, asSuper, type ClassSymbol, erasure, type FieldSymbol, INT } from "../types/index";
import type { LocalSymbol, Type } from "../types/index";
import { unprotected } from "./access";
import { borrowedConstant } from "./borrowedConstants";
import { needsInitializing } from "./classInitialization";
import { convert, fitted } from "./conversions";
import { expression } from "./expressions";
import { missing, refuse, unsupported } from "./gaps";
import { isInert } from "./inert";
import { failureOf } from "./initializers";
import { constant } from "./literals";
import type { Scope, Value } from "./scope";
import { bindingsOf, instantiate, seenAs, shown } from "./shownTypes";
import { classValue, written } from "./types";

/** A variable or a field, with the type of its declaration. It can be assigned. */
export function variableAt(scope: Scope, node: Java.Name | Java.Select): Value {
  const symbol = node.symbol as LocalSymbol | FieldSymbol;
  if (symbol.kind === "local") return local(scope, symbol);
  const target = node.kind === "Select" ? node.target : undefined;
  if (symbol === ARRAY_LENGTH) {
    const array = fitted(scope, expression(scope, target!), shown(scope.plan, erasure(target!.type)));
    return { code: member(array.code, "length"), type: INT };
  }
  if (symbol.isStatic) return staticField(scope, symbol, node, target);
  const object = target
    ? receiverFor(scope, target, symbol.owner)
    : instance(scope, (node as Java.Name).receiver!, node);
  return instanceField(scope, object, symbol, node, target?.type);
}

export function instanceField(scope: Scope, object: Value, field: FieldSymbol, at: Java.Node, site?: Type): Value {
  const { plan } = scope;
  const { owner } = field;
  const name = isSource(owner)
    ? memberNames(plan).of(field)
    : plan.library.fieldOf(field, symbolOf(erasure(site ?? object.type)) ?? owner)?.name;
  if (!name) refuse(missing(at, `${owner.qualifiedName}.${field.name}`));
  const holder = seenAs(plan, object.type, owner);
  const type = shown(plan, field.type);
  const seen = holder ? instantiate(type, bindingsOf(holder)) : type;
  const code = unprotected(scope, object, field, () => `${name}: ${written(scope, seen)}`);
  return { code: member(code, name), type: seen };
}

export function local(scope: Scope, symbol: LocalSymbol): Value {
  const { plan, owner } = scope;
  const type = shown(plan, symbol.type);
  if (symbol.owner === owner) return { code: word(scope.locals.nameOf(symbol)), type };
  return symbol.constant === undefined
    ? { code: surrounding(scope, symbol), type }
    : constant(scope, symbol.constant, type);
}

/** The enclosing instance of the current class, or a variable that it captured. */
export function surrounding({ plan, owner, surroundings }: Scope, kept: ClassSymbol | LocalSymbol): Expression {
  const parameter = surroundings?.get(kept);
  return parameter ? word(parameter) : member(THIS, surroundingName(plan, owner, kept));
}

/** JLS 8.1.3: the instance of `target`, which is the current class or one further out. */
export function instance(scope: Scope, target: ClassSymbol, at: Java.Node): Value {
  const { plan, owner } = scope;
  let code = THIS;
  for (let one = owner; one !== target; one = one.outerInstance!) {
    if (!keepsOuter(plan, one)) refuse(unsupported(at, "this use of an enclosing instance", "Pass it as an argument."));
    const outer = one.outerInstance!;
    code = one === owner ? surrounding(scope, outer) : member(code, surroundingName(plan, one, outer));
  }
  return { code, type: shown(plan, target.type) };
}

/** The object before a dot, with a type in which TypeScript finds the members of `declarer`. */
export function receiverFor(scope: Scope, target: Java.Expression, declarer: ClassSymbol): Value {
  if (target.kind === "Super") return instance(scope, target.receiver ?? scope.owner, target);
  return seenWith(scope, expression(scope, target), target.type, declarer);
}

export function seenWith(scope: Scope, value: Value, type: Type, declarer: ClassSymbol): Value {
  if (seenAs(scope.plan, value.type, declarer)) return value;
  const supertype = type.kind === "array" ? undefined : asSuper(type, declarer);
  return supertype ? convert(scope, value, supertype) : value;
}

export function staticField(scope: Scope, field: FieldSymbol, at: Java.Node, target?: Java.Expression): Value {
  const { plan, imports } = scope;
  const { owner, constant: value } = field;
  const type = shown(plan, field.type);
  if (!isSource(owner)) {
    const link = plan.library.fieldOf(field);
    if (link) return { code: member(after(scope, target, word(imports.library(link.holder, true))), link.name), type };
    if (value === undefined) refuse(missing(at, `${owner.qualifiedName}.${field.name}`));
    return constant(scope, value, type);
  }
  const failure = scope.member?.kind === "field" && scope.member.owner === owner && failureOf(plan, field);
  if (failure) refuse({ ...failure, node: at, start: at.start, end: at.end });
  const ofModule = scope.constants.get(field) ?? borrowedConstant(scope, field, at);
  if (ofModule) return { code: after(scope, target, word(ofModule)), type };
  if (value !== undefined && !isLoaded(scope, field)) return constant(scope, value, type);
  const names = memberNames(plan);
  // A switch has an instance of its enum already.
  const mayBeFirst = value === undefined && at.parent.kind !== "SwitchCase" && needsInitializing(scope, owner);
  const name = mayBeFirst ? names.facadeOf(field)! : names.of(field);
  return { code: member(after(scope, target, classValue(scope, owner, at)), name), type };
}

/** A constant's initialiser runs when its module loads, which may be before another constant is there. */
function isLoaded({ plan, owner, member: current }: Scope, field: FieldSymbol): boolean {
  if (current?.kind !== "field" || current.constant === undefined) return true;
  if (field.owner !== owner) return !current.isStatic || layoutOf(plan).precedes(field.owner, owner);
  return field.declaration!.start < current.declaration!.start || !current.isStatic;
}

/** JLS 15.11.1, 15.12.4.1: an expression before a static member is evaluated, and its value dropped. */
export function after(scope: Scope, target: Java.Expression | undefined, holder: Expression): Expression {
  if (!target || isInert(scope, target)) return holder;
  return binary(prefix("void ", expression(scope, target).code), ",", holder);
}
