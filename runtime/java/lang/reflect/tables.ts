// The tables that converted programs have brought, and the classes that they name.
import { unconverted } from "../../../conversion/unconverted";
import { ArrayClass } from "../ArrayClass";
import { type Class, classOf, type Constructor, primitiveClass } from "../Class";
import { JavaObject } from "../Object";
import type { ClassTable, ProgramTables } from "./tableFormat";

type Exports = Readonly<Record<string, object>>;

const PRIMITIVES: Readonly<Record<string, string>> = {
  ...{ Z: "boolean", B: "byte", C: "char", S: "short" },
  ...{ I: "int", J: "long", F: "float", D: "double", V: "void" },
};

const given = /* @__PURE__ */ new Set<() => Exports>();
const existing = /* @__PURE__ */ new Set<string>();
const exported = /* @__PURE__ */ new Map<string, object>();
const jreTables = /* @__PURE__ */ new Map<string, ClassTable>();
const ownTables = /* @__PURE__ */ new WeakMap<Class, ClassTable>();
/** The converted classes that tables have named. Null where two have one name. */
const classes = /* @__PURE__ */ new Map<string, Class | null>();

/**
 * Gives reflection the tables of the JRE's classes that a converted program needs.
 * @param exports What they name of the runtime: each class by its name, and each holder.
 */
export function describeClasses(text: string, exports: () => Exports): void {
  if (given.has(exports)) return;
  given.add(exports);
  const { tables, others } = JSON.parse(text) as ProgramTables;
  for (const [name, value] of Object.entries(exports())) exported.set(name, value);
  // Each program describes the parts that it needs.
  for (const [name, table] of Object.entries(tables)) jreTables.set(name, { ...table, ...jreTables.get(name) });
  for (const [prefix, names] of Object.entries(others))
    for (const name of names.split(" ")) existing.add(prefix + name);
}

/** A converted class gives the classes that its table names, and then the table. */
function tableSource({ type }: Class): (() => [...Constructor[], string]) | undefined {
  return Object.getOwnPropertyDescriptor(type ?? {}, "~table")?.value;
}

export const isOfJre = (type: Class): boolean => /^(javax?|sun)\./.test(type.getName()) && !tableSource(type);

/** Whether the program has a class of this name, or the runtime a public one. */
export function exists(name: string): boolean {
  return existing.has(name);
}

export function holderNamed(name: string): Record<string, unknown> {
  return exported.get(name) as Record<string, unknown>;
}

/** Makes a class known by its name. */
export function introduce(type: Class): Class {
  const name = type.getName();
  classes.set(name, (classes.get(name) ?? type) === type && classes.get(name) !== null ? type : null);
  return type;
}

/** For a class that is made at run time. */
export function setTable(type: Class, table: ClassTable): void {
  ownTables.set(type, table);
}

/** The class, if it is within reach. */
export function findClass(name: string): Class | undefined {
  const [known, value] = [classes.get(name), exported.get(name)];
  if (known === null) unconverted(name, "two converted programs have a class of this name, so reflection cannot tell.");
  return known ?? (value && ("class" in value ? (value.class as Class) : standIn(name)));
}

/** A class that the runtime lacks, or has only as functions, still has a name. */
function standIn(name: string): Class {
  class Absent extends JavaObject {
    protected static override readonly "~name": string = name;
  }
  return introduce(Absent.class);
}

/** For a name in a table. */
export function classNamed(name: string): Class {
  if (name[0] === "[") return ArrayClass.of(classNamed(componentName(name)!));
  return Object.values(PRIMITIVES).includes(name) ? primitiveClass(name) : (findClass(name) ?? standIn(name));
}

/** JVMS 4.3.2. Undefined unless it is the name of an array class. */
export function componentName(name: string): string | undefined {
  const [, array, reference, primitive] = /^\[(?:(\[.+)|L([^[;]+);|([ZBCSIJFD]))$/.exec(name) ?? [];
  return array ?? reference ?? PRIMITIVES[primitive];
}

export function lacksMetadata(name: string, what: string): never {
  return unconverted(name, `reflection needs ${what}. Convert the Java with \`--reflect '${name}'\`.`);
}

export function tableOf(type: Class): ClassTable {
  if (type.isPrimitive()) return { flags: 0x411, fields: [], methods: [], constructors: [] };
  if (type instanceof ArrayClass) return arrayTable(type);
  const name = type.getName();
  const source = ownTables.has(type) ? undefined : tableSource(type)?.();
  if (source) {
    setTable(introduce(type), JSON.parse(source.pop() as string) as ClassTable);
    for (const other of source) introduce(classOf(other as Constructor));
  }
  const table = ownTables.get(type) ?? jreTables.get(name);
  return (
    table ??
    (isOfJre(type) && given.size > 0 && !exists(name) ? innerTable(type) : lacksMetadata(name, "this class's table"))
  );
}

export function partOf<Part extends "fields" | "methods" | "constructors">(
  type: Class,
  part: Part,
): NonNullable<ClassTable[Part]> {
  return tableOf(type)[part] ?? lacksMetadata(type.getName(), `this class's ${part}`);
}

function arrayTable({ component }: ArrayClass): ClassTable {
  const interfaces = ["java.lang.Cloneable", "java.io.Serializable"];
  const flags = (tableOf(component).flags & 7) | 0x410;
  return { flags, superclass: "java.lang.Object", interfaces, fields: [], methods: [], constructors: [] };
}

/** Java promises nothing of a class that the JRE keeps to itself but its public supertypes. */
function innerTable(type: Class): ClassTable {
  const instance = Object.create(type.type!.prototype) as object;
  const supertypes = [...jreTables.keys()].filter((name) => classNamed(name).isInstance(instance));
  const isInterface = (name: string): boolean => (jreTables.get(name)!.flags & 0x200) !== 0;
  const isNearest = (name: string, _: number, all: string[]): boolean =>
    !all.some(
      (other) => other !== name && classNamed(name).isInstance(Object.create(classNamed(other).type!.prototype)),
    );
  const [superclass] = supertypes.filter((name) => !isInterface(name)).filter(isNearest);
  const table = { flags: 0x10, superclass, interfaces: supertypes.filter(isInterface).filter(isNearest) };
  setTable(type, { ...table, methods: [], constructors: [] });
  return ownTables.get(type)!;
}

/** JLS 12.4.1. */
export function initialize(type: Class): void {
  const initializer = isOfJre(type) ? undefined : tableOf(type).initializer;
  if (initializer) (type.type as unknown as Record<string, () => void>)[initializer]();
}
