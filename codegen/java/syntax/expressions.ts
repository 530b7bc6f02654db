import type { NamedClass } from "../classPath/namedClasses";
import type { Constant, FunctionalTarget, Invocation, ImplicitReceiver } from "../types/resolved";
import type { ClassSymbol, FieldSymbol, LocalSymbol, PackageSymbol } from "../types/symbols";
import type { PrimitiveName, Type } from "../types/types";
import type { Annotation, Block, ClassDeclaration, NodeBase, SwitchCase, Variable } from "./tree";

export type TypeNode =
  PrimitiveTypeNode | NamedTypeNode | ArrayTypeNode | WildcardNode | IntersectionTypeNode | UnionTypeNode | VarTypeNode;

interface TypeNodeBase extends NodeBase {
  type: Type;
}

export interface PrimitiveTypeNode extends TypeNodeBase {
  readonly kind: "PrimitiveType";
  readonly name: PrimitiveName | "void";
}

/** `a.b.C<D>`. A qualifier that names a package has no meaningful `type`. Type annotations are dropped. */
export interface NamedTypeNode extends TypeNodeBase {
  readonly kind: "NamedType";
  readonly qualifier: NamedTypeNode | undefined;
  readonly name: string;
  /** Empty for a diamond. */
  readonly typeArguments: readonly TypeNode[] | undefined;
}

export interface ArrayTypeNode extends TypeNodeBase {
  readonly kind: "ArrayType";
  readonly element: TypeNode;
}

export interface WildcardNode extends TypeNodeBase {
  readonly kind: "Wildcard";
  readonly variance: "extends" | "super" | undefined;
  readonly bound: TypeNode | undefined;
}

/** `A & B`, in a cast. */
export interface IntersectionTypeNode extends TypeNodeBase {
  readonly kind: "IntersectionType";
  readonly parts: readonly TypeNode[];
}

/** `A | B`, in a catch clause. Its `type` is the least upper bound. */
export interface UnionTypeNode extends TypeNodeBase {
  readonly kind: "UnionType";
  readonly parts: readonly TypeNode[];
}

export interface VarTypeNode extends TypeNodeBase {
  readonly kind: "VarType";
}

export type Expression =
  | Literal
  | Name
  | Select
  | This
  | Super
  | ClassLiteral
  | Parenthesized
  | Index
  | Call
  | ConstructorCall
  | New
  | NewArray
  | ArrayInitializer
  | Unary
  | Update
  | Binary
  | Assignment
  | Conditional
  | Cast
  | InstanceOf
  | Lambda
  | MethodReference
  | SwitchExpression;

interface ExpressionBase extends NodeBase {
  /** Its own type, after capture and before any conversion. A poly conditional or switch has its slot's type. */
  type: Type;
  /** The value of a constant expression (JLS 15.29). */
  constant: Constant | undefined;
  /** The type that an assignment or invocation context converts it to: a variable's, parameter's or result's. */
  slot: Type | undefined;
}

export interface Literal extends ExpressionBase {
  readonly kind: "Literal";
  readonly literalKind: "int" | "long" | "float" | "double" | "char" | "boolean" | "string" | "textBlock" | "null";
  /** As written, but for Unicode escapes. */
  readonly text: string;
  /** The `2147483648` of `-2147483648` has wrapped round to the minimum, as has its long counterpart. */
  readonly value: Constant | null;
}

/** A simple name. It is a class or a package only as a qualifier. */
export interface Name extends ExpressionBase {
  readonly kind: "Name";
  readonly name: string;
  symbol: LocalSymbol | FieldSymbol | ClassSymbol | PackageSymbol | undefined;
  /** For an instance field. */
  receiver: ImplicitReceiver | undefined;
}

/** `target.name`. The length of an array is the field `ARRAY_LENGTH`. */
export interface Select extends ExpressionBase {
  readonly kind: "Select";
  readonly target: Expression;
  readonly name: string;
  readonly nameStart: number;
  symbol: FieldSymbol | ClassSymbol | PackageSymbol | undefined;
}

export interface This extends ExpressionBase {
  readonly kind: "This";
  readonly qualifier: NamedTypeNode | undefined;
  /** The enclosing class whose instance this is. */
  receiver: ImplicitReceiver | undefined;
}

/** Only as the target of a Select, Call or MethodReference. Its `type` is the superclass or the named interface. */
export interface Super extends ExpressionBase {
  readonly kind: "Super";
  readonly qualifier: NamedTypeNode | undefined;
  /** The enclosing class whose instance this is: the outer one for `Outer.super`, the current for `Interface.super`. */
  receiver: ImplicitReceiver | undefined;
}

export interface ClassLiteral extends ExpressionBase {
  readonly kind: "ClassLiteral";
  readonly typeNode: TypeNode;
}

export interface Parenthesized extends ExpressionBase {
  readonly kind: "Parenthesized";
  readonly expression: Expression;
}

export interface Index extends ExpressionBase {
  readonly kind: "Index";
  readonly array: Expression;
  readonly index: Expression;
}

interface InvocationBase extends ExpressionBase {
  readonly typeArguments: readonly TypeNode[] | undefined;
  readonly args: readonly Expression[];
  /** Undefined after a problem. */
  invocation: Invocation | undefined;
}

