// JLS 15.12.1: which class a call searches. Choosing among overloads of one arity is left to the pass.
import { memoize } from "../memoize";
import type { JavaNode } from "../syntax/node";
import { enclosingClass, type JavaClass, type Member, withOuterClasses } from "./classes";
import { receiverType } from "./expressionTypes";
import { libraryBase, librarySupertypes, superclass, supertypes } from "./hierarchy";
import { hasLibraryMember, libraryFunction } from "./library";
import { findMethods, withArity } from "./members";
import { namedType, staticImport } from "./names";
import { typeFrom } from "./typeNames";
import { type JavaType, selfType } from "./types";

export interface Call {
  /** The class searched, if it is known. */
  readonly receiver: JavaType | undefined;
  /** The methods or constructors of the sources that take this many arguments. */
  readonly candidates: readonly Member[];
  /** Whether the receiver is a class, not an instance. */
  readonly isOnClass: boolean;
  /** The enclosing class in which a simple name was found. */
  readonly via?: JavaClass;
}

const INTERFACE_METHODS = new Map([
  ["java.lang.Comparable", ["compareTo"]],
  ["java.lang.CharSequence", ["length", "charAt", "subSequence"]],
  ["java.lang.Iterable", ["iterator"]],
  ["java.util.Iterator", ["hasNext", "next", "remove"]],
  ["java.lang.AutoCloseable", ["close"]],
  ["java.io.Closeable", ["close"]],
  ["java.lang.Number", ["intValue", "longValue", "floatValue", "doubleValue"]],
]);

/** Whether the class inherits an instance method of this name from the JRE. */
export function inheritsFromLibrary(declared: JavaClass, name: string): boolean {
  return librarySupertypes(declared).some(
    (type) =>
      INTERFACE_METHODS.get(type.name)?.includes(name) ||
      libraryFunction(type)?.method === name ||
      (name !== "valueOf" && hasLibraryMember(type.name, name, false)),
  );
}

export function inheritsStatic(declared: JavaClass, name: string): boolean {
  return name !== "toString" && hasLibraryMember(libraryBase(declared).name, name, true);
}

export function callOn(receiver: JavaType | undefined, name: string, count: number, isOnClass: boolean): Call {
  const methods = receiver?.kind === "class" ? findMethods(receiver.declared, name) : [];
  return { receiver, candidates: withArity(methods, count), isOnClass };
}

export function argumentsOf(node: JavaNode): JavaNode[] {
  return node.find("arguments")?.parts ?? [];
}

/** For a method invocation, a `new`, an enum constant, `this(…)` or `super(…)`. */
export const callOf = memoize(
  (node: JavaNode): Call => {
    const count = argumentsOf(node).length;
    if (!node.is("method_invocation")) {
      const receiver = constructedType(node);
      const candidates = receiver.kind === "class" ? withArity(receiver.declared.constructors, count) : [];
      return { receiver, candidates, isOnClass: true };
    }
    const [object, name] = [node.find("object"), node.get("name").text];
    if (object) return callOn(receiverType(node), name, count, !!namedType(object) && !node.children[2].is("super"));
    const via = withOuterClasses(enclosingClass(node)).find(
      (one) => findMethods(one, name).length > 0 || inheritsFromLibrary(one, name) || inheritsStatic(one, name),
    );
    if (via) return { ...callOn(selfType(via), name, count, false), via };
    return callOn(staticImport(node, name, "method"), name, count, true);
  },
  { receiver: undefined, candidates: [], isOnClass: false },
);

function constructedType(node: JavaNode): JavaType {
  const owner = enclosingClass(node)!;
  if (node.is("object_creation_expression")) return createdType(node);
  return node.find("constructor")?.is("super") ? supertypes(owner)[0] : selfType(owner);
}

/** JLS 15.9.1: after `outer.new`, the name is that of a member of the outer object's class. */
function createdType(node: JavaNode): JavaType {
  const outer = node.children[0].is("new") ? undefined : receiverType(node);
  if (outer?.kind !== "class") return typeFrom(node.get("type"));
  const name = node
    .get("type")
    .descendants()
    .find((part) => part.is("type_identifier"))!.text;
  for (let owner: JavaClass | undefined = outer.declared; owner; owner = superclass(owner)) {
    const declared = owner.program.classes.find((one) => one.outer === owner && one.name === name);
    if (declared) return { kind: "class", declared, args: outer.args };
  }
  return typeFrom(node.get("type"));
}
