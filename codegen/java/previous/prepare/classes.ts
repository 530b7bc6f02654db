// The converter is reliable only for top-level classes, so every class, interface and enum is written as one.
import { groupBy } from "../memoize";
import { inheritsFromLibrary } from "../model/calls";
import { isAbstract, type JavaClass, withOuterClasses } from "../model/classes";
import { libraryBase, librarySupertypes, lineage, superclass, supertypes } from "../model/hierarchy";
import { libraryFunction, providerOf } from "../model/library";
import { abstractMethods } from "../model/members";
import { selfType } from "../model/types";
import { isReified, keepsOuter, takesOuter } from "../plan/instances";
import { invalid, unsupported } from "../problems";
import { extendedInterface, iterationMembers, runTimeIdentity } from "./addedMembers";
import { leadingComments, trailingComments } from "./comments";
import { needsConstructor, writeConstructor } from "./constructors";
import { declaredNames } from "./imports";
import { initializerMembers } from "./initializers";
import { writeMember } from "./members";
import { instanceText } from "./names";
import { apart } from "./statements";
import { argumentsText, classText, javaType, supertypeText, typeArguments, typeParametersText } from "./types";
import type { Writer } from "./writer";

/** Writes a local or anonymous class at the top level, and gives the placeholder that marks its place. */
export function hoistClass(declared: JavaClass, writer: Writer): string {
  const name = writer.text(declared.name && nameWithParameters(declared, writer), declared.node, "hoistedClass");
  writer.hoistedClasses.push(apart(writer, () => writeClass(declared, writer, name)));
  return name;
}

export function localClass(declared: JavaClass, writer: Writer): string {
  const { node, outer } = declared;
  const keep = (): string => {
    const name = writer.text(writer.plan.outerName(declared), node, "constVariable");
    return `var ${name} = ${writer.text(instanceText(outer, node, writer), node)};\n`;
  };
  return `${keepsOuter(declared) ? keep() : ""}${hoistClass(declared, writer)}();${mergedInterface(declared, writer)}`;
}

function nameWithParameters(declared: JavaClass, writer: Writer): string {
  return declaredNames(writer.plan).get(declared)! + typeParametersText(declared.typeParameters, writer);
}

/** A class that implements one of the JRE's functional interfaces is no function, so that one is left out. */
function interfacesText(declared: JavaClass, keyword: string, writer: Writer): string {
  const interfaces = supertypes(declared)
    .slice(1)
    .filter((type) => !libraryFunction(type));
  return interfaces.length > 0 ? ` ${keyword} ${interfaces.map((type) => supertypeText(type, writer)).join(", ")}` : "";
}

export function writeClass(declared: JavaClass, writer: Writer, hoistedName?: string): string {
  const { node, isInterface } = declared;
  checkClass(declared);
  const opening = trailingComments(declared.body.children[0], writer);
  const body = `{${opening}\n${memberLines(declared, writer).join("\n")}\n}`;
  if (!isReified(declared)) {
    const name = nameWithParameters(declared, writer) + interfacesText(declared, "extends", writer);
    return `abstract class ${writer.text(name, node, "interfaceName")} extends Object ${body}`;
  }
  const name = hoistedName ?? writer.text(nameWithParameters(declared, writer), node);
  const parent = extendedInterface(declared) ?? supertypes(declared)[0];
  const base = isInterface
    ? writer.imports.runtime("JavaInterface")
    : classText(parent, writer) + argumentsText(typeArguments(parent), writer);
  const heritage =
    base + (isInterface || extendedInterface(declared) ? "" : interfacesText(declared, "implements", writer));
  const modifier = isInterface || node.has("abstract") ? "abstract " : "";
  const text = `${modifier}class ${name} extends ${writer.text(heritage, node)} ${body}`;
  return hoistedName ? text : text + mergedInterface(declared, writer);
}

/** TypeScript wants a class to declare every member of its interfaces, unless an interface of its name adds them. */
function mergedInterface(declared: JavaClass, writer: Writer): string {
  const interfaces = lineage(declared).filter((one) => one.isInterface && one !== declared);
  const hasDefaults = interfaces.some(({ members }) =>
    members.some((one) => one.kind === "method" && !one.isStatic && !isAbstract(one)),
  );
  const isOpen = declared.isInterface || declared.node.has("abstract") || abstractMethods(declared).length > 0;
  const heritage = hasDefaults || isOpen ? interfacesText(declared, "extends", writer) : "";
  const keyword = declared.staysInPlace ? "interface" : "export interface";
  return (
    heritage && `\n${writer.aside(`${keyword} ${nameWithParameters(declared, writer)}${heritage} {}`, declared.node)}`
  );
}

function checkClass(declared: JavaClass): void {
  const name = declared.node.find("name") ?? declared.node;
  const isConcrete = !declared.isInterface && !declared.node.has("abstract") && !declared.isEnum;
  const open = isConcrete ? abstractMethods(declared) : [];
  const unimplemented = open.find((one) => one.owner === declared || !inheritsFromLibrary(declared, one.name));
  if (unimplemented) invalid(name, `the class is not abstract, and does not implement \`${unimplemented.name}\``);
  const parent = superclass(declared);
  if (parent?.isInterface || parent?.node.has("final")) invalid(name, `${parent.name} cannot be extended`);
  if (declared.place === "member" && withOuterClasses(declared.outer).some(({ staysInPlace }) => staysInPlace)) {
    unsupported(name, "a member class of a local or anonymous class", "Move it to an enclosing named class.");
  }
  if (declared.isInterface && librarySupertypes(declared).some(libraryFunction)) {
    unsupported(
      name,
      "an interface that extends a functional interface of the JRE",
      "Declare the method in it instead.",
    );
  }
  if (providerOf(libraryBase(declared).name) === "jree" && !parent) {
    unsupported(
      name,
      `a subclass of jree's ${libraryBase(declared).name}`,
      "Keep an instance of it in a field instead.",
    );
  }
}

function memberLines(declared: JavaClass, writer: Writer): string[] {
  const { node, body } = declared;
  const membersOf = groupBy(declared.members, ({ declaration }) => declaration);
  const written = declared.declarations.flatMap((declaration) => {
    const texts = (membersOf.get(declaration) ?? []).map((member) => writeMember(member, writer)).filter(Boolean);
    return texts.length > 0
      ? [leadingComments(declaration, writer) + texts.join("\n") + trailingComments(declaration, writer)]
      : [];
  });
  const outerField = (): string => {
    const type = javaType(selfType(declared.outer!), node, writer);
    return `public ${type} ${writer.text(writer.plan.outerName(declared), node)};`;
  };
  const outer = takesOuter(declared) ? [outerField()] : [];
  const implied =
    declared.constructors.length === 0 && needsConstructor(declared, writer)
      ? [writeConstructor(declared, undefined, writer)]
      : [];
  const added = [...implied, ...initializerMembers(declared, writer), ...iterationMembers(declared, writer)].map(
    (text) => `\n${text}`,
  );
  const last = leadingComments(body.children.at(-1)!, writer).trimEnd();
  return [...runTimeIdentity(declared, writer), ...outer, ...written, ...added, last].filter(Boolean);
}
