// JLS 8.8, 12.5. The converter merges overloaded constructors into invalid TypeScript, and leaves `this(…)` as it is.
import { argumentsOf, callOf } from "../model/calls";
import { enclosingClass, type JavaClass, type Member } from "../model/classes";
import { libraryBase, superclass } from "../model/hierarchy";
import { isThrowable } from "../model/library";
import { endsAbruptly } from "../model/locals";
import { withArity } from "../model/members";
import { INT, selfType, STRING } from "../model/types";
import { freeName } from "../../../pass/emitted/overloadNames";
import { defersInitializers, explicitInvocation, isBuiltInTwoSteps, takesOuter } from "../plan/instances";
import { providerOfOuter } from "../plan/uses";
import { invalid, unsupported } from "../problems";
import type { JavaNode } from "../syntax/node";
import { checkConstructorCall, initMethod, outerArgument, prepend } from "./creation";
import { initializationCall } from "./initializers";
import { blockWith } from "./statements";
import { javaType } from "./types";
import { parameters } from "./variables";
import type { Writer } from "./writer";

/** Whether a class without a declared constructor needs one. */
export function needsConstructor(declared: JavaClass, writer: Writer): boolean {
  if (declared.isInterface || declared.place === "anonymous") return false;
  const parent = superclass(declared);
  if (parent && parent.constructors.length > 0 && withArity(parent.constructors, 0).length === 0) {
    invalid(declared.node.get("name"), `${parent.name} has no constructor without arguments`);
  }
  const isSpecial = takesOuter(declared) || defersInitializers(declared) || writer.plan.layout.lazy.has(declared);
  return isSpecial || isBuiltInTwoSteps(declared) || (parent !== undefined && takesOuter(parent));
}

/** A constructor, or the method that it becomes. Without `member`, the default one. */
export function writeConstructor(declared: JavaClass, member: Member | undefined, writer: Writer): string {
  const { plan } = writer;
  const origin = member?.node ?? declared.node;
  const isMethod = isBuiltInTwoSteps(declared);
  const invocation = member && explicitInvocation(member);
  const isChained = invocation?.child("this") !== undefined;
  const word = (text: string): string => writer.text(text, origin);
  const outer = takesOuter(declared) ? plan.outerName(declared) : undefined;
  const identity = declared.isEnum && !isMethod ? ["name", "ordinal"].map((name) => identityName(name, member)) : [];
  const leading = [
    ...identity.map((name, index) => `${javaType(index === 0 ? STRING : INT, origin, writer)} ${word(name)}`),
    ...(outer ? [`${javaType(selfType(declared.outer!), origin, writer)} ${word(outer)}`] : []),
  ];
  const [list, copies] = member ? parameters(member.node, writer, leading) : [`(${leading.join(", ")})`, []];
  const keepOuter = outer && !isChained ? [`${word(`this.${outer}`)} = ${word(outer)};`] : [];
  const call = invokeOther(declared, invocation, identity.map(word), writer);
  const opening = [
    ...(plan.layout.lazy.has(declared) && !declared.isEnum ? initializationCall(declared, origin, writer) : []),
    ...copies,
    ...(isMethod ? [...keepOuter, ...call] : [...call, ...keepOuter]),
    ...(defersInitializers(declared) && !isChained ? [`${word(`this.${plan.fieldsMethodName(declared)}`)}();`] : []),
  ];
  const last = member?.node.get("body").parts.at(-1);
  const closing = isMethod && !(last && endsAbruptly(last)) ? ["return this;"] : [];
  const body = member
    ? blockWith(member.node.get("body"), opening, closing, writer)
    : `{\n${[...opening, ...closing].join("\n")}\n}`;
  if (member?.node.find("type_parameters"))
    unsupported(origin, "a generic constructor", "Use a generic static method.");
  if (!isMethod) return `public ${word("constructor")}${list} ${body}`;
  const name = member ? plan.constructorName(member) : plan.initName(declared);
  const tag =
    name === plan.initName(declared) ? "" : `${writer.aside(`/** @javaName ${plan.initName(declared)} */`, origin)}\n`;
  return `${tag}public ${word("this")} ${word(name)}${list} ${body}`;
}

function identityName(wanted: string, member: Member | undefined): string {
  const used = new Set(
    member?.node
      .descendants()
      .filter((node) => node.is("identifier"))
      .map(({ text }) => text),
  );
  return used.has(wanted)
    ? freeName(`enum${wanted[0].toUpperCase()}${wanted.slice(1)}`, (name) => used.has(name))
    : wanted;
}

/** The call of the other constructor, written or implied. */
function invokeOther(
  declared: JavaClass,
  invocation: JavaNode | undefined,
  identity: string[],
  writer: Writer,
): string[] {
  const origin = invocation ?? declared.node;
  const list = invocation ? writer.write(invocation.get("arguments")) : "()";
  const other = invocation?.child("this") ? declared : superclass(declared);
  if (invocation) checkConstructorCall(invocation, callOf(invocation));
  const values = prepend(
    other && takesOuter(other) ? [outerForOther(declared, other, invocation, writer)] : identity,
    list,
  );
  if (!isBuiltInTwoSteps(declared)) return [`super${values};`];
  if (other) {
    const candidates = invocation ? callOf(invocation).candidates : withArity(other.constructors, 0);
    return [`this.${initMethod(other, candidates, origin, writer)}${values};`];
  }
  if (!invocation || argumentsOf(invocation).length === 0) return [];
  if (isThrowable(libraryBase(declared).name)) return [`this.${writer.text("initThrowable", origin)}${values};`];
  const construct = "a class with overloaded constructors that passes arguments to a superclass of the JRE";
  unsupported(origin, construct, "Keep one constructor, and make the others static methods.");
  return [];
}

function outerForOther(
  declared: JavaClass,
  other: JavaClass,
  invocation: JavaNode | undefined,
  writer: Writer,
): string {
  if (invocation && other !== declared) return outerArgument(invocation, other, writer);
  const provider = other === declared ? declared.outer : providerOfOuter(other, declared.outer);
  if (provider !== declared.outer)
    unsupported(declared.node, "this subclass of an inner class", "Write its `super()` call.");
  return writer.text(writer.plan.outerName(declared), declared.node);
}

/** A constructor that became a method gives back the instance. */
export function returnFromConstructor(node: JavaNode): string | undefined {
  const owner = node.ancestor("lambda_expression", "method_declaration", "constructor_declaration");
  return owner?.is("constructor_declaration") && isBuiltInTwoSteps(enclosingClass(node)!) ? "return this;" : undefined;
}
