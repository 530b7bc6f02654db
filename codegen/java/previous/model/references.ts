import type { JavaNode } from "../syntax/node";
import { type Call, callOf } from "./calls";
import { parametersOf } from "./classes";
import { typeOf } from "./expressionTypes";
import { callbackArity } from "./library";
import { findMethods, functionShape } from "./members";
import { namedType } from "./names";
import { targetType } from "./targetTypes";
import { erasure, typeFrom } from "./typeNames";

/** JLS 15.13.1: where a method reference searches, with every member of that name. */
export function referencedCall(node: JavaNode): Call {
  const [left, name] = [node.children[0], node.children.at(-1)!];
  const named = left.type.endsWith("_type") || left.type.endsWith("type_identifier") ? typeFrom(left) : namedType(left);
  const type = named ?? typeOf(left);
  const receiver = type && erasure(type);
  const declared = receiver?.kind === "class" ? receiver.declared : undefined;
  const candidates = !declared ? [] : name.is("new") ? declared.constructors : findMethods(declared, name.text);
  return { receiver, candidates, isOnClass: named !== undefined };
}

/** How many arguments the function takes that a method reference stands for. */
export function referenceArity(node: JavaNode): number | undefined {
  const shape = functionShape(targetType(node));
  if (shape) return shape.parameters.length;
  const call = node.parent.is("argument_list") ? node.parent.parent : undefined;
  if (call?.is("method_invocation") && callOf(call).candidates.length === 0) {
    return callbackArity(callOf(call).receiver, call.get("name").text);
  }
  const { candidates, isOnClass } = referencedCall(node);
  if (candidates.length !== 1) return undefined;
  const [{ node: declaration, kind, isStatic }] = candidates;
  return parametersOf(declaration).length + (isOnClass && kind === "method" && !isStatic ? 1 : 0);
}
