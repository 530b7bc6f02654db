// JLS 8.3.2, 8.6, 8.7, 12.4: fields and initialiser blocks.
import { memoize } from "../memoize";
import type { JavaClass, Member } from "../model/classes";
import { superclass } from "../model/hierarchy";
import { memberType } from "../model/members";
import { defersInitializers } from "../plan/instances";
import { activeInitializers, touchesLaterField } from "../plan/uses";
import type { JavaNode } from "../syntax/node";
import { longConstants } from "./longConstants";
import { apart } from "./statements";
import { javaType } from "./types";
import { initializerOf } from "./variables";
import type { Writer } from "./writer";

const defersStatics = memoize((declared: JavaClass) => touchesLaterField(declared, true));

/** The initialisers that leave their place, so that every field has its default before the first one runs. */
function movedInitializers(declared: JavaClass, isStatic: boolean, writer: Writer): Member[] {
  const isMoved = isStatic
    ? writer.plan.layout.lazy.has(declared) || defersStatics(declared)
    : defersInitializers(declared);
  return isMoved ? activeInitializers(declared, isStatic) : [];
}

export function isMoved(member: Member, writer: Writer): boolean {
  return movedInitializers(member.owner, member.isStatic, writer).includes(member);
}

function initialValue({ node }: Member, writer: Writer): string {
  return apart(writer, () => (node.is("enum_constant") ? ` = ${writer.write(node)}` : initializerOf(node, writer)));
}

function blockOf({ node }: Member): JavaNode {
  return node.is("static_initializer") ? node.child("block")! : node;
}

/** A field without its modifiers. */
export function writeField(field: Member, writer: Writer): string {
  const name = writer.text(writer.plan.names.of(field), field.node);
  const head = `${javaType(memberType(field), field.node, writer)} ${name}`;
  const constant = longConstants(writer).get(field);
  if (constant) return `${head} = ${writer.text(constant, field.node)};`;
  return `${head}${isMoved(field, writer) ? "" : initialValue(field, writer)};`;
}

export function writeStaticBlock(block: Member, writer: Writer): string {
  return `static ${writer.write(blockOf(block))}`;
}

/** The statement that initialises the class on first use, if it or a superclass is lazy. */
export function initializationCall(declared: JavaClass | undefined, origin: JavaNode, writer: Writer): string[] {
  const lazy = declared && writer.plan.lazyClass(declared);
  return lazy
    ? [`${writer.text(`${writer.imports.sourceClass(lazy, true)}.${writer.plan.initializerName(lazy)}`, origin)}();`]
    : [];
}

function asStatement(member: Member, writer: Writer): string {
  if (member.kind === "field") {
    const holder = member.isStatic ? writer.imports.sourceClass(member.owner, true) : "this";
    return `${writer.text(`${holder}.${writer.plan.names.of(member)}`, member.node)}${initialValue(member, writer)};`;
  }
  const text = writer.write(blockOf(member));
  return blockOf(member).child("local_variable_declaration") ? text : text.slice(1, -1).trim();
}

/** The members that take in the moved initialisers. */
export function initializerMembers(declared: JavaClass, writer: Writer): string[] {
  const { plan, imports } = writer;
  const word = (text: string): string => writer.text(text, declared.node);
  const [instance, statics] = [false, true].map((isStatic) =>
    movedInitializers(declared, isStatic, writer).map((member) => asStatement(member, writer)),
  );
  const members: string[] = [];
  if (instance.length > 0) {
    const isChained = declared.place === "anonymous";
    const head = `${isChained ? `public ${word("this")}` : "private void"} ${word(plan.fieldsMethodName(declared))}()`;
    members.push(`${head} {\n${[...instance, ...(isChained ? ["return this;"] : [])].join("\n")}\n}`);
  }
  if (plan.layout.lazy.has(declared)) {
    const self = imports.sourceClass(declared, true);
    const body = [...initializationCall(superclass(declared), declared.node, writer), ...statics].join("\n");
    const value = `${word(imports.runtime("classInitializer"))}(${word(self)}, () -> {\n${body}\n})`;
    members.push(
      `public static final ${word(`() => typeof ${self}`)} ${word(plan.initializerName(declared))} = ${value};`,
    );
  } else if (statics.length > 0) members.push(`static {\n${statics.join("\n")}\n}`);
  return members;
}
