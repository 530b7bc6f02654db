import { closure, memoize } from "../memoize";
import type { JavaClass } from "./classes";
import { providerOf, STRUCTURAL_TYPES, libraryFunction } from "./library";
import { erasure, typeFrom } from "./typeNames";
import {
  type Bindings,
  type ClassType,
  type JavaType,
  library,
  type LibraryType,
  OBJECT,
  selfType,
  substitute,
} from "./types";

const RUNTIME_INTERFACES = [
  "java.lang.Comparable",
  "java.lang.CharSequence",
  "java.lang.Cloneable",
  "java.io.Serializable",
];

function isInterface(type: JavaType): boolean {
  if (type.kind !== "library") return type.kind === "class" && type.declared.isInterface;
  const isOurs = providerOf(type.name) === "runtime";
  return (
    isOurs && (RUNTIME_INTERFACES.includes(type.name) || STRUCTURAL_TYPES.has(type.name) || !!libraryFunction(type))
  );
}

/** The direct supertypes: first the superclass, which is Object for an interface. */
export const supertypes = memoize(
  (declared: JavaClass): JavaType[] => {
    const { node } = declared;
    if (node.is("enum_constant")) return [selfType(declared.outer!)];
    if (declared.place === "anonymous") {
      const type = typeFrom(node.get("type"));
      return isInterface(type) ? [OBJECT, type] : [type];
    }
    const list = (node.find("interfaces") ?? node.child("extends_interfaces"))?.parts[0].parts ?? [];
    const written = node.find("superclass")?.parts[0];
    const implicit = declared.isEnum ? library("java.lang.Enum", selfType(declared)) : OBJECT;
    return [written ? typeFrom(written) : implicit, ...list.map(typeFrom)];
  },
  [OBJECT],
);

function sourceClasses(types: readonly JavaType[]): JavaClass[] {
  return types.flatMap((type) => (type.kind === "class" ? [type.declared] : []));
}

export function directSupers(declared: JavaClass): JavaClass[] {
  return sourceClasses(supertypes(declared));
}

/** The superclass, if it is in the sources. */
export function superclass(declared: JavaClass): JavaClass | undefined {
  return sourceClasses(supertypes(declared).slice(0, 1))[0];
}

/** The class and its superclasses in the sources, nearest first. */
export function superclassChain(declared: JavaClass): JavaClass[] {
  return [...closure([declared], (one) => sourceClasses(supertypes(one).slice(0, 1)))];
}

/** The class and all its supertypes in the sources: classes first, as their members win. */
export function lineage(declared: JavaClass): JavaClass[] {
  return [...closure(superclassChain(declared), directSupers)];
}

/** The class and all its subtypes. Valid once every file is loaded. */
export const descendantsOf = memoize((declared: JavaClass): JavaClass[] =>
  declared.program.classes.filter((other) => settledLineage(other).has(declared)),
);

const settledLineage = memoize((declared: JavaClass) => new Set(lineage(declared)));

/** The nearest superclass that is the JRE's. */
export function libraryBase(declared: JavaClass): LibraryType {
  const [base] = supertypes(superclassChain(declared).at(-1)!);
  return base.kind === "library" ? base : OBJECT;
}

/** Every JRE type that the class or one of its supertypes names as a supertype. */
export function librarySupertypes(declared: JavaClass): LibraryType[] {
  return lineage(declared).flatMap((one) => supertypes(one).filter((type) => type.kind === "library"));
}

/** What each type parameter of the class stands for. Those of a raw type are erased. */
export function bindingsOf({ declared, args }: ClassType): Bindings {
  const bind = (parameter: JavaClass["node"], index: number): JavaType =>
    args[index] ?? erasure({ kind: "variable", parameter });
  return new Map(declared.typeParameters.map((parameter, index) => [parameter, bind(parameter, index)]));
}

/** The type as its supertype `target`, with the type arguments carried over. */
export function viewAs(type: JavaType, target: JavaClass, seen = new Set<JavaClass>()): ClassType | undefined {
  if (type.kind !== "class" || seen.has(type.declared)) return undefined;
  if (type.declared === target) return type;
  seen.add(type.declared);
  const parents = supertypes(type.declared).map((parent) => substitute(parent, bindingsOf(type)));
  return parents.map((parent) => viewAs(parent, target, seen)).find(Boolean);
}

/** A type that a member of `owner` declares, as seen through a receiver. */
export function asMemberOf(receiver: JavaType, owner: JavaClass, declared: JavaType): JavaType {
  const view = viewAs(receiver, owner);
  return view ? substitute(declared, bindingsOf(view)) : declared;
}
