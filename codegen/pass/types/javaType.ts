import type { ts } from "ts-morph";

export type Primitive = "byte" | "short" | "char" | "int" | "long" | "float" | "double" | "boolean";

/** What type parameters stand for. The checker cannot tell, because it does not know about boxing. */
export type Bindings = ReadonlyMap<ts.Type, JavaType>;

/** A checker's type, from which members, elements and signatures are read. */
export interface Structure {
  readonly type: ts.Type;
  readonly bindings?: Bindings;
}

export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: Primitive;
  /** May also be `undefined` or `null`, as an optional parameter or `Map.get` may. */
  readonly nullable?: boolean;
}

export interface BoxType {
  readonly kind: "box";
  readonly name: Primitive;
}

export interface ArrayType extends Structure {
  readonly kind: "array";
  /** Set for a typed array, which converts what is stored in it. */
  readonly typed?: Primitive;
  readonly nullable?: boolean;
}

export interface ObjectType extends Structure {
  readonly kind: "object";
  /** The name under which the runtime exports this class or interface. */
  readonly runtimeName?: string;
}

/** A type parameter that nothing is bound to. */
export interface VariableType extends Structure {
  readonly kind: "variable";
  /** Declared by Java code, so a primitive that flows in is boxed. */
  readonly boxes: boolean;
}

/** A value that follows JavaScript's rules. */
export interface HostType {
  readonly kind: "host";
  readonly name: "number" | "bigint" | "any" | "unknown" | "void";
}

export interface UnionType {
  readonly kind: "union";
  readonly members: readonly JavaType[];
  /** A slot that is one of the members, and the pass cannot tell which: a value must suit them all as it is. */
  readonly isUndetermined?: boolean;
  /** For a list that is spread, or given to `apply`: the slot of each of its elements. */
  readonly byPosition?: readonly (JavaType | undefined)[];
}

export type JavaType =
  | PrimitiveType
  | BoxType
  | ArrayType
  | ObjectType
  | VariableType
  | HostType
  | { readonly kind: "string"; readonly nullable?: boolean }
  | { readonly kind: "null" }
  /** `java.lang.Object`, which holds native strings and arrays as well as objects. */
  | { readonly kind: "reference" }
  /** A slot that turns what it gets into text (JLS 5.1.11). */
  | { readonly kind: "printable" }
  | UnionType;

export type Container = ArrayType | ObjectType;

export const BOX_NAMES: Readonly<Record<Primitive, string>> = {
  byte: "Byte",
  short: "Short",
  char: "Character",
  int: "Integer",
  long: "Long",
  float: "Float",
  double: "Double",
  boolean: "Boolean",
};

export const TYPED_ARRAY_NAMES: Readonly<Partial<Record<Primitive, string>>> = {
  byte: "Int8Array",
  short: "Int16Array",
  char: "Uint16Array",
  int: "Int32Array",
  long: "BigInt64Array",
  float: "Float32Array",
  double: "Float64Array",
};

export const PRIMITIVE_NAMES = Object.keys(BOX_NAMES) as readonly Primitive[];

function forEachPrimitive<T>(make: (name: Primitive) => T): Readonly<Record<Primitive, T>> {
  return Object.fromEntries(PRIMITIVE_NAMES.map((name) => [name, make(name)])) as Record<Primitive, T>;
}

export const PRIMITIVES = forEachPrimitive((name): PrimitiveType => ({ kind: "primitive", name }));
export const BOXES = forEachPrimitive((name): BoxType => ({ kind: "box", name }));
export const STRING: JavaType = { kind: "string" };
export const NULL: JavaType = { kind: "null" };
export const REFERENCE: JavaType = { kind: "reference" };
export const PRINTABLE: JavaType = { kind: "printable" };
export const HOST_NUMBER: HostType = { kind: "host", name: "number" };
export const HOST_BIGINT: HostType = { kind: "host", name: "bigint" };
export const ANY: HostType = { kind: "host", name: "any" };
export const UNKNOWN: HostType = { kind: "host", name: "unknown" };
export const VOID: HostType = { kind: "host", name: "void" };

export function isPrimitiveOrBox(type: JavaType): type is PrimitiveType | BoxType {
  return type.kind === "primitive" || type.kind === "box";
}

/** A primitive or a box that JavaScript has no word for: any but a plain boolean. */
export function isJavaNumeric(type: JavaType): type is PrimitiveType | BoxType {
  return type.kind === "box" || (type.kind === "primitive" && type.name !== "boolean");
}

export function isContainer(type: JavaType): type is Container {
  return type.kind === "array" || type.kind === "object";
}

/** The primitive that a type is, or unboxes to. */
export function primitiveOf(type: JavaType): Primitive | undefined {
  return isPrimitiveOrBox(type) ? type.name : undefined;
}

export function boxed(type: JavaType): JavaType {
  return type.kind === "primitive" ? BOXES[type.name] : type;
}

/** Whether a slot is one of Java's references, so that a primitive that flows in is boxed. */
export function holdsBoxes(slot: JavaType): boolean {
  if (slot.kind === "variable") return slot.boxes;
  return slot.kind === "reference" || (slot.kind === "object" && slot.runtimeName !== undefined);
}

export function isBigInt(type: JavaType): boolean {
  return type === HOST_BIGINT || primitiveOf(type) === "long";
}

/** The types that a value of `type` may have. */
export function alternativesOf(type: JavaType | undefined): readonly JavaType[] {
  return type?.kind === "union" ? type.members : type ? [type] : [];
}

export function isHostNumeric(type: JavaType): boolean {
  return type === HOST_NUMBER || type === HOST_BIGINT;
}

export function isUntyped(type: JavaType): boolean {
  return type === ANY || type === UNKNOWN;
}

export function isNullable(type: JavaType): boolean {
  return "nullable" in type && type.nullable === true;
}

export function orNull(type: JavaType): JavaType {
  const tracksNull = type.kind === "primitive" || type.kind === "string" || type.kind === "array";
  return tracksNull ? { ...type, nullable: true } : type;
}

export function withoutNull(type: JavaType): JavaType {
  if (!isNullable(type)) return type;
  if (type.kind === "primitive") return PRIMITIVES[type.name];
  return type.kind === "array" ? { ...type, nullable: false } : STRING;
}
