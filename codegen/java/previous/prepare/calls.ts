import { argumentsOf, type Call, callOf, inheritsFromLibrary, inheritsStatic } from "../model/calls";
import { enclosingClass, type Member, parameterName, parametersOf } from "../model/classes";
import { typeOf } from "../model/expressionTypes";
import { libraryFunction } from "../model/library";
import { isVarargs, parameterTypes } from "../model/members";
import { namedType } from "../model/names";
import { typeFrom } from "../model/typeNames";
import { OBJECT } from "../model/types";
import { isReified } from "../plan/instances";
import { differs, invalid, unsupported } from "../problems";
import type { JavaNode } from "../syntax/node";
import { adaptJreeCall } from "./jree";
import { checkAccess, instanceText, staticOwner } from "./names";
import { argumentsText, classText, javaType } from "./types";
import { mayChangeArray } from "./variables";
import type { Rules, Writer } from "./writer";

const OBJECT_METHODS = ["equals", "hashCode", "toString", "getClass"];

export const callRules: Rules = {
  method_invocation(node, writer) {
    const call = callOf(node);
    const [object, name] = [node.find("object"), node.get("name")];
    checkCall(node, call);
    if (node.children[2]?.is("super")) return defaultMethodCall(node, call, writer);
    const explicit = argumentsText(node.find("type_arguments")?.parts.map(typeFrom) ?? [], writer);
    const receiver = (): string => writer.write(object!) + writer.gap(object!, node.children[1]);
    const write = (typeArguments = call.candidates.length === 1 ? explicit : ""): string =>
      callee(node, call, name, object && receiver, writer, typeArguments) + writer.write(node.get("arguments"));
    return adaptJreeCall(node, call, write, writer);
  },
};

/** What stands before the arguments. `object` writes the receiver that the Java names, if it names one. */
export function callee(
  node: JavaNode,
  call: Call,
  name: JavaNode,
  object: (() => string) | undefined,
  writer: Writer,
  typeArguments = "",
): string {
  const { receiver, candidates, via, isOnClass } = call;
  const declared = receiver?.kind === "class" ? receiver.declared : undefined;
  const method = writer.text(methodName(call, name.text, writer) + typeArguments, name);
  const on = (text: string): string => `${writer.text(text, node)}.${method}`;
  if (candidates.length > 0 && candidates.every(({ isStatic }) => isStatic)) {
    return on(staticOwner(node, candidates[0].owner, false, writer));
  }
  if (declared && candidates.length === 0 && inheritsStatic(declared, name.text)) {
    return on(staticOwner(node, declared, true, writer));
  }
  if (receiver && isOnClass) return on(classText(receiver, writer));
  if (!object) return via ? on(instanceText(via, name, writer)) : method;
  if (libraryFunction(receiver)?.method === name.text) return `${object()}.${writer.text("", name, "attached")}`;
  // An interface that is only a type has none of Object's methods.
  const isBare = declared && !isReified(declared) && candidates.length === 0 && OBJECT_METHODS.includes(name.text);
  return isBare ? `((${javaType(OBJECT, node, writer)}) ${object()}).${method}` : `${object()}.${method}`;
}

/** The method's own name if only one can be meant. Otherwise its Java name, and the pass picks the overload. */
function methodName({ receiver, candidates }: Call, name: string, writer: Writer): string {
  if (candidates.length !== 1 || receiver?.kind !== "class") return name;
  const hasRival = candidates[0].isStatic
    ? inheritsStatic(receiver.declared, name)
    : name === "equals" || name === "compareTo";
  return hasRival ? name : writer.plan.names.of(candidates[0]);
}

function checkCall(node: JavaNode, { receiver, candidates, isOnClass }: Call): void {
  const name = node.get("name");
  const declared = receiver?.kind === "class" ? receiver.declared : undefined;
  const isInherited = declared && (inheritsFromLibrary(declared, name.text) || inheritsStatic(declared, name.text));
  if (candidates.length === 0 && (declared ? !isInherited : !receiver && !node.find("object"))) {
    invalid(name, `cannot find a method \`${name.text}\` for these arguments`);
  }
  if (candidates.length === 1) checkAccess(name, candidates[0]);
  const statics = candidates.filter(({ isStatic }) => isStatic).length;
  if (statics > 0 && statics < candidates.length && !isOnClass) {
    unsupported(name, "a call that may mean a static or an instance overload", "Give the two different names.");
  } else if (statics === 0 && candidates.length > 0 && isOnClass) {
    invalid(name, `the method \`${name.text}\` is not static`);
  }
  if (
    ["wait", "notify", "notifyAll"].includes(name.text) &&
    candidates.length === 0 &&
    node.ancestor("synchronized_statement", "method_declaration")?.text.includes("synchronized")
  ) {
    unsupported(name, `\`${name.text}\`, which needs threads,`, "Remove it: the converted program has one thread.");
  }
  checkSpreadArray(node, candidates);
}

/** Variable arity becomes a rest parameter, which gets a copy of an array that is passed whole. */
export function checkSpreadArray(node: JavaNode, candidates: readonly Member[]): void {
  const all = argumentsOf(node);
  const last = all.at(-1);
  if (!last?.is("identifier", "field_access") || typeOf(last)?.kind !== "array") return;
  const changes = (method: Member): boolean => {
    const parameters = parametersOf(method.node);
    return isVarargs(method) && parameters.length === all.length && mayChangeArray(parameterName(parameters.at(-1)!));
  };
  if (!candidates.some(changes)) return;
  differs(
    last,
    "the method gets a copy of this array, so it cannot change or keep it",
    "Declare the parameter as an array.",
  );
}

/** JLS 15.12.1: `Interface.super.method(…)`. */
function defaultMethodCall(node: JavaNode, { candidates }: Call, writer: Writer): string {
  const [method] = candidates;
  const named = namedType(node.get("object"));
  if (candidates.length !== 1 || isVarargs(method) || named?.kind !== "class" || !named.declared.isInterface) {
    unsupported(node, "this qualified `super` call", "Call it from a method of the class that it names.");
    return "null";
  }
  const types = parameterTypes(method);
  const values = argumentsOf(node).map((argument, index) => {
    const type = types[index].kind === "variable" ? OBJECT : types[index];
    return `(${javaType(type, argument, writer)}) (${writer.write(argument)})`;
  });
  const target = `${classText(named, writer)}.prototype.${writer.plan.names.of(method)}.call`;
  const self = writer.text(instanceText(enclosingClass(node), node, writer), node);
  return `${writer.text(target, node)}(${[self, ...values].join(", ")})`;
}
