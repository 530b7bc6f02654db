// The TypeScript that the front end writes, as a tree. Types are leaves.
import type { CompilationUnit } from "../syntax/tree";

export const LINE_BREAK = "\n";

/** Comments and line breaks, as they stood between two tokens of the Java. */
export type Trivia = readonly string[];

interface Placed {
  /** The offset in the Java that it stands for. */
  readonly at?: number;
}

interface ExpressionBase extends Placed {
  /** Printed where a line may break: before an element of a list, an operand, an initialiser or a dot. */
  readonly lead?: Trivia;
}

export interface Parameter extends ExpressionBase {
  /** With the `...` of a rest parameter. */
  readonly name: string;
  readonly type: string;
  /** The default of an optional one. */
  readonly value?: Expression;
}

export type Expression = ExpressionBase &
  (
    | { readonly kind: "word"; readonly text: string }
    | { readonly kind: "group"; readonly value: Expression }
    | { readonly kind: "member"; readonly object: Expression; readonly name: string; readonly beforeDot?: Trivia }
    | { readonly kind: "index"; readonly object: Expression; readonly index: Expression }
    | Invocation
    | { readonly kind: "array"; readonly elements: readonly Expression[]; readonly closing?: Trivia }
    | { readonly kind: "object"; readonly properties: readonly (readonly [string, Expression])[] }
    | { readonly kind: "prefix" | "postfix"; readonly operator: string; readonly operand: Expression }
    | Binary
    | {
        readonly kind: "conditional";
        readonly test: Expression;
        readonly whenTrue: Expression;
        readonly whenFalse: Expression;
      }
    | { readonly kind: "as"; readonly value: Expression; readonly type: string }
    | Arrow
  );

export interface Invocation extends ExpressionBase {
  readonly kind: "call" | "new";
  readonly callee: Expression;
  readonly typeArguments: readonly string[];
  readonly args: readonly Expression[];
}

/** Also an assignment, a comma and `instanceof`. */
export interface Binary extends ExpressionBase {
  readonly kind: "binary";
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Arrow extends ExpressionBase {
  readonly kind: "arrow";
  readonly parameters: readonly Parameter[];
  readonly result?: string;
  readonly body: Expression | readonly Statement[];
}

/** Comments and blank lines between statements or members. What comes before a line break ends the line above. */
export interface Gap extends Placed {
  readonly kind: "gap";
  readonly trivia: Trivia;
}

export interface Declarator {
  readonly name: string;
  readonly type?: string;
  readonly value?: Expression;
}

export interface Variables extends Placed {
  readonly kind: "variables";
  readonly keyword: "const" | "let";
  readonly declarators: readonly Declarator[];
}

export interface Clause {
  readonly kind: "clause";
  /** Undefined for `default`. */
  readonly label: Expression | undefined;
  readonly body: readonly Statement[];
}

export type Statement = Placed &
  (
    | Gap
    | Variables
    | { readonly kind: "expression"; readonly value: Expression }
    | { readonly kind: "block"; readonly body: readonly Statement[] }
    | { readonly kind: "if"; readonly test: Expression; readonly whenTrue: Statement; readonly whenFalse?: Statement }
    | { readonly kind: "while" | "do"; readonly test: Expression; readonly body: Statement }
    | {
        readonly kind: "for";
        readonly first: Variables | Expression | undefined;
        readonly test: Expression | undefined;
        readonly update: Expression | undefined;
        readonly body: Statement;
      }
    | { readonly kind: "forOf"; readonly variable: Variables; readonly items: Expression; readonly body: Statement }
    | { readonly kind: "labeled"; readonly label: string; readonly body: Statement }
    | { readonly kind: "switch"; readonly selector: Expression; readonly clauses: readonly (Clause | Gap)[] }
    | {
        readonly kind: "jump";
        readonly keyword: "return" | "throw" | "break" | "continue";
        readonly value?: Expression;
      }
    | {
        readonly kind: "try";
        readonly body: readonly Statement[];
        readonly handler?: { readonly name: string; readonly body: readonly Statement[] };
        readonly finalizer?: readonly Statement[];
      }
  );

export interface Field extends Placed, Declarator {
  readonly kind: "field";
  readonly modifiers: readonly string[];
}

/** Also a constructor, an accessor or a function. Without a body, a signature. */
export interface Method extends Placed {
  readonly kind: "method";
  readonly modifiers: readonly string[];
  readonly name: string;
  readonly typeParameters?: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly result?: string;
  readonly body?: readonly Statement[];
}

export type Member = Gap | Field | Method | (Placed & { readonly kind: "static"; readonly body: readonly Statement[] });

/** A class or an interface. */
export interface Class extends Placed {
  readonly kind: "class";
  readonly unit: CompilationUnit;
  readonly keywords: readonly string[];
  readonly name: string;
  readonly typeParameters: readonly string[];
  readonly extended: readonly string[];
  readonly implemented: readonly string[];
  readonly members: readonly Member[];
}

/** An import or a re-export. Without names, an import for its effect. */
export interface Link extends Placed {
  readonly kind: "link";
  readonly keywords: "import" | "import type" | "export";
  readonly names: readonly string[];
  readonly from: string;
}

export type Item = Statement | Member | Clause | Class | Link;
