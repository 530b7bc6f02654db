import type {
  ClassDeclaration,
  Expression,
  Lambda,
  MethodDeclaration,
  NodeBase,
  Pattern,
  SwitchExpression,
  Variable,
  VariableDeclaration,
} from "./tree";

export type Statement =
  | Block
  | VariableDeclaration
  | ClassDeclaration
  | ExpressionStatement
  | Empty
  | If
  | While
  | Do
  | For
  | ForEach
  | Labeled
  | Switch
  | Break
  | Continue
  | Yield
  | Return
  | Throw
  | Try
  | Synchronized
  | Assert;

export type StatementPart = SwitchCase | Catch;

export interface Block extends NodeBase {
  readonly kind: "Block";
  readonly statements: readonly Statement[];
}

export interface ExpressionStatement extends NodeBase {
  readonly kind: "ExpressionStatement";
  readonly expression: Expression;
}

export interface Empty extends NodeBase {
  readonly kind: "Empty";
}

/** The parentheses that a statement's own syntax demands are not nodes. */
export interface If extends NodeBase {
  readonly kind: "If";
  readonly condition: Expression;
  readonly whenTrue: Statement;
  readonly whenFalse: Statement | undefined;
}

export interface While extends NodeBase {
  readonly kind: "While";
  readonly condition: Expression;
  readonly body: Statement;
}

export interface Do extends NodeBase {
  readonly kind: "Do";
  readonly body: Statement;
  readonly condition: Expression;
}

export interface For extends NodeBase {
  readonly kind: "For";
  /** One declaration, or any number of expression statements. */
  readonly initializers: readonly (VariableDeclaration | ExpressionStatement)[];
  readonly condition: Expression | undefined;
  readonly updates: readonly ExpressionStatement[];
  readonly body: Statement;
}

export interface ForEach extends NodeBase {
  readonly kind: "ForEach";
  readonly variable: Variable;
  readonly iterable: Expression;
  readonly body: Statement;
  /** Before it is converted to the variable's type. */
  elementType: Expression["type"];
}

export interface Labeled extends NodeBase {
  readonly kind: "Labeled";
  readonly label: string;
  readonly body: Statement;
}

export interface Switch extends NodeBase {
  readonly kind: "Switch";
  readonly selector: Expression;
  readonly cases: readonly SwitchCase[];
}

/**
 * One `case …:`, `default:` or rule. A rule's body is one statement: a Block, a Throw, or its expression in an
 * ExpressionStatement (in a switch statement) or in a Yield (in a switch expression).
 */
export interface SwitchCase extends NodeBase {
  readonly kind: "SwitchCase";
  readonly labels: readonly (Expression | Pattern)[];
  /** Also for `case null, default`. */
  readonly isDefault: boolean;
  readonly guard: Expression | undefined;
  readonly isRule: boolean;
  readonly body: readonly Statement[];
}

export type Loop = While | Do | For | ForEach;

export interface Break extends NodeBase {
  readonly kind: "Break";
  readonly label: string | undefined;
  jumpTarget: Loop | Switch | Labeled | undefined;
}

export interface Continue extends NodeBase {
  readonly kind: "Continue";
  readonly label: string | undefined;
  jumpTarget: Loop | undefined;
}

export interface Yield extends NodeBase {
  readonly kind: "Yield";
  readonly value: Expression;
  jumpTarget: SwitchExpression | undefined;
}

export interface Return extends NodeBase {
  readonly kind: "Return";
  readonly value: Expression | undefined;
  jumpTarget: MethodDeclaration | Lambda | undefined;
}

export interface Throw extends NodeBase {
  readonly kind: "Throw";
  readonly value: Expression;
}

export interface Try extends NodeBase {
  readonly kind: "Try";
  readonly resources: readonly (Variable | Expression)[];
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly finalizer: Block | undefined;
}

export interface Catch extends NodeBase {
  readonly kind: "Catch";
  readonly parameter: Variable;
  readonly body: Block;
}

export interface Synchronized extends NodeBase {
  readonly kind: "Synchronized";
  readonly lock: Expression;
  readonly body: Block;
}

export interface Assert extends NodeBase {
  readonly kind: "Assert";
  readonly condition: Expression;
  readonly message: Expression | undefined;
}
