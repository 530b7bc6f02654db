import type { JavaProblem } from "../types/resolved";
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../types/symbols";
import type { Block, Comment, ElementArray, ElementValue, Expression, NamedTypeNode, NodeBase, TypeNode } from "./tree";
import type { Invocation } from "../types/resolved";

export type Declaration =
  | CompilationUnit
  | Import
  | ClassDeclaration
  | EnumConstant
  | VariableDeclaration
  | Variable
  | MethodDeclaration
  | Initializer
  | TypeParameter
  | Annotation
  | ElementArray;

export interface JavaSource {
  readonly path: string;
  readonly text: string;
  /** In a program of several modules, a name for the file's own, and then the names of those that it depends on. */
  readonly classPath?: readonly string[];
  /** Whether `assert` statements become code that can be turned on, and not comments. */
  readonly keepsAssertions?: boolean;
}

/** After a syntax error it has that problem and no classes. `module-info.java` has no classes either. */
export interface CompilationUnit extends NodeBase {
  readonly kind: "CompilationUnit";
  readonly source: JavaSource;
  /** The source's text, with line feeds for line ends. Offsets refer to it. */
  readonly text: string;
  /** Empty for the unnamed package. */
  readonly packageName: string;
  readonly imports: readonly Import[];
  readonly importedModules: readonly string[];
  readonly classes: readonly ClassDeclaration[];
  /** In source order. */
  readonly comments: readonly Comment[];
  /** Grows as its classes are attributed. */
  readonly problems: JavaProblem[];
}

export interface Import extends NodeBase {
  readonly kind: "Import";
  /** Without the `.*`. */
  readonly name: string;
  readonly isStatic: boolean;
  readonly isOnDemand: boolean;
}

interface Modified extends NodeBase {
  /** The `Flag`s that are written. A symbol has the implicit ones too. */
  readonly modifiers: number;
  readonly annotations: readonly Annotation[];
}

export interface Annotation extends NodeBase {
  readonly kind: "Annotation";
  readonly typeNode: NamedTypeNode;
  /** A single element is named `value`. */
  readonly names: readonly string[];
  readonly values: readonly ElementValue[];
}

export type ClassKind = "class" | "interface" | "enum" | "record" | "annotation";
export type Member = VariableDeclaration | MethodDeclaration | Initializer | ClassDeclaration;

/** Also the body of an anonymous class or of an enum constant, with an empty name. */
export interface ClassDeclaration extends Modified {
  readonly kind: "ClassDeclaration";
  readonly classKind: ClassKind;
  readonly name: string;
  readonly nameStart: number;
  readonly typeParameters: readonly TypeParameter[];
  /** Each one's symbol is the record's field. */
  readonly components: readonly Variable[];
  readonly superclass: TypeNode | undefined;
  /** What a class implements, or an interface extends. */
  readonly interfaces: readonly TypeNode[];
  readonly permits: readonly TypeNode[];
  /** The offset of `{`. */
  readonly bodyStart: number;
  readonly constants: readonly EnumConstant[];
  readonly members: readonly Member[];
  symbol: ClassSymbol;
}

export interface TypeParameter extends NodeBase {
  readonly kind: "TypeParameter";
  readonly name: string;
  readonly bounds: readonly TypeNode[];
}

export interface EnumConstant extends Modified {
  readonly kind: "EnumConstant";
  readonly name: string;
  readonly nameStart: number;
  readonly args: readonly Expression[];
  readonly body: ClassDeclaration | undefined;
  symbol: FieldSymbol;
  /** Of the enum's own constructor. */
  invocation: Invocation | undefined;
}

/** Fields or local variables: `final int a = 1, b[];`. */
export interface VariableDeclaration extends Modified {
  readonly kind: "VariableDeclaration";
  readonly typeNode: TypeNode;
  readonly variables: readonly Variable[];
}

/**
 * A declarator, parameter, resource, record component or pattern variable. A declarator starts at its name, and its
 * parent has its modifiers and its type node. The whole type is `symbol.type`.
 */
export interface Variable extends Modified {
  readonly kind: "Variable";
  /** Undefined for a declarator, an implicit lambda's parameter and the pattern `_`. */
  readonly typeNode: TypeNode | undefined;
  /** `_` if it is unnamed. */
  readonly name: string;
  readonly nameStart: number;
  /** The pairs of brackets after the name. */
  readonly dimensions: number;
  readonly isVarargs: boolean;
  readonly initializer: Expression | undefined;
  symbol: LocalSymbol | FieldSymbol;
}

/** A method or a constructor. A receiver parameter is dropped. */
export interface MethodDeclaration extends Modified {
  readonly kind: "MethodDeclaration";
  readonly typeParameters: readonly TypeParameter[];
  /** Undefined for a constructor. */
  readonly result: TypeNode | undefined;
  readonly name: string;
  readonly nameStart: number;
  /** Empty for a compact constructor, whose symbol has them. */
  readonly parameters: readonly Variable[];
  readonly isCompact: boolean;
  /** The pairs of brackets after the parameters. */
  readonly dimensions: number;
  readonly thrown: readonly TypeNode[];
  readonly body: Block | undefined;
  readonly defaultValue: ElementValue | undefined;
  symbol: MethodSymbol;
}

export interface Initializer extends NodeBase {
  readonly kind: "Initializer";
  readonly isStatic: boolean;
  readonly body: Block;
}
