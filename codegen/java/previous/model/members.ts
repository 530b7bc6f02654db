import { groupBy, memoize } from "../memoize";
import type { JavaNode } from "../syntax/node";
import { isAbstract, type JavaClass, type Member, parameterName, parametersOf } from "./classes";
import { asMemberOf, lineage } from "./hierarchy";
import { type FunctionShape, libraryFunction } from "./library";
import { dimensionsOf, erasure, typeFrom } from "./typeNames";
import { arrayOf, isType, type JavaType, OBJECT, sameErasure, selfType, simpleName } from "./types";

const membersByName = memoize((declared: JavaClass) =>
  groupBy(declared.members, ({ kind, name }) => `${kind} ${name}`),
);

export function ownMembers(declared: JavaClass, kind: Member["kind"], name: string): Member[] {
  return membersByName(declared).get(`${kind} ${name}`) ?? [];
}

/** JLS 8.3: the nearest field of this name. A private one of a superclass hides, but is not inherited. */
export function findField(declared: JavaClass, name: string): Member | undefined {
  const field = lineage(declared).flatMap((owner) => ownMembers(owner, "field", name))[0];
  return field?.isPrivate && field.owner !== declared ? undefined : field;
}

/** JLS 8.4.8: the methods of this name that the class declares or inherits, without those overridden. */
export function findMethods(declared: JavaClass, name: string): Member[] {
  const isInherited = ({ owner, isPrivate, isStatic }: Member): boolean =>
    owner === declared || !(isPrivate || (isStatic && owner.isInterface));
  const all = lineage(declared)
    .flatMap((owner) => ownMembers(owner, "method", name))
    .filter(isInherited);
  return all.filter((method, index) => !all.slice(0, index).some((other) => sameSignature(declared, method, other)));
}

/** JLS 8.4.2, for two methods as members of `declared`. */
export function sameSignature(declared: JavaClass, a: Member, b: Member): boolean {
  const seen = (method: Member): JavaType[] =>
    parameterTypes(method).map((type) => asMemberOf(selfType(declared), method.owner, type));
  const same = (left: JavaType[], right: JavaType[]): boolean =>
    left.length === right.length && left.every((type, index) => sameErasure(erasure(type), erasure(right[index])));
  return same(seen(a), seen(b)) || same(parameterTypes(a), parameterTypes(b));
}

export const parameterTypes = memoize((method: Member): JavaType[] =>
  parametersOf(method.node).map((parameter) => writtenType(parameterName(parameter))!),
);

export function isVarargs(method: Member): boolean {
  return parametersOf(method.node).at(-1)?.is("spread_parameter") ?? false;
}

/** JLS 15.12.2.1: those that take this many arguments. */
export function withArity(methods: readonly Member[], count: number): Member[] {
  return methods.filter((method) => {
    const { length } = parametersOf(method.node);
    return isVarargs(method) ? count >= length - 1 : count === length;
  });
}

/** The type of a field, or the result of a method. */
export function memberType(member: Member): JavaType {
  return member.node.is("enum_constant") ? selfType(member.owner) : writtenType(member.node.get("name"))!;
}

/** The type written for a declared name. There is none for `var` and for inferred lambda parameters. */
export function writtenType(name: JavaNode): JavaType | undefined {
  const { parent } = name;
  const holder = parent.is("variable_declarator") ? parent.parent : parent;
  if (holder.is("spread_parameter")) return arrayOf(typeFrom(holder.parts.find((part) => !part.is("modifiers"))!), 1);
  const caught = holder.child("catch_type")?.parts;
  const node = caught?.length === 1 ? caught[0] : holder.find(holder.is("instanceof_expression") ? "right" : "type");
  if (!node || node.text === "var") return undefined;
  return arrayOf(typeFrom(node), dimensionsOf(parent.find("dimensions")));
}

/** Whether the method has the signature of one of Object's. */
export function isObjectMethod(method: Member): boolean {
  const types = parameterTypes(method);
  if (method.name === "equals") return types.length === 1 && isType(erasure(types[0]), OBJECT);
  return types.length === 0 && ["toString", "hashCode", "clone", "finalize"].includes(method.name);
}

/** The methods that the class declares or inherits without a body. */
export function abstractMethods(declared: JavaClass): Member[] {
  const all = lineage(declared).flatMap(({ members }) => members.filter(({ kind }) => kind === "method"));
  const isDefault = (method: Member, other: Member): boolean =>
    other.name === method.name &&
    !isAbstract(other) &&
    method.owner.isInterface &&
    lineage(other.owner).includes(method.owner) &&
    sameSignature(declared, method, other);
  return [...new Set(all.filter(isAbstract).map(({ name }) => name))]
    .flatMap((name) => findMethods(declared, name))
    .filter(
      (method) => isAbstract(method) && !isObjectMethod(method) && !all.some((other) => isDefault(method, other)),
    );
}

/** JLS 9.9: the function type of a functional interface. */
export function functionShape(type: JavaType | undefined): (FunctionShape & { member?: Member }) | undefined {
  if (type?.kind !== "class") return libraryFunction(type);
  const [member, ...others] = abstractMethods(type.declared);
  if (!type.declared.isInterface || !member || others.length > 0) return undefined;
  const seen = (declared: JavaType): JavaType => asMemberOf(type, member.owner, declared);
  return {
    member,
    method: member.name,
    parameters: parameterTypes(member).map(seen),
    result: seen(memberType(member)),
  };
}

export function isMain(method: Member): boolean {
  return method.name === "main" && method.isStatic && parameterTypes(method).map(simpleName).join() === "String[]";
}
