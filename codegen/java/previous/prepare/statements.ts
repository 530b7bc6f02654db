import { declaredClass } from "../model/classes";
import { iteratedType } from "../model/expressionTypes";
import { writtenType } from "../model/members";
import { isName, meaningOf } from "../model/names";
import { isSwitchStatement } from "../model/switches";
import { sameErasure } from "../model/types";
import type { JavaNode } from "../syntax/node";
import { localClass } from "./classes";
import { typeText } from "./types";
import { declaredName } from "./variables";
import type { Rules, Writer } from "./writer";

export const statementRules: Rules = {
  /** The converter drops the variable's type, to which each element is converted (JLS 14.14.2). */
  enhanced_for_statement(node, writer) {
    const [variable, value, body] = [node.get("name"), node.get("value"), node.get("body")];
    const type = writtenType(variable);
    const element = iteratedType(value);
    const isConverted = type && !(element && sameErasure(type, element));
    const name = declaredName(variable, writer, isConverted ? `: ${typeText(type, writer)}` : "");
    return `for (var ${name} : ${writer.write(value)})${writer.gap(node.child(")")!, body)}${writer.write(body)}`;
  },
  /** JLS 14.10: the JVM skips assertions unless told otherwise. */
  assert_statement(node, writer) {
    const comment = writer.aside(`/* ${node.text.replaceAll("*/", "* /")} */`, node);
    return isInSequence(node)
      ? `${comment}${node.parent.is("switch_block_statement_group") ? ";" : ""}`
      : `{ ${comment} }`;
  },
  /** JLS 14.19: with one thread, all that is left is that the lock must not be null. */
  synchronized_statement(node, writer) {
    const lock = node.parts[0].parts[0];
    const check = lock.is("this", "class_literal") ? [] : [`${nonNull(lock, writer)};`];
    return blockWith(node.get("body"), check, [], writer);
  },
  /** JLS 14.18: throwing null throws a NullPointerException. */
  throw_statement(node, writer) {
    const [value] = node.parts;
    const meaning = isName(value) ? meaningOf(value) : undefined;
    const isCaught = meaning?.kind === "local" && meaning.variable.parent.is("catch_formal_parameter");
    const thrown = isCaught || value.is("object_creation_expression") ? writer.write(value) : nonNull(value, writer);
    return `throw ${thrown};`;
  },
  break_statement: onOneLine,
  continue_statement: onOneLine,
  update_expression: (node, writer) => node.children.map((child) => writer.write(child)).join(""),
  class_declaration: localDeclaration,
  interface_declaration: localDeclaration,
  enum_declaration: localDeclaration,
};

/** JavaScript would end the statement at a line break after its keyword, as it would before a postfix `++`. */
export function onOneLine(node: JavaNode, writer: Writer): string {
  return `${[node.children[0].text, ...node.parts.map((part) => writer.write(part))].join(" ")};`;
}

function localDeclaration(node: JavaNode, writer: Writer): string {
  const declared = declaredClass(node)!;
  return declared.staysInPlace ? localClass(declared, writer) : "";
}

function nonNull(value: JavaNode, writer: Writer): string {
  return `${writer.text(writer.imports.runtime("nonNull"), value)}(${writer.write(value)})`;
}

export function isInSequence({ parent }: JavaNode): boolean {
  return parent.is("block", "constructor_body", "switch_block_statement_group");
}

export function isStatement(node: JavaNode): boolean {
  const isDeclaration = node.is("local_variable_declaration") && node.field !== "init";
  return (
    node.type.endsWith("_statement") ||
    isDeclaration ||
    (isSwitchStatement(node) && !node.parent.is("expression_statement"))
  );
}

/** Writes a statement, after the declarations that its expressions ask for. A label stays with its statement. */
export function withDeclarations(node: JavaNode, writer: Writer, write: () => string): string {
  if (node.parent.is("labeled_statement")) return write();
  const outer = writer.pending;
  const pending: string[] = (writer.pending = []);
  const text = write();
  writer.pending = outer;
  if (pending.length === 0) return text;
  const lines = [...pending, text].join("\n");
  return isInSequence(node) ? lines : `{\n${lines}\n}`;
}

/** Writes code that runs apart from the statement around it, so that it cannot share that one's variables. */
export function apart(writer: Writer, write: () => string): string {
  const outer = writer.pending;
  writer.pending = undefined;
  const text = write();
  writer.pending = outer;
  return text;
}

/** A block with statements added at its start and end. */
export function blockWith(block: JavaNode, first: readonly string[], last: readonly string[], writer: Writer): string {
  const text = writer.write(block);
  if (first.length + last.length === 0) return text;
  return `{\n${[...first, text.slice(1, -1).trim(), ...last].filter(Boolean).join("\n")}\n}`;
}
