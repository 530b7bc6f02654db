// What the conversion knows of the JRE: who provides a class, and the few signatures that it needs.
import { runtimeHas, runtimeValue } from "../../../pass/emitted/runtimeLibrary";
import { jreeClass } from "./jreeCatalog";
import { BOOLEAN, INT, type JavaType, library, type LibraryType, OBJECT, primitive, STRING } from "./types";

/** Interfaces that become structural types of the runtime, which objects of both runtimes fit. */
export const STRUCTURAL_TYPES: ReadonlyMap<string, string> = new Map([
  ["java.lang.Iterable", "JavaIterable"],
  ["java.util.Iterator", "JavaIterator"],
  ["java.lang.AutoCloseable", "AutoCloseable"],
  ["java.io.Closeable", "AutoCloseable"],
]);

const GENERIC = [
  "java.lang.Comparable",
  "java.lang.Class",
  "java.lang.Enum",
  "java.lang.Iterable",
  "java.util.Iterator",
];

/** Each is the method, its result and its parameters. A digit stands for a type argument. */
const FUNCTIONS = new Map<string, string>([
  ["java.lang.Runnable", "run void"],
  ["java.util.Comparator", "compare int 0 0"],
  ...Object.entries({
    Function: "apply 1 0",
    BiFunction: "apply 2 0 1",
    UnaryOperator: "apply 0 0",
    BinaryOperator: "apply 0 0 0",
    Supplier: "get 0",
    BooleanSupplier: "getAsBoolean boolean",
    Consumer: "accept void 0",
    BiConsumer: "accept void 0 1",
    Predicate: "test boolean 0",
    BiPredicate: "test boolean 0 1",
    ...primitiveFunctions("Int"),
    ...primitiveFunctions("Long"),
    ...primitiveFunctions("Double"),
  }).map(([name, signature]) => [`java.util.function.${name}`, signature] as const),
]);

function primitiveFunctions(word: string): Record<string, string> {
  const type = word.toLowerCase();
  return {
    [`${word}Function`]: `apply 0 ${type}`,
    [`To${word}Function`]: `applyAs${word} ${type} 0`,
    [`${word}UnaryOperator`]: `applyAs${word} ${type} ${type}`,
    [`${word}BinaryOperator`]: `applyAs${word} ${type} ${type} ${type}`,
    [`${word}Supplier`]: `getAs${word} ${type}`,
    [`${word}Consumer`]: `accept void ${type}`,
    [`${word}Predicate`]: `test boolean ${type}`,
  };
}

/** The one abstract method of a functional interface. */
export interface FunctionShape {
  readonly method: string;
  readonly parameters: readonly JavaType[];
  readonly result: JavaType;
}

/** The JRE's functional interfaces become TypeScript's function types, which is what both runtimes take. */
export function libraryFunction(type: JavaType | undefined): FunctionShape | undefined {
  if (type?.kind !== "library" || !FUNCTIONS.has(type.name)) return undefined;
  const [method, ...words] = FUNCTIONS.get(type.name)!.split(" ");
  const [result, ...parameters] = words.map((word) =>
    word.length > 1 ? primitive(word) : (type.args[+word] ?? OBJECT),
  );
  return { method, parameters, result };
}

export function providerOf(name: string): "runtime" | "jree" | undefined {
  if (!name.startsWith("java.") || !/\.[A-Z][^.]*$/.test(name)) return undefined;
  if (runtimeHas(name) || STRUCTURAL_TYPES.has(name) || FUNCTIONS.has(name)) return "runtime";
  return jreeClass(name) && "jree";
}

export function typeParameterCount(name: string): number {
  return providerOf(name) === "jree" ? jreeClass(name)!.typeParameterCount : GENERIC.includes(name) ? 1 : 0;
}

export function hasLibraryMember(name: string, member: string, isStatic: boolean): boolean {
  const value = runtimeValue(name) as { prototype?: object } | undefined;
  if (!value) return providerOf(name) === "jree" && jreeClass(name)!.hasMember(member, isStatic);
  const holder = isStatic ? value : (value.prototype ?? {});
  return member in holder && (!(member in (isStatic ? Function.prototype : {})) || OBJECT_LIKE.includes(member));
}

const OBJECT_LIKE = ["toString", "valueOf"];

export function isThrowable(name: string): boolean {
  return (runtimeValue(name) as { prototype?: object } | undefined)?.prototype instanceof Error;
}

const ELEMENT_GETTERS = new Set([
  ..."get getOrDefault getValue computeIfAbsent next previous peek poll pop element".split(" "),
  ...["get", "peek", "poll", "remove"].flatMap((verb) => [`${verb}First`, `${verb}Last`]),
]);
const RESULTS = new Map<string, JavaType>([
  ...["toString", "name", "getMessage", "substring", "toHexString"].map((method) => [method, STRING] as const),
  ...["size", "length", "ordinal", "hashCode", "compareTo", "indexOf"].map((method) => [method, INT] as const),
  ...["equals", "isEmpty", "hasNext"].map((method) => [method, BOOLEAN] as const),
]);

/** The result of a JRE method, where its name alone settles it. */
export function libraryResult(receiver: LibraryType, method: string): JavaType | undefined {
  const shape = libraryFunction(receiver);
  if (shape?.method === method) return shape.result;
  if (method === "keySet") return library("java.util.Set", ...receiver.args.slice(0, 1));
  if (method === "entrySet") return library("java.util.Set", library("java.util.Map.Entry", ...receiver.args));
  if (method === "values" && receiver.args.length === 2) return library("java.util.Collection", receiver.args[1]);
  if (method === "subList") return library("java.util.List", ...receiver.args);
  if (method === "iterator") return library("java.util.Iterator", ...receiver.args);
  if (method === "getKey") return receiver.args[0];
  if (ELEMENT_GETTERS.has(method)) return receiver.args.at(-1);
  return receiver.name === "java.io.File" ? undefined : RESULTS.get(method);
}

const COLLECTORS = ["add", "addFirst", "addLast", "push", "offer", "put", "putIfAbsent", "set", "getOrDefault"];

/** The type of the last parameter of a collection's method. */
export function lastLibraryParameter({ args }: LibraryType, method: string): JavaType | undefined {
  const last = args.at(-1);
  if (!last || COLLECTORS.includes(method)) return last;
  const callbacks = new Map([
    ["sort", library("java.util.Comparator", last)],
    ["forEach", library(`java.util.function.${args.length === 2 ? "Bi" : ""}Consumer`, ...args)],
    ["removeIf", library("java.util.function.Predicate", last)],
    ["computeIfAbsent", library("java.util.function.Function", ...args)],
    ["merge", library("java.util.function.BinaryOperator", last)],
  ]);
  return callbacks.get(method);
}

/** How many parameters the function takes that is passed to a JRE method. */
export function callbackArity(receiver: JavaType | undefined, method: string): number | undefined {
  if (["sort", "binarySearch", "max", "min", "merge", "compute", "computeIfPresent"].includes(method)) return 2;
  if (["removeIf", "computeIfAbsent", "setAll", "forEachRemaining"].includes(method)) return 1;
  const isEach = method === "forEach" || method === "replaceAll";
  return isEach && receiver?.kind === "library" ? receiver.args.length : undefined;
}

/** Whether it is an interface without members, which a class must be marked with for `instanceof` to see it. */
export function isMarker(type: JavaType): boolean {
  return type.kind === "library" && ["java.io.Serializable", "java.lang.Cloneable"].includes(type.name);
}
