// What each piece of code uses. Finding out resolves every name, and so loads the files that a program needs.
import { closure, groupBy, memoize } from "../memoize";
import { type Call, callOf } from "../model/calls";
import { declaredClass, type JavaClass, type Member, withOuterClasses } from "../model/classes";
import { isConstant } from "../model/constants";
import { directSupers, lineage, superclassChain } from "../model/hierarchy";
import { findMethods } from "../model/members";
import { isName, meaningOf, namedType } from "../model/names";
import type { JavaProgram } from "../model/program";
import { referencedCall } from "../model/references";
import { typeFrom } from "../model/typeNames";
import { isType, library } from "../model/types";
import { CLASS_BODIES, isInert, type JavaNode } from "../syntax/node";

export interface Uses {
  /** Fields, and the methods whose class is certain. */
  readonly members: Set<Member>;
  /** The names of methods that are called on an instance, with its class if that is known. */
  readonly virtualCalls: { name: string; on?: JavaClass }[];
  readonly created: Set<JavaClass>;
  /** Classes in casts, `instanceof`, `catch` and class literals. */
  readonly tested: Set<JavaClass>;
  /** Classes named before a dot. */
  readonly named: Set<JavaClass>;
  /** The enclosing classes whose instance the code needs. */
  readonly instances: Set<JavaClass>;
  /** Whether it throws, prints, or otherwise deals with the world outside. */
  isObservable: boolean;
}

const TYPE_NODES = ["type_identifier", "scoped_type_identifier", "generic_type"];
const TYPE_TESTS = ["cast_expression", "instanceof_expression", "catch_type", "class_literal"];
/** What the JRE calls on the objects that it is handed. */
const CALLBACKS = ["toString", "equals", "hashCode", "compareTo", "compare", "close", "iterator", "hasNext", "next"];
const SYSTEM = library("java.lang.System");

export const usesOf = memoize((member: Member): Uses => {
  const uses: Uses = {
    members: new Set(),
    virtualCalls: [],
    created: new Set(),
    tested: new Set(),
    named: new Set(),
    instances: new Set(),
    isObservable: false,
  };
  for (const node of member.node.descendants((part) => isInert(part) || part.is(...CLASS_BODIES)))
    note(node, member, uses);
  return uses;
});

function note(node: JavaNode, member: Member, uses: Uses): void {
  if (isName(node)) {
    noteName(node, uses);
  } else if (node.is("field_access")) {
    const outer = namedType(node.get("object"));
    if (outer?.kind === "class") uses.instances.add(outer.declared);
  } else if (node.is("method_invocation")) {
    noteCall(callOf(node), node.get("name").text, uses);
  } else if (node.is("method_reference")) {
    const call = referencedCall(node);
    if (!node.child("new")) noteCall(call, node.children.at(-1)!.text, uses);
    else noteCreation(call, undefined, member, uses);
  } else if (node.is("object_creation_expression", "enum_constant")) {
    noteCreation(callOf(node), declaredClass(node), member, uses);
  } else if (node.is("explicit_constructor_invocation")) {
    for (const constructor of callOf(node).candidates) uses.members.add(constructor);
  } else if (node.is("this") && !node.field) {
    uses.virtualCalls.push(...CALLBACKS.map((name) => ({ name, on: member.owner })));
  } else if (node.is("this") && node.field !== "object" && node.field !== "constructor") {
    uses.virtualCalls.push({ name: "toString", on: member.owner });
  } else if (node.is("throw_statement")) {
    uses.isObservable ||= member.kind === "block";
  } else if (node.is(...TYPE_NODES) && node.parent.is(...TYPE_TESTS)) {
    const type = typeFrom(node);
    const isLambdaCast = node.parent.find("value")?.is("lambda_expression", "method_reference");
    if (type.kind === "class" && !isLambdaCast) uses.tested.add(type.declared);
  }
}

function noteName(node: JavaNode, uses: Uses): void {
  const meaning = meaningOf(node);
  if (meaning.kind === "field") {
    uses.members.add(meaning.field);
    if (meaning.via && !meaning.field.isStatic) uses.instances.add(meaning.via);
  } else if (meaning.kind === "other field") {
    uses.isObservable ||= meaning.owner === SYSTEM.name;
  } else if (meaning.kind === "type") {
    if (meaning.type.kind === "class") uses.named.add(meaning.type.declared);
    uses.isObservable ||= isType(meaning.type, SYSTEM) && node.parent.find("name")?.text !== "arraycopy";
  }
}

