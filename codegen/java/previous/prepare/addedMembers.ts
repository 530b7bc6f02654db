// Members that stand for what the JVM knows of a class without being told.
import { memoize } from "../memoize";
import type { JavaClass } from "../model/classes";
import { libraryBase, librarySupertypes, superclass, supertypes } from "../model/hierarchy";
import { isMarker, isThrowable } from "../model/library";
import { findMethods } from "../model/members";
import { type JavaProgram, packageOf, qualify } from "../model/program";
import { type JavaType, library } from "../model/types";
import { isReified } from "../plan/instances";
import { declaredNames } from "./imports";
import { classText } from "./types";
import type { Writer } from "./writer";

/** An anonymous class cannot merge with an interface, so it extends one that exists at run time. */
export function extendedInterface(declared: JavaClass): JavaType | undefined {
  const [, only] = supertypes(declared);
  return declared.place === "anonymous" && only?.kind === "class" && isReified(only.declared) ? only : undefined;
}

const asksForNames = memoize((program: JavaProgram) =>
  program.files.some(({ root }) =>
    root.descendants().some((node) => node.is("class_literal") || node.find("name")?.text === "getClass"),
  ),
);

/** JLS 13.1. */
function binaryName(declared: JavaClass): string {
  const { outer, name, place, program } = declared;
  if (!outer) return qualify(packageOf(declared.node.file), name);
  const peers = program.classes.filter((one) => one.outer === outer && one.place === place && one.name === name);
  return `${binaryName(outer)}$${place === "member" ? "" : peers.indexOf(declared) + 1}${name}`;
}

/** The class's Java name where a program can see it, and its interfaces for `instanceof` and default methods. */
export function runTimeIdentity(declared: JavaClass, writer: Writer): string[] {
  if (!isReified(declared)) return [];
  const { node, program, isEnum, isInterface } = declared;
  const name = binaryName(declared);
  const isSeen =
    isEnum || isThrowable(libraryBase(declared).name) || asksForNames(program) || writer.plan.layout.lazy.has(declared);
  const isNamed = isSeen && name !== declaredNames(writer.plan).get(declared) && !isInterface;
  // The pass marks a class with the markers that it implements itself, but sees no interface's.
  const markers = librarySupertypes(declared).filter(isMarker);
  const own = supertypes(declared).slice(1);
  const marks = [
    ...own.filter((type) => type.kind === "class" && isReified(type.declared) && type !== extendedInterface(declared)),
    ...markers.filter((type) => isInterface || !own.includes(type)),
  ].map((type) => `${writer.text(`${classText(type, writer)}.mark`, node)}(this);`);
  return [
    ...(isNamed
      ? [writer.aside(`protected static override readonly "~name": string = ${JSON.stringify(name)};`, node)]
      : []),
    ...(marks.length > 0 ? [`static { ${marks.join(" ")} }`] : []),
  ];
}

/** JLS 14.14.2: `for…of` asks for `Symbol.iterator`. Java's `Iterator.remove` has a default. */
export function iterationMembers(declared: JavaClass, writer: Writer): string[] {
  if (declared.isInterface) return [];
  const isFirstTo = (name: string): boolean => {
    const has = (one: JavaClass | undefined): boolean =>
      !!one && librarySupertypes(one).some((type) => type.name === name);
    return has(declared) && !has(superclass(declared));
  };
  const lines: string[] = [];
  if (isFirstTo("java.lang.Iterable")) {
    lines.push("*[Symbol.iterator]() { for (const items = this.iterator(); items.hasNext(); ) yield items.next(); }");
  }
  if (isFirstTo("java.util.Iterator") && findMethods(declared, "remove").length === 0) {
    const error = classText(library("java.lang.UnsupportedOperationException"), writer);
    lines.push(`remove(): void { throw new ${error}("remove"); }`);
  }
  return lines.map((line) => writer.aside(line, declared.node));
}