/** `clone()` on an array resolves to `ARRAY_CLONE`. */
export interface Call extends InvocationBase {
  readonly kind: "Call";
  readonly target: Expression | undefined;
  readonly name: string;
  readonly nameStart: number;
  /** For an instance method without a target. */
  receiver: ImplicitReceiver | undefined;
  /** Those that a method of the JRE, such as `ServiceLoader.load`, may find by name. */
  namedClasses?: readonly NamedClass[];
}

/** `this(…)`, `super(…)` or `outer.super(…)`, in an ExpressionStatement. */
export interface ConstructorCall extends InvocationBase {
  readonly kind: "ConstructorCall";
  readonly keyword: "this" | "super";
  readonly outer: Expression | undefined;
  /** The superclass's enclosing instance, where it needs one and `outer` is not written. */
  outerInstance: ImplicitReceiver | undefined;
}

/** With a body, `type` is the anonymous class, and `invocation` calls the constructor of its superclass. */
export interface New extends InvocationBase {
  readonly kind: "New";
  readonly outer: Expression | undefined;
  /** Its `type` has the arguments that a diamond infers. */
  readonly typeNode: NamedTypeNode;
  readonly body: ClassDeclaration | undefined;
  /** The enclosing instance of the class that `typeNode` names, where it needs one and `outer` is not written. */
  outerInstance: ImplicitReceiver | undefined;
}

/** `new int[a][b][]` has the element `int`, two lengths and the rank 3. */
export interface NewArray extends ExpressionBase {
  readonly kind: "NewArray";
  readonly element: TypeNode;
  readonly lengths: readonly Expression[];
  readonly rank: number;
  readonly initializer: ArrayInitializer | undefined;
}

export interface ArrayInitializer extends ExpressionBase {
  readonly kind: "ArrayInitializer";
  readonly elements: readonly Expression[];
}

export interface Unary extends ExpressionBase {
  readonly kind: "Unary";
  readonly operator: "+" | "-" | "~" | "!";
  readonly operand: Expression;
}

export interface Update extends ExpressionBase {
  readonly kind: "Update";
  readonly operator: "++" | "--";
  readonly isPrefix: boolean;
  readonly operand: Expression;
}

export type CompoundOperator = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | ">>>" | "&" | "|" | "^";
export type BinaryOperator = CompoundOperator | "<" | ">" | "<=" | ">=" | "==" | "!=" | "&&" | "||";

/** A chain nests to the left without limit: go through it with `leftSpine`, not by recursion. */
export interface Binary extends ExpressionBase {
  readonly kind: "Binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
  /** The type that it computes in: the promoted primitive, String for a concatenation, Object for identity. */
  operandType: Type;
}

export interface Assignment extends ExpressionBase {
  readonly kind: "Assignment";
  readonly operator: "=" | `${CompoundOperator}=`;
  readonly target: Expression;
  readonly value: Expression;
}

export interface Conditional extends ExpressionBase {
  readonly kind: "Conditional";
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface Cast extends ExpressionBase {
  readonly kind: "Cast";
  readonly typeNode: TypeNode;
  readonly operand: Expression;
}

export interface InstanceOf extends ExpressionBase {
  readonly kind: "InstanceOf";
  readonly operand: Expression;
  readonly test: TypeNode | Pattern;
}

export interface Lambda extends ExpressionBase {
  readonly kind: "Lambda";
  readonly parameters: readonly Variable[];
  readonly body: Expression | Block;
  functional: FunctionalTarget | undefined;
}

export interface MethodReference extends ExpressionBase {
  readonly kind: "MethodReference";
  /** A plain name is an expression, whose symbol may be a class, or whose type is a type variable. */
  readonly target: Expression | TypeNode;
  readonly typeArguments: readonly TypeNode[] | undefined;
  /** `new` for a constructor. */
  readonly name: string;
  functional: FunctionalTarget | undefined;
  /** `unbound` takes its receiver from the first parameter. `super::f` is `bound`. */
  referenceKind: "static" | "bound" | "unbound" | "constructor" | "array" | undefined;
  /** Undefined for an array's constructor. */
  invocation: Invocation | undefined;
  outerInstance: ImplicitReceiver | undefined;
  /** As for a call. */
  namedClasses?: readonly NamedClass[];
}

export interface SwitchExpression extends ExpressionBase {
  readonly kind: "SwitchExpression";
  readonly selector: Expression;
  readonly cases: readonly SwitchCase[];
}

export type Pattern = TypePattern | RecordPattern;

interface PatternBase extends NodeBase {
  /** The type that it tests for. */
  type: Type;
  /** Whether every value of the matched type passes the type test (JLS 14.30.3). */
  isUnconditional: boolean;
}

/** `String s`, `var s` or `_`. */
export interface TypePattern extends PatternBase {
  readonly kind: "TypePattern";
  readonly variable: Variable;
}

export interface RecordPattern extends PatternBase {
  readonly kind: "RecordPattern";
  readonly typeNode: TypeNode;
  readonly components: readonly Pattern[];
}

/** What an annotation's element may be given. */
export type ElementValue = Expression | Annotation | ElementArray;

export interface ElementArray extends NodeBase {
  readonly kind: "ElementArray";
  readonly elements: readonly ElementValue[];
}
