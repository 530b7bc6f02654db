import { memoize } from "../memoize";
import { isAbstract, type JavaClass, type Member, parametersOf } from "../model/classes";
import { isConstant } from "../model/constants";
import { libraryBase, superclassChain } from "../model/hierarchy";
import { hasLibraryMember } from "../model/library";
import { isObjectMethod, memberType } from "../model/members";
import { isName, meaningOf } from "../model/names";
import type { JavaProgram } from "../model/program";
import { defersInitializers, inheritsConstructors, isBuiltInTwoSteps, isReified } from "../plan/instances";
import { usesOf } from "../plan/uses";
import { invalid, unsupported } from "../problems";
import { isInert } from "../syntax/node";
import { writeConstructor } from "./constructors";
import { initializationCall, isMoved, writeField, writeStaticBlock } from "./initializers";
import { blockWith } from "./statements";
import { capturedTypes, javaType, typeParametersText } from "./types";
import { parameters } from "./variables";
import type { Writer } from "./writer";

/** The prepared Java for a member, which is nothing if it has moved elsewhere. */
export function writeMember(member: Member, writer: Writer): string {
  const { kind, owner, isStatic } = member;
  if (isStatic && owner.staysInPlace && (owner.place === "anonymous" || (kind !== "method" && !isConstant(member)))) {
    unsupported(member.node, "a static member of a local or anonymous class", "Move it to the enclosing class.");
  }
  switch (kind) {
    case "field":
      return `${modifiersOf(member)}${isReadonly(member, writer) ? " final" : ""} ${writeField(member, writer)}`;
    case "block":
      return isMoved(member, writer) ? "" : writeStaticBlock(member, writer);
    case "constructor":
      if (member.name !== owner.name) invalid(member.node.get("name"), "a method needs a result type");
      return inheritsConstructors(owner) && !isBuiltInTwoSteps(owner) ? "" : writeConstructor(owner, member, writer);
    default:
      return writeMethod(member, writer);
  }
}

/** TypeScript lets only a declaration or a real constructor assign a `readonly` field. */
function isReadonly(field: Member, writer: Writer): boolean {
  const { isFinal, isStatic, owner, node } = field;
  if (!isFinal || isMoved(field, writer)) return false;
  if (node.is("enum_constant") || node.find("value")) return true;
  return !isStatic && !isBuiltInTwoSteps(owner) && !defersInitializers(owner);
}

/** The members that another class uses, and the names used on values whose class is not known. */
const usedFromOutside = memoize((program: JavaProgram): Set<Member | string> => {
  const used = new Set<Member | string>();
  for (const member of program.classes.flatMap(({ members }) => members)) {
    for (const other of usesOf(member).members) if (other.owner !== member.owner) used.add(other);
    for (const { name, on } of usesOf(member).virtualCalls) if (!on) used.add(name);
  }
  for (const node of program.files.flatMap(({ root }) => root.descendants(isInert))) {
    if (node.is("field_access") && isName(node) && meaningOf(node).kind === "other field")
      used.add(node.get("field").text);
  }
  return used;
});

/** Java's `protected` and default access take in the package, for which TypeScript has no word. */
function access(member: Member): string {
  const used = usedFromOutside(member.owner.program);
  const isHidden = member.isPrivate && !used.has(member) && !used.has(member.name);
  return isHidden && !member.owner.isInterface && member.owner.place !== "anonymous" ? "private" : "public";
}

function modifiersOf(member: Member): string {
  return access(member) + (member.isStatic ? " static" : "");
}

function writeMethod(method: Member, writer: Writer): string {
  const { node, owner, isStatic } = method;
  const body = node.find("body");
  if (node.has("native")) unsupported(node.get("name"), "a native method", "Give it a body in Java.");
  else if (!body && !owner.isInterface && !node.has("abstract")) invalid(node.get("name"), "the method needs a body");
  if (isAbstract(method) && isObjectMethod(method) && owner.isInterface && isReified(owner)) return "";
  const name = writer.plan.names.of(method);
  const tag = name === method.name ? "" : `${writer.aside(`/** @javaName ${method.name} */`, node)}\n`;
  const captured = parametersOf(node).flatMap((parameter) => capturedTypes(parameter, writer).declared);
  const typeParameters = typeParametersText(node.find("type_parameters")?.parts ?? [], writer, captured);
  const head = (overrides(owner, method, writer) ? "override " : "") + name + typeParameters;
  const [list, opening] = parameters(node, writer);
  if (isStatic && access(method) === "public") opening.unshift(...initializationCall(owner, node, writer));
  const modifiers = modifiersOf(method) + (body ? "" : " abstract");
  const result = javaType(memberType(method), node, writer);
  const signature = `${modifiers} ${result} ${writer.text(head, node.get("name"))}${list}`;
  return `${tag}${signature}${body ? ` ${blockWith(body, opening, [], writer)}` : ";"}`;
}

function overrides(owner: JavaClass, method: Member, { plan: { names } }: Writer): boolean {
  if (!isReified(owner)) return false;
  const name = names.of(method);
  const isSame = (other: Member): boolean =>
    other.kind === "method" && other.isStatic === method.isStatic && names.of(other) === name;
  const isInherited = superclassChain(owner)
    .slice(1)
    .some(({ members }) => members.some(isSame));
  return isInherited || (!method.isStatic && hasLibraryMember(libraryBase(owner).name, name, false));
}
