// JLS 15.13, 15.27. The converter makes a bare function of a lambda, which has no method to call.
import { type Call, callOf } from "../model/calls";
import { parameterName, parametersOf } from "../model/classes";
import { isInScope, localType, typeOf } from "../model/expressionTypes";
import { librarySupertypes } from "../model/hierarchy";
import { callbackArity, hasLibraryMember, libraryFunction } from "../model/library";
import { functionShape, withArity } from "../model/members";
import { isName, meaningOf } from "../model/names";
import { referenceArity, referencedCall } from "../model/references";
import { targetType } from "../model/targetTypes";
import { isType, type JavaType, OBJECT, VOID } from "../model/types";
import { isReified } from "../plan/instances";
import { invalid, unsupported } from "../problems";
import { isAssigned, type JavaNode, withParentheses } from "../syntax/node";
import { newArray } from "./arrays";
import { callee } from "./calls";
import { creation } from "./creation";
import { apart } from "./statements";
import { classText, typeText } from "./types";
import { declaredName, usesOfVariable } from "./variables";
import type { Rules, Writer } from "./writer";

export const lambdaRules: Rules = {
  lambda_expression(node, writer) {
    const names = parametersOf(node)
      .map(parameterName)
      .map((name) => declaredName(name, writer, annotation(localType(name), node, writer)));
    const body = node.get("body");
    return asInstance(
      node,
      names,
      writer.gap(node.child("->")!, body) + apart(writer, () => writer.write(body)),
      writer,
    );
  },
  method_reference(node, writer) {
    const arity = referenceArity(node);
    if (arity === undefined) {
      unsupported(node, "a method reference whose functional interface is not evident", "Write it as a lambda.");
      return "null";
    }
    const types = functionShape(targetType(node))?.parameters ?? [];
    const names = Array.from({ length: arity }, (_, index) => referenceParameter(node, index));
    const declared = names.map((name, index) => writer.text(name + annotation(types[index], node, writer), node));
    return asInstance(
      node,
      declared,
      ` ${referenceBody(
        node,
        names.map((name) => writer.text(name, node)),
        writer,
      )}`,
      writer,
    );
  },
};

/** The body uses no variable but the one that may stand before `::`. */
function referenceParameter(node: JavaNode, index: number): string {
  const name = "abcdefgh"[index] ?? `p${index}`;
  return node.descendants().some(({ text }) => text === name) ? `_${name}` : name;
}

function annotation(type: JavaType | undefined, at: JavaNode, writer: Writer): string {
  return type && isInScope(type, at) && !isType(type, VOID) ? `: ${typeText(type, writer)}` : "";
}

function asInstance(node: JavaNode, parameters: readonly string[], body: string, writer: Writer): string {
  const type = targetType(node);
  const shape = functionShape(type);
  const result = annotation(shape?.result, node, writer);
  const lambda = `(${parameters.join(", ")}) ${result && writer.aside(result, node, "attached")} ->${body}`;
  if (type && shape?.parameters.length !== parameters.length)
    invalid(node, "the function does not fit the type expected here");
  if (!type && !libraryCallOf(node)) {
    unsupported(
      node,
      "a lambda whose functional interface is not evident",
      "Assign it to a variable with a declared type.",
    );
  }
  // The converter's grammar takes a lambda as an argument, but not everywhere else that Java does.
  if (type?.kind !== "class" || !shape?.member) return writer.template(node, ["", ""], [lambda]);
  const property = `{ ${writer.plan.names.of(shape.member)}: `;
  if (!isReified(type.declared)) {
    const isBody = withParentheses(node).parent.is("lambda_expression", "cast_expression");
    return writer.template(node, isBody ? [`(${property}`, " })"] : [property, " }"], [lambda]);
  }
  const explicit = isInScope(type, node) ? `<${typeText(type, writer)}>` : "";
  return writer.template(
    node,
    [`${writer.imports.runtime("implement")}${explicit}(${classText(type, writer)}, ${property}`, " })"],
    [lambda],
  );
}

/** The call to the JRE of which the node is an argument. */
function libraryCallOf({ parent }: JavaNode): JavaNode | undefined {
  return parent.is("argument_list") && callOf(parent.parent).candidates.length === 0 ? parent.parent : undefined;
}

function referenceBody(node: JavaNode, values: string[], writer: Writer): string {
  const [left, name] = [node.children[0], node.children.at(-1)!];
  const call = referencedCall(node);
  const { receiver, isOnClass } = call;
  const fitting = (count: number): Call => ({ ...call, candidates: withArity(call.candidates, count) });
  if (name.is("new") && receiver?.kind === "array") return newArray(node, receiver, values, writer);
  if (name.is("new") && receiver) return creation(node, fitting(values.length), `(${values.join(", ")})`, writer);
  if (!isOnClass && !isStable(left)) {
    unsupported(left, "a method reference on a value that may change", "Put the value in a local variable first.");
  }
  // JLS 15.13.1: after a class, the method is static, or else the first argument is its receiver.
  const isStatic =
    receiver?.kind === "library"
      ? hasLibraryMember(receiver.name, name.text, true) && (name.text !== "toString" || !isType(receiver, OBJECT))
      : fitting(values.length).candidates.some((method) => method.isStatic) || name.text === "valueOf";
  const takesReceiver = isOnClass && !isStatic;
  const passed = takesReceiver ? values.slice(1) : values;
  const object = (): string => (takesReceiver ? values[0] : writer.write(left));
  const target = callee(node, { ...fitting(passed.length), isOnClass: isOnClass && isStatic }, name, object, writer);
  return `${target}(${passed.join(", ")})`;
}

/** JLS 15.13.3: the receiver is evaluated once, where a lambda evaluates it on each call. */
function isStable(node: JavaNode): boolean {
  if (node.is("this", "super", "string_literal")) return true;
  const meaning = isName(node) ? meaningOf(node) : undefined;
  if (meaning?.kind === "local") return !usesOfVariable(meaning.variable).some(isAssigned);
  if (meaning?.kind === "field")
    return meaning.field.isFinal && (meaning.field.isStatic || node.is("identifier") || isStable(node.get("object")));
  return meaning?.kind === "other field" && meaning.owner !== undefined;
}

/** An instance of a class that implements `Comparator` or the like becomes a function where one is expected. */
export function asFunctionIfExpected(node: JavaNode, java: string, writer: Writer): string {
  const isValue = node.is("object_creation_expression", "method_invocation", "this", "array_access") || isName(node);
  const type = isValue && node.field !== "object" && !node.parent.is("expression_statement") ? typeOf(node) : undefined;
  const shape = type?.kind === "class" && librarySupertypes(type.declared).map(libraryFunction).find(Boolean);
  if (!shape) return java;
  const call = libraryCallOf(node);
  const isCallback =
    call?.is("method_invocation") && callbackArity(callOf(call).receiver, call.get("name").text) !== undefined;
  if (!isCallback && !libraryFunction(targetType(node))) return java;
  const helper = writer.text(writer.imports.runtime("functionOf"), node);
  return `${helper}(${java}, ${writer.text(`"${shape.method}"`, node)})`;
}
