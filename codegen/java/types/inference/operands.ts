// An expression in an assignment or invocation context is typed in two steps. First everything that does not depend
// on its target, once; that gives an `Operand`. Then it is tried against any number of targets, and bound to one.
import type {
  Conditional,
  Expression,
  Lambda,
  MethodReference,
  Parenthesized,
  SwitchExpression,
} from "../../syntax/tree";
import type { Scope } from "../names/scope";
import type { Constant } from "../resolved";
import type { ClassSymbol, MethodSymbol } from "../symbols";
import type { Type } from "../types";
import type { Inference } from "./inference";

export type Operand = Standalone | GenericCall | Branches | LambdaOperand | ReferenceOperand;

export interface Standalone {
  readonly kind: "standalone";
  /** Undefined for what a method reference passes on or returns. */
  readonly node: Expression | undefined;
  readonly type: Type;
  readonly constant?: Constant;
}

/** A call or diamond whose result mentions variables that are still to be inferred. */
export interface GenericCall {
  readonly kind: "call";
  readonly node: Expression | undefined;
  readonly type: Type;
  readonly inference: Inference;
}

/** Each of its branches meets the target by itself. */
export interface Branches {
  readonly kind: "branches";
  readonly node: Parenthesized | Conditional | SwitchExpression;
  readonly branches: readonly Operand[];
}

export interface LambdaOperand {
  readonly kind: "lambda";
  readonly node: Lambda;
  readonly scope: Scope;
  /** Where the parameters' types are written, which lets the body be typed at once. */
  readonly explicit: { readonly parameters: readonly Type[]; readonly results: readonly Operand[] } | undefined;
}

export interface ReferenceOperand {
  readonly kind: "reference";
  readonly node: MethodReference;
  readonly scope: Scope;
  /** The type that is searched. */
  readonly site: Type;
  readonly isTypeName: boolean;
  readonly typeArguments: readonly Type[] | undefined;
  readonly candidates: readonly MethodSymbol[];
  /** JLS 15.13: whether it means one method, whatever its target. */
  readonly isExact: boolean;
  /** The class whose type arguments a constructor reference infers. */
  readonly diamond: ClassSymbol | undefined;
}

export function standalone(type: Type, node?: Expression): Standalone {
  return { kind: "standalone", node, type, constant: node?.constant };
}

export function leavesOf(operand: Operand): readonly Operand[] {
  const all = [operand];
  for (const one of all) if (one.kind === "branches") for (const branch of one.branches) all.push(branch);
  return all.filter(({ kind }) => kind !== "branches");
}