function noteCall({ receiver, candidates, via }: Call, name: string, uses: Uses): void {
  const on = receiver?.kind === "class" ? receiver.declared : undefined;
  const listsConstants = on?.isEnum && (name === "values" || name === "valueOf") && candidates.length === 0;
  const used = listsConstants ? on.members.filter(({ node }) => node.is("enum_constant")) : candidates;
  for (const member of used) uses.members.add(member);
  uses.isObservable ||= name === "printStackTrace";
  if (listsConstants || (candidates.length > 0 && candidates.every(({ isStatic }) => isStatic))) return;
  if (via) uses.instances.add(via);
  if (on || !receiver || CALLBACKS.includes(name)) uses.virtualCalls.push({ name, on });
}

function noteCreation({ receiver }: Call, anonymous: JavaClass | undefined, member: Member, uses: Uses): void {
  const created = anonymous ?? (receiver?.kind === "class" ? receiver.declared : undefined);
  if (!created) return;
  uses.created.add(created);
  uses.virtualCalls.push(...CALLBACKS.map((name) => ({ name, on: created })));
  for (const inner of superclassChain(created).filter(({ isInner }) => isInner)) {
    const provider = providerOfOuter(inner, member.owner);
    if (provider) uses.instances.add(provider);
  }
}

/** JLS 15.9.2: the class, from `from` outwards, whose instance encloses a new instance of `inner`. */
export function providerOfOuter(inner: JavaClass, from: JavaClass | undefined): JavaClass | undefined {
  return withOuterClasses(from).find((candidate) => lineage(candidate).includes(inner.outer!));
}

/** Resolves every name in the program, which grows as it goes. */
export function resolveNames(program: JavaProgram): void {
  for (const declared of program.classes) {
    directSupers(declared);
    for (const member of declared.members) usesOf(member);
    if (declared.place !== "top") continue;
    for (const node of declared.node.descendants(isInert)) {
      const isWhole = node.is(...TYPE_NODES) && !node.parent.is("scoped_type_identifier", "generic_type");
      const isMemberOfObject = node.parent.is("object_creation_expression") && !node.parent.children[0].is("new");
      if (isWhole && node.text !== "var" && !isMemberOfObject) typeFrom(node);
    }
  }
}

const instanceMethods = memoize((program: JavaProgram) =>
  groupBy(
    program.classes.flatMap(({ members }) => members.filter(({ kind, isStatic }) => kind === "method" && !isStatic)),
    ({ name }) => name,
  ),
);

/** The constructors and initialisers that creating an instance runs. */
export function constructionCode(declared: JavaClass): Member[] {
  return superclassChain(declared).flatMap((one) => [...one.constructors, ...one.initializers(false)]);
}

/** Everything that running these members might run or touch. It errs on the side of too much. */
export function reachOf(start: readonly Member[]): { code: Set<Member>; fields: Set<Member> } {
  const code = closure(start, calleesOf);
  const touched = [...code].flatMap((member) => [...usesOf(member).members]);
  return { code, fields: new Set(touched.filter(({ kind }) => kind === "field")) };
}

const calleesOf = memoize((member: Member): Member[] => {
  const { members, virtualCalls, created } = usesOf(member);
  const overriders = virtualCalls.flatMap(({ name, on }) => {
    const all = instanceMethods(member.owner.program).get(name) ?? [];
    return on ? [...findMethods(on, name), ...all.filter(({ owner }) => lineage(owner).includes(on))] : all;
  });
  return [
    ...[...members].filter(({ kind }) => kind === "method"),
    ...overriders,
    ...[...created].flatMap(constructionCode),
  ];
});

/** The classes that a member's code names as values. */
export function classesUsedBy(member: Member): JavaClass[] {
  const { members, created, tested, named } = usesOf(member);
  return [
    ...[...members].filter(({ isStatic }) => isStatic).map(({ owner }) => owner),
    ...created,
    ...tested,
    ...named,
  ];
}

/** The fields and blocks that do something when the class or an instance is initialised. */
export function activeInitializers(declared: JavaClass, isStatic: boolean): Member[] {
  return declared
    .initializers(isStatic)
    .filter(
      (one) => one.kind === "block" || one.node.is("enum_constant") || (one.node.find("value") && !isConstant(one)),
    );
}

/** Whether an initialiser might touch a field that JavaScript, unlike Java, has not yet given its default. */
export function touchesLaterField(declared: JavaClass, isStatic: boolean): boolean {
  return activeInitializers(declared, isStatic).some((initializer) =>
    [...reachOf([initializer]).fields].some(
      (field) => field.owner === declared && field.isStatic === isStatic && field.node.start >= initializer.node.start,
    ),
  );
}
