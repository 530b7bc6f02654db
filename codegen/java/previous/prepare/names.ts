// The converter resolves names by guesswork, so each is written out in full: `this.x`, `Outer.x`, `this.outer.x`.
import { enclosingClass, enclosingMember, type JavaClass, type Member, withOuterClasses } from "../model/classes";
import { isConstant } from "../model/constants";
import { receiverType } from "../model/expressionTypes";
import { superclassChain } from "../model/hierarchy";
import { hasLibraryMember } from "../model/library";
import { ownMembers } from "../model/members";
import { isName, meaningOf, namedType } from "../model/names";
import { reportMissingClass } from "../model/typeNames";
import { library } from "../model/types";
import { invalid, missing, unsupported } from "../problems";
import { hasEffects, isAssigned, type JavaNode } from "../syntax/node";
import { longConstants } from "./longConstants";
import { classText } from "./types";
import type { Rules, Writer } from "./writer";

export const nameRules: Rules = {
  identifier: (node, writer) => (isName(node) ? name(node, writer) : writer.text(writer.variableName(node), node)),
  field_access(node, writer) {
    if (isName(node)) return name(node, writer);
    const outer = namedType(node.get("object"));
    return writer.text(instanceText(outer?.kind === "class" ? outer.declared : undefined, node, writer), node);
  },
  this: (node, writer) => writer.text(instanceText(enclosingClass(node), node, writer), node),
};

function name(node: JavaNode, writer: Writer): string {
  const meaning = meaningOf(node);
  switch (meaning.kind) {
    case "local":
      return writer.text(writer.variableName(meaning.variable), node);
    case "type":
      if (node.field !== "object") invalid(node, `\`${node.text}\` is a class, not a value`);
      return writer.text(classText(meaning.type, writer), node);
    case "field":
      return sourceField(node, meaning.field, meaning.via, writer);
    case "other field":
      return otherField(node, meaning.owner, writer);
    default:
      reportUnknown(node);
      return writer.text(node.text, node);
  }
}

/** A part that is spelled like a class is taken for one. */
function reportUnknown(node: JavaNode): void {
  const isClassLike = (part: JavaNode): boolean =>
    isName(part) &&
    part.field === "object" &&
    meaningOf(part).kind === "unknown" &&
    /(^|\.)\p{Lu}[^.]*$/u.test(part.text);
  const unknownClass = node.descendants().findLast(isClassLike);
  if (unknownClass) reportMissingClass(unknownClass);
  else invalid(node, `cannot find the variable \`${node.text}\``);
}

function sourceField(node: JavaNode, field: Member, via: JavaClass | undefined, writer: Writer): string {
  const own = writer.plan.names.of(field);
  const object = node.find("object");
  checkAccess(node, field);
  if (
    field.isFinal &&
    isAssigned(node) &&
    (field.node.find("value") || enclosingMember(node, field.owner)?.kind === "method")
  ) {
    invalid(node, `the final field \`${field.name}\` cannot be assigned`);
  }
  if (field.isStatic) {
    const qualified = `${staticOwner(node, field.owner, !isConstant(field), writer)}.${own}`;
    return writer.text(longConstants(writer).get(field) ?? qualified, node);
  }
  if (object && namedType(object)) invalid(node, `the field \`${field.name}\` is not static`);
  if (object && !object.is("super")) return member(node, own, writer);
  return writer.text(`${instanceText(via ?? enclosingClass(node), node, writer)}.${own}`, node);
}

function otherField(node: JavaNode, owner: string | undefined, writer: Writer): string {
  const { text } = node.find("field") ?? node;
  if (owner) {
    checkLibraryMember(node, owner, text);
    return writer.text(`${classText(library(owner), writer)}.${text}`, node);
  }
  if (receiverType(node)) return member(node, text, writer);
  const { program, names } = writer.plan;
  const candidates = new Set(
    program.classes.flatMap((one) => ownMembers(one, "field", text)).map((field) => names.of(field)),
  );
  if (text === "length") candidates.add(text);
  if (candidates.size > 1) {
    unsupported(
      node,
      `a use of \`${text}\`, which may be one of several fields,`,
      "Put the object in a variable first.",
    );
  }
  return member(node, [...candidates][0] ?? text, writer);
}

function member(node: JavaNode, text: string, writer: Writer): string {
  return writer.children(node, (child) => (child.field === "field" ? writer.text(text, child) : undefined));
}

function checkLibraryMember(node: JavaNode, owner: string, member: string): void {
  if (hasLibraryMember(owner, member, true)) return;
  missing(
    node,
    `neither javashim nor jree has \`${owner}.${member}\``,
    "Write it in Java beside your sources, or do without.",
  );
}

/** JLS 6.6.1. TypeScript's `private` is narrower than Java's, so it cannot be left to the type check. */
export function checkAccess(node: JavaNode, { isPrivate, owner, name }: Member): void {
  if (isPrivate && !withOuterClasses(owner).at(-1)!.node.contains(node))
    invalid(node, `\`${name}\` is private to ${owner.name}`);
}

/** The class of a static member. JLS 12.4.1: a use from outside a lazy class initialises it first. */
export function staticOwner(node: JavaNode, owner: JavaClass, initializes: boolean, writer: Writer): string {
  const object = node.find("object");
  if (object && hasEffects(object)) {
    unsupported(node, "a static member reached through an expression with effects", "Name the class instead.");
  }
  const text = writer.imports.sourceClass(owner, true);
  const around = enclosingClass(node)!;
  const isInside = owner.isInterface
    ? around === owner && enclosingMember(node, owner)?.isStatic
    : superclassChain(around).includes(owner);
  return initializes && !isInside && writer.plan.layout.lazy.has(owner)
    ? `${text}.${writer.plan.initializerName(owner)}()`
    : text;
}

/** JLS 8.1.3: the instance of `target`, which is the class around the node or one further out. */
export function instanceText(target: JavaClass | undefined, node: JavaNode, writer: Writer): string {
  const invocation = node.is("explicit_constructor_invocation")
    ? node
    : node.ancestor("explicit_constructor_invocation");
  let text = "this";
  for (const declared of withOuterClasses(enclosingClass(node))) {
    if (enclosingMember(node, declared)?.isStatic) break;
    if (declared === target) return text;
    if (declared.isStatic) break;
    // Before `super(…)` returns, the enclosing instance is at hand only as a parameter.
    const isVariable = declared.staysInPlace || (invocation !== undefined && enclosingClass(invocation) === declared);
    text = (isVariable ? "" : `${text}.`) + writer.plan.outerName(declared);
  }
  invalid(node, "this needs an instance, and there is none here");
  return text;
}
