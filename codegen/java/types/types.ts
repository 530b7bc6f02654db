// Java's types (JLS 4). They are values: compare them with `isSameType`, but for primitives and variables.
import type { ClassSymbol, MethodSymbol } from "./symbols";

export type Type =
  | PrimitiveType
  | VoidType
  | NullType
  | ClassType
  | ArrayType
  | TypeVariable
  | WildcardType
  | IntersectionType
  | ErrorType;

export type PrimitiveName = "boolean" | "byte" | "short" | "char" | "int" | "long" | "float" | "double";

export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: PrimitiveName;
}

export interface VoidType {
  readonly kind: "void";
}

export interface NullType {
  readonly kind: "null";
}

export interface ClassType {
  readonly kind: "class";
  readonly symbol: ClassSymbol;
  /** Empty if the class is not generic, or the type is raw. */
  readonly args: readonly Type[];
  /** The `Outer<A>` of `Outer<A>.Inner`. Only where it has type arguments. */
  readonly outer: ClassType | undefined;
}

export interface ArrayType {
  readonly kind: "array";
  readonly element: Type;
}

/** A declared type parameter, or the capture of a wildcard (JLS 5.1.10). */
export interface TypeVariable {
  readonly kind: "variable";
  readonly name: string;
  /** Undefined for a capture. */
  readonly owner: ClassSymbol | MethodSymbol | undefined;
  /** May mention the variable itself. */
  upper: Type;
  lower: Type | undefined;
  readonly captured: WildcardType | undefined;
}

/** Only as a type argument. */
export interface WildcardType {
  readonly kind: "wildcard";
  readonly variance: "extends" | "super" | undefined;
  readonly bound: Type | undefined;
}

export interface IntersectionType {
  readonly kind: "intersection";
  /** A class comes first. */
  readonly parts: readonly Type[];
}

/** The type of what has a problem. */
export interface ErrorType {
  readonly kind: "error";
  /** The missing class that is to blame, qualified as far as is known. Undefined after a mistake. */
  readonly cause: string | undefined;
  /** Whether this is that class itself, and so a reference type, rather than the unknown type of one of its members. */
  readonly isClass: boolean;
  /** The type arguments that the missing class was given. */
  readonly args?: readonly Type[];
}

const primitive = (name: PrimitiveName): PrimitiveType => ({ kind: "primitive", name });

export const BOOLEAN = primitive("boolean");
export const BYTE = primitive("byte");
export const SHORT = primitive("short");
export const CHAR = primitive("char");
export const INT = primitive("int");
export const LONG = primitive("long");
export const FLOAT = primitive("float");
export const DOUBLE = primitive("double");
export const VOID: VoidType = { kind: "void" };
export const NULL: NullType = { kind: "null" };
export const ERROR: ErrorType = { kind: "error", cause: undefined, isClass: false };
export const UNBOUNDED: WildcardType = { kind: "wildcard", variance: undefined, bound: undefined };
export const NO_TYPES: readonly Type[] = [];

export const PRIMITIVES: Readonly<Record<PrimitiveName, PrimitiveType>> = {
  boolean: BOOLEAN,
  byte: BYTE,
  short: SHORT,
  char: CHAR,
  int: INT,
  long: LONG,
  float: FLOAT,
  double: DOUBLE,
};

export function classType(symbol: ClassSymbol, args: readonly Type[] = NO_TYPES, outer?: ClassType): ClassType {
  return args.length === 0 && !outer ? symbol.rawType : { kind: "class", symbol, args, outer };
}

export function arrayOf(element: Type, rank = 1): Type {
  return rank === 0 ? element : arrayOf({ kind: "array", element }, rank - 1);
}

export function wildcard(variance: "extends" | "super", bound: Type): WildcardType {
  return { kind: "wildcard", variance, bound };
}

export function typeVariable(name: string, owner: TypeVariable["owner"], captured?: WildcardType): TypeVariable {
  return { kind: "variable", name, owner, upper: ERROR, lower: undefined, captured };
}

/** The type of a member of, or of anything else that follows from, what has this error type. */
export function unknownAfter({ cause }: ErrorType): ErrorType {
  return cause === undefined ? ERROR : { kind: "error", cause, isClass: false };
}

export function isReference(type: Type): boolean {
  return type.kind !== "primitive" && type.kind !== "void";
}

/** Whether it is the class of this binary name, with any type arguments. */
export function isClass(type: Type, binaryName: string): boolean {
  return type.kind === "class" && !type.symbol.isLocal && type.symbol.binaryName === binaryName;
}

/** The type as Java writes it, with qualified names or, for messages, simple ones. */
export function typeText(type: Type, names: "qualified" | "simple" = "simple"): string {
  const text = (part: Type): string => typeText(part, names);
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "void":
    case "null":
      return type.kind;
    case "class": {
      const { symbol, args } = type;
      if (symbol.isAnonymous) return `<anonymous ${text(symbol.interfaces[0] ?? symbol.superclass)}>`;
      const name = names === "simple" ? symbol.name : symbol.qualifiedName;
      return args.length > 0 ? `${name}<${args.map(text).join(", ")}>` : name;
    }
    case "array":
      return `${text(type.element)}[]`;
    case "variable":
      return type.captured ? `capture of ${text(type.captured)}` : type.name;
    case "wildcard":
      return type.bound ? `? ${type.variance} ${text(type.bound)}` : "?";
    case "intersection":
      return type.parts.map(text).join(" & ");
    case "error":
      return type.isClass ? type.cause! : "<unknown>";
  }
}
