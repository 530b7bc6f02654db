// JLS 15.9: `new`, enum constants and anonymous classes.
import { argumentsOf, type Call, callOf } from "../model/calls";
import { declaredClass, enclosingClass, type JavaClass } from "../model/classes";
import { isInScope } from "../model/expressionTypes";
import { isDiamond, targetType, withInferredArguments } from "../model/targetTypes";
import type { JavaType } from "../model/types";
import { defersInitializers, isBuiltInTwoSteps, keepsOuter, takesOuter } from "../plan/instances";
import { providerOfOuter } from "../plan/uses";
import { invalid, unsupported } from "../problems";
import { hasEffects, type JavaNode } from "../syntax/node";
import { checkSpreadArray } from "./calls";
import { hoistClass } from "./classes";
import { checkJreeClass } from "./jree";
import { checkAccess, instanceText, staticOwner } from "./names";
import { argumentsText, classText, typeArguments } from "./types";
import type { Rules, Writer } from "./writer";

export const creationRules: Rules = {
  object_creation_expression: writeCreation,
  enum_constant: writeCreation,
};

function writeCreation(node: JavaNode, writer: Writer): string {
  const list = node.find("arguments");
  const call = callOf(node);
  checkConstructorCall(node, call);
  checkJreeClass(node, call.receiver);
  return creation(node, call, list ? writer.write(list) : "()", writer);
}

export function checkConstructorCall(node: JavaNode, { receiver, candidates }: Call): void {
  if (
    receiver?.kind === "class" &&
    candidates.length === 0 &&
    argumentsOf(node).length + receiver.declared.constructors.length > 0
  ) {
    invalid(node, `${receiver.declared.name} has no constructor for these arguments`);
  }
  if (candidates.length === 1) checkAccess(node, candidates[0]);
  checkSpreadArray(node, candidates);
}

/** Puts arguments before those of a prepared list. */
export function prepend(leading: readonly string[], list: string): string {
  const isEmpty = /^\(\s*\)$/.test(list);
  return leading.length === 0 ? list : `(${leading.join(", ")}${isEmpty ? "" : ", "}${list.slice(1)}`;
}

/** The name of the method that a constructor became, or the name from which the pass picks it. */
export function initMethod(
  declared: JavaClass,
  candidates: Call["candidates"],
  origin: JavaNode,
  writer: Writer,
): string {
  const { plan } = writer;
  return writer.text(candidates.length === 1 ? plan.constructorName(candidates[0]) : plan.initName(declared), origin);
}

export function creation(node: JavaNode, call: Call, list: string, writer: Writer): string {
  const type = call.receiver!;
  const declared = type.kind === "class" && !type.declared.isInterface ? type.declared : undefined;
  const anonymous = declaredClass(node);
  const identity = node.is("enum_constant")
    ? [writer.text(`"${node.get("name").text}", ${node.parent.parts.indexOf(node)}`, node)]
    : [];
  const values = prepend(declared && takesOuter(declared) ? [outerArgument(node, declared, writer)] : [], list);
  const created = anonymous ? hoistClass(anonymous, writer) : writer.text(className(node, type, writer), node);
  let java =
    declared && isBuiltInTwoSteps(declared)
      ? `new ${created}(${identity.join("")}).${initMethod(declared, call.candidates, node, writer)}${values}`
      : `new ${created}${prepend(identity, values)}`;
  if (!anonymous) return java;
  if (defersInitializers(anonymous)) java += `.${writer.text(writer.plan.fieldsMethodName(anonymous), node)}()`;
  if (!keepsOuter(anonymous)) return java;
  const outer = instanceText(anonymous.outer, node, writer);
  return writer.template(node, [`((${writer.plan.outerName(anonymous)}) => `, `)(${outer})`], [java]);
}

function className(node: JavaNode, type: JavaType, writer: Writer): string {
  if (type.kind !== "class") return classText(type, writer) + libraryArguments(node, type, writer);
  const inferred = withInferredArguments(node, type);
  const args = node.is("method_reference") || !isInScope(inferred, node) ? [] : typeArguments(inferred);
  // JLS 15.9.4: the class is initialised before the arguments are evaluated.
  const owner = staticOwner(node, type.declared, argumentsOf(node).some(hasEffects), writer);
  return (owner.endsWith(")") ? `(${owner})` : owner) + argumentsText(args, writer);
}

/** TypeScript infers nothing for jree's classes from the slot. */
function libraryArguments(node: JavaNode, type: JavaType, writer: Writer): string {
  const { length } = typeArguments(type);
  if (length === 0 || !(isDiamond(node) || node.is("method_reference")))
    return argumentsText(typeArguments(type), writer);
  const target = isDiamond(node) ? targetType(node) : undefined;
  const isSettled = target?.kind === "library" && target.args.length === length && isInScope(target, node);
  return isSettled ? argumentsText(target.args, writer) : "";
}

/** JLS 15.9.2: the enclosing instance for an inner class, or for the superclass of one. */
export function outerArgument(node: JavaNode, inner: JavaClass, writer: Writer): string {
  if (node.is("object_creation_expression") && !node.children[0].is("new")) return writer.write(node.children[0]);
  if (node.find("object")) unsupported(node, "a qualified `super(…)`", "Make the superclass static.");
  const around = enclosingClass(node)!;
  const from = node.is("explicit_constructor_invocation") ? around.outer : around;
  return writer.text(instanceText(providerOfOuter(inner, from), node, writer), node);
}
