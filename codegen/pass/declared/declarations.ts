// What a TypeScript library declares of Java's classes, as plain data that can be stored.

/**
 * A parameter's type, as far as it tells overloads apart. A string is the name of a primitive or of a Java class,
 * `Printable`, `variable` for a type parameter, or `other` for a type that Java has no name for. A list is a union.
 */
export type Shape =
  | string
  | { readonly element: Shape }
  | { readonly parameters: readonly Shape[]; readonly result: Shape }
  | readonly Shape[];

/** One overload of a method or constructor, or a field. */
export interface DeclaredMember {
  /** The name in TypeScript. Empty for a constructor. */
  readonly name: string;
  /** Undefined for a field. */
  readonly parameters?: readonly Shape[];
  /** From its `@javaParameters` tags: the overloads that it serves though its types do not say so. */
  readonly javaParameters?: readonly string[];
  /** How many arguments must be given. */
  readonly required?: number;
  readonly typeParameterCount?: number;
  /** Whether a type parameter may be any of TypeScript's types, and not only a reference. */
  readonly takesAnyType?: true;
  readonly hasRest?: true;
  readonly isProtected?: true;
  /** Whether it is `JavaObject`'s, which a class may have failed to override. */
  readonly isFromObject?: true;
  /** Whether its result is declared as `this`. */
  readonly givesThis?: true;
}

/** Positions in `Declarations.members`, by Java's name. Constructors and factories are under `new`. */
export type MemberTable = Readonly<Record<string, readonly number[]>>;

export interface DeclaredClass {
  /** The exported name and the properties that lead from it to the class, by the shortest way. */
  readonly path: readonly string[];
  readonly isValue: boolean;
  readonly isType: boolean;
  readonly isFunction: boolean;
  readonly typeParameterCount: number;
  readonly statics: MemberTable;
  readonly instance: MemberTable;
  /** The methods that only choose an overload, which are not in `instance`. */
  readonly entries: MemberTable;
}

export interface Declarations {
  /** By qualified name. A namespace of helpers, such as `Strings`, is under its own name. */
  readonly classes: Readonly<Record<string, DeclaredClass>>;
  readonly members: readonly DeclaredMember[];
}
