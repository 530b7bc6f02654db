// Parses Java and types it as a compiler does. The rest of the front end imports from here and from ../syntax.
import type { CompilationUnit, Expression, JavaSource, Statement } from "../syntax/tree";
import type { AnnotationUse, FunctionalTarget, Signature } from "./resolved";
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "./symbols";
import type { ClassType, ErrorType, PrimitiveType, Type } from "./types";

export type * from "./resolved";
export * from "./symbols";
export * from "./types";

/** Sources that are read only when a name leads to them. */
export interface SourceRoot {
  /** The file at a path such as `a/b/C.java`, if there is one. */
  read(relativePath: string): JavaSource | undefined;
}

/** A class is looked for in the sources, then in the roots in their order, then in the catalogue. */
export declare class JavaProgram {
  constructor(sources: readonly JavaSource[], roots?: readonly SourceRoot[]);
  /** The sources in their order, then the files of the roots as they are loaded. */
  readonly units: readonly CompilationUnit[];
  /** A top-level or member class. */
  findClass(binaryName: string): ClassSymbol | undefined;
  /** Types all the code of a top-level class, or of all in a unit, once. Problems go to the unit. */
  attribute(what: ClassSymbol | CompilationUnit): void;
}

/** `symbol.owner` is undefined for these two. */
export declare const ARRAY_LENGTH: FieldSymbol;
export declare const ARRAY_CLONE: MethodSymbol;

export declare function erasure(type: Type): Type;
export declare function isSameType(a: Type, b: Type): boolean;
export declare function isSubtype(sub: Type, sup: Type): boolean;
export declare function isSubclass(sub: ClassSymbol, sup: ClassSymbol): boolean;
export declare function isRaw(type: Type): boolean;
/** The supertype of `type` whose class is `symbol`. */
export declare function asSuper(type: Type, symbol: ClassSymbol): ClassType | undefined;
/** The class itself, its superclasses from the nearest, then all its interfaces, once each. */
export declare function ancestorsOf(symbol: ClassSymbol): readonly ClassSymbol[];
/** A supertype that is missing, direct or not. */
export declare function missingSupertype(symbol: ClassSymbol): ErrorType | undefined;
export declare function substitute(type: Type, from: readonly Type[], to: readonly Type[]): Type;
/** JLS 4.10.5: the nearest supertype without captures. */
export declare function upwardProjection(type: Type): Type;
/** The primitive itself, or what a box (or a variable that extends one) unboxes to. */
export declare function unboxed(type: Type): PrimitiveType | undefined;
/** The method's types as a member of `site`. Its own type parameters stay. */
export declare function signatureIn(site: Type, method: MethodSymbol): Signature;
export declare function fieldTypeIn(site: Type, field: FieldSymbol): Type;
/** JLS 8.4.8.1: whether `method` overrides `other` from the class `origin`, by default its own. Minds package access. */
export declare function overrides(method: MethodSymbol, other: MethodSymbol, origin?: ClassSymbol): boolean;
/** Every method of a supertype that it overrides, nearest first. */
export declare function overriddenBy(method: MethodSymbol): readonly MethodSymbol[];
/** What a virtual call of `method` runs on an instance of exactly this class: perhaps inherited, default or abstract. */
export declare function implementationOf(method: MethodSymbol, symbol: ClassSymbol): MethodSymbol;
/** The abstract method of a functional interface. */
export declare function functionalMethod(symbol: ClassSymbol): MethodSymbol | undefined;
export declare function functionalTarget(type: Type): FunctionalTarget | undefined;
export declare function annotationsOf(
  symbol: ClassSymbol | MethodSymbol | FieldSymbol | LocalSymbol,
): readonly AnnotationUse[];
/** JLS 14.22, on attributed code. */
export declare function canCompleteNormally(statement: Statement): boolean;
/** JLS 6.3.1: the pattern variables that a condition introduces when it is true, or when it is false. */
export declare function bindingsOf(condition: Expression, when: boolean): readonly LocalSymbol[];
