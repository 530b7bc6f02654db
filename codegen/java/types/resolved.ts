// What attribution writes on the tree, beside types and symbols.
import type { Problem } from "../../diagnostic";
import type { Node } from "../syntax/tree";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "./symbols";
import type { ClassType, Type } from "./types";

/** A long is a bigint, a char its code unit, and a float is rounded. The expression's type tells which it is. */
export type Constant = number | bigint | boolean | string;

/** The `this` of a lexically enclosing class, which may be the current one. It has the member, perhaps by inheritance. */
export type ImplicitReceiver = ClassSymbol;

/** A method's types as a member of some type, with its own type parameters replaced where it is invoked. */
export interface Signature {
  /** The last one is an array if the method has variable arity. */
  readonly parameters: readonly Type[];
  readonly result: Type;
  readonly thrown: readonly Type[];
}

/** JLS 15.12.3. A constructor's result is the class type that it creates. */
export interface Invocation extends Signature {
  readonly method: MethodSymbol;
  /** For the method's own type parameters, written or inferred. Empty if it is the member of a raw type. */
  readonly typeArguments: readonly Type[];
  /** Whether the trailing arguments are collected into an array. */
  readonly isVarargs: boolean;
}

/** JLS 9.9: the function type of a functional interface. */
export interface FunctionalTarget extends Signature {
  /** Without wildcards. For a cast to an intersection, the part that has the method. */
  readonly type: ClassType;
  readonly method: MethodSymbol;
}

export interface AnnotationUse {
  /** An error type if the annotation's class is missing. */
  readonly type: Type;
  /** The binary name, or a missing class's name. */
  readonly name: string;
  /** With the defaults of a class from the sources. A single value for an array is wrapped. */
  readonly values: ReadonlyMap<string, AnnotationValue>;
  readonly node: Node;
}

export type AnnotationValue =
  | { readonly kind: "constant"; readonly type: Type; readonly value: Constant }
  | { readonly kind: "class"; readonly type: Type }
  | { readonly kind: "enum"; readonly field: FieldSymbol }
  | { readonly kind: "annotation"; readonly annotation: AnnotationUse }
  | { readonly kind: "array"; readonly elements: readonly AnnotationValue[] }
  | { readonly kind: "error" };

/**
 * A statement without a problem below it is fully typed, though it may pass on values of a missing class. Each mention
 * of such a class has a problem on its type node, and each use of one of its members has one on the expression.
 */
export interface JavaProblem extends Problem {
  readonly code: "invalid-java" | "missing-class-or-member" | "unsupported-java" | "too-deep" | "internal";
  readonly node: Node;
  /** The missing class. Undefined for a mistake. */
  readonly cause: string | undefined;
}
