// In JavaScript a class has one member of each name, and a subclass's member replaces it. Java has overloads, hidden
// fields, private methods that override nothing, and fields named like methods. Each gets a name of its own.
import { groupBy, memoize } from "../memoize";
import { inheritsFromLibrary, inheritsStatic } from "../model/calls";
import type { JavaClass, Member } from "../model/classes";
import { descendantsOf, libraryBase, librarySupertypes, lineage, superclass } from "../model/hierarchy";
import { isThrowable } from "../model/library";
import { isMain, isObjectMethod, memberType, ownMembers, parameterTypes, sameSignature } from "../model/members";
import type { JavaProgram } from "../model/program";
import { OBJECT, sameErasure, simpleName } from "../model/types";
import { freeName, typeWord } from "../../../pass/emitted/overloadNames";
import { invalid, unsupported } from "../problems";

const RESERVED = ["constructor", "__proto__"];
const RESERVED_STATIC = [...RESERVED, "name", "length", "prototype", "caller", "arguments"];
const ERROR_FIELDS = ["message", "name", "stack", "cause"];
const OBJECT_METHODS = [
  "equals",
  "hashCode",
  "toString",
  "clone",
  "finalize",
  "getClass",
  "wait",
  "notify",
  "notifyAll",
];
/** Methods of the JRE that take no arguments. */
const NULLARY = /^(close|iterator|next|hasNext|remove|length|name|ordinal|run|get[A-Z]\w*|\w+Value)$/;

/** Names members so that none collides with another that some class also has. */
export class MemberNames {
  private readonly names = new Map<Member, string>();
  private readonly taken = new Map<JavaClass, Set<string>>();
  /** Methods that override one another share a group, and so a name. */
  private readonly groups = new Map<Member, Set<Member>>();
  private readonly overloaded = new Set<Member>();

  constructor(program: JavaProgram) {
    const supersFirst = [...program.classes].sort((a, b) => lineage(a).length - lineage(b).length);
    for (const declared of supersFirst) this.relateMethods(declared);
    const members = supersFirst.flatMap((declared) => declared.members);
    const methods = members.filter(({ kind }) => kind === "method");
    for (const method of methods) if (this.keepsName(method)) this.nameGroup(method, method.name);
    for (const method of methods) if (!this.names.has(method)) this.nameMethod(method);
    for (const field of members.filter(({ kind }) => kind === "field")) this.nameField(field);
  }

  of(member: Member): string {
    return this.names.get(member)!;
  }

  /** Takes the first free name that begins as wanted. */
  reserve(owners: readonly JavaClass[], isStatic: boolean, wanted: string): string {
    const name = freeName(wanted, (candidate) => owners.some((owner) => this.isTaken(owner, isStatic, candidate)));
    for (const owner of owners) this.take(owner, isStatic, name);
    return name;
  }

  private take(owner: JavaClass, isStatic: boolean, name: string): void {
    for (const heir of descendantsOf(owner)) {
      this.taken.set(heir, (this.taken.get(heir) ?? new Set<string>()).add(`${isStatic} ${name}`));
    }
  }

  private isTaken(owner: JavaClass, isStatic: boolean, name: string): boolean {
    return descendantsOf(owner).some(
      (heir) => this.taken.get(heir)?.has(`${isStatic} ${name}`) || isBuiltIn(heir, isStatic, name),
    );
  }

  private groupOf(method: Member): Set<Member> {
    if (!this.groups.has(method)) this.groups.set(method, new Set([method]));
    return this.groups.get(method)!;
  }

  private relateMethods(declared: JavaClass): void {
    const all = lineage(declared).flatMap(({ members }) => members.filter(({ kind }) => kind === "method"));
    for (const methods of groupBy(all, ({ name }) => name).values()) {
      for (const [index, method] of methods.entries()) {
        for (const other of methods.slice(0, index)) this.relate(declared, method, other);
      }
    }
  }

  private relate(declared: JavaClass, method: Member, other: Member): void {
    if (!sameSignature(declared, method, other)) {
      if (method.isStatic === other.isStatic) this.overloaded.add(method).add(other);
    } else if (method.owner === other.owner) {
      if (method.owner === declared) invalid(method.node.get("name"), "the method is declared twice");
    } else if (canShareName(method, other)) {
      const group = new Set([...this.groupOf(method), ...this.groupOf(other)]);
      for (const one of group) this.groups.set(one, group);
    }
  }

  /** Whether the method must have its Java name, because the JRE or `run` calls it by that. */
  private keepsName(method: Member): boolean {
    const { owner, name, isStatic } = method;
    if (isStatic) return isMain(method);
    if (OBJECT_METHODS.includes(name)) return isObjectMethod(method);
    const heir = descendantsOf(owner).find((one) => inheritsFromLibrary(one, name));
    if (!heir || method.isPrivate || (isError(heir) && ERROR_FIELDS.includes(name))) return false;
    const types = parameterTypes(method);
    if (NULLARY.test(name)) return types.length === 0;
    if (!this.overloaded.has(method)) return !heir.isEnum || name !== "compareTo";
    const comparable = librarySupertypes(heir).find((type) => type.name === "java.lang.Comparable");
    if (name === "compareTo" && comparable)
      return types.length === 1 && sameErasure(types[0], comparable.args[0] ?? OBJECT);
    unsupported(method.node.get("name"), "an overload of a method inherited from the JRE", "Rename the overload.");
    return false;
  }

  private nameMethod(method: Member): void {
    const { name, isStatic } = method;
    const group = [...this.groupOf(method)];
    const owners = group.map(({ owner }) => owner);
    const collides =
      group.some((one) => this.overloaded.has(one)) || owners.some((owner) => this.isTaken(owner, isStatic, name));
    this.nameGroup(method, this.reserve(owners, isStatic, collides ? name + parameterWords(method) : name));
  }

  private nameGroup(method: Member, name: string): void {
    for (const one of this.groupOf(method)) {
      this.names.set(one, name);
      this.take(one.owner, one.isStatic, name);
    }
  }

  private nameField(field: Member): void {
    const { owner, name, isStatic } = field;
    if (ownMembers(owner, "field", name)[0] !== field) invalid(field.node.get("name"), "the field is declared twice");
    this.names.set(field, this.reserve([owner], isStatic, this.isTaken(owner, isStatic, name) ? `_${name}` : name));
  }
}

function canShareName(a: Member, b: Member): boolean {
  if (a.isPrivate || b.isPrivate || a.isStatic !== b.isStatic) return false;
  return !a.isStatic || sameErasure(memberType(a), memberType(b));
}

const isError = memoize((declared: JavaClass) => isThrowable(libraryBase(declared).name));

function isBuiltIn(declared: JavaClass, isStatic: boolean, name: string): boolean {
  if (isStatic)
    return (
      RESERVED_STATIC.includes(name) || inheritsStatic(declared, name) || (declared.isInterface && name === "mark")
    );
  return (
    RESERVED.includes(name) || (isError(declared) && ERROR_FIELDS.includes(name)) || inheritsFromLibrary(declared, name)
  );
}

/** What tells an overload from the others, as `IntBytes` for `(int, byte[])`. */
export function parameterWords(method: Member): string {
  const words = parameterTypes(method).map((type) => {
    const [name, ...brackets] = simpleName(type).split("[");
    return typeWord(name, brackets.length);
  });
  return words.join("");
}

/** Whether no other named class of the sources is above or below this one. */
export function standsAlone(declared: JavaClass): boolean {
  return !superclass(declared) && descendantsOf(declared).every((one) => one === declared || one.place === "anonymous");
}
