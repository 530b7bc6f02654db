// The type of a conditional (JLS 15.25), and of a switch expression without a target (JLS 15.28.1).
import type { Conditional, Expression } from "../../syntax/tree";
import { type Branches, leavesOf, type Operand, standalone } from "../inference/operands";
import type { Scope } from "../names/scope";
import { invalid } from "../problems";
import { capture } from "../relations/capture";
import { boxed, isNumeric, narrowsTo, promote, unboxed } from "../relations/conversions";
import { lub } from "../relations/lub";
import { isSameType, widens } from "../relations/subtyping";
import type { JavaSymbol } from "../symbols";
import { ERROR, INT, NULL, SHORT, type Type, VOID } from "../types";
import { convertConstant } from "./constants";
import { prepare, settle, typeCondition } from "./expressions";
import { bindingsOf, withBindings } from "./patterns";

/** javac counts `null` among these, so that `c ? 1 : null` is an Integer in any context. */
function isPrimitiveOrBox(operand: Operand): boolean {
  if (operand.kind !== "standalone") return false;
  const { type } = operand;
  return type === NULL || (type.kind !== "variable" && unboxed(type) !== undefined);
}

/** javac 17 classifies a conditional before its pattern variables are in scope, so such a branch makes it poly. */
function takesTypeFrom(branch: Expression, bindings: readonly (JavaSymbol | undefined)[]): boolean {
  const sources = [branch];
  for (const node of sources) {
    if (node.kind === "Name" && bindings.includes(node.symbol)) return true;
    if (node.kind === "Parenthesized") sources.push(node.expression);
    else if (node.kind === "Unary" || node.kind === "Update") sources.push(node.operand);
    else if (node.kind === "Binary") sources.push(node.left, node.right);
    else if (node.kind === "Conditional") sources.push(node.whenTrue, node.whenFalse);
    else if (node.kind === "Index") sources.push(node.array);
    else if ((node.kind === "Select" || node.kind === "Call") && node.target) sources.push(node.target);
  }
  return false;
}

export function prepareConditional(node: Conditional, scope: Scope): Operand {
  const { condition, whenTrue, whenFalse } = node;
  typeCondition(condition, scope);
  const branches = [
    prepare(whenTrue, withBindings(scope, condition, true)),
    prepare(whenFalse, withBindings(scope, condition, false)),
  ];
  const operand: Branches = { kind: "branches", node, branches };
  const areConstant = [condition, whenTrue, whenFalse].every(({ constant }) => constant !== undefined);
  const isStandalone = leavesOf(operand).every(isPrimitiveOrBox) || (areConstant && whenTrue.type === whenFalse.type);
  const bindings = [...bindingsOf(condition, true), ...bindingsOf(condition, false)];
  const usesBinding = bindings.length > 0 && [whenTrue, whenFalse].some((branch) => takesTypeFrom(branch, bindings));
  if (!isStandalone || usesBinding) return operand;
  settleBranches(operand);
  if (areConstant) node.constant = convertConstant((condition.constant ? whenTrue : whenFalse).constant, node.type);
  return standalone(node.type, node);
}

export function settleBranches({ node, branches }: Branches): void {
  const types = branches.map(settle);
  if (node.kind === "Parenthesized") return void (node.type = types[0]);
  const type = types.includes(VOID) ? invalid(node, "a void method has no value") : commonType(branches, types);
  node.type = capture(type);
  for (const branch of branches) branch.node!.slot = type;
}

function commonType(branches: readonly Operand[], types: readonly Type[]): Type {
  if (types.every((type) => isSameType(type, types[0]))) return types[0] ?? ERROR;
  const unknown = types.find((type) => type.kind === "error" && !type.isClass);
  if (unknown) return unknown;
  const primitives = types.map(unboxed);
  if (primitives[0] && primitives.every((type) => type === primitives[0])) return primitives[0];
  if (!primitives.every(isNumeric)) return lub(types.map(boxed));
  // JLS 5.6: an int constant yields to a narrower type that can hold it.
  const yieldsTo = (candidate: Type, type: Type, index: number): boolean =>
    type === candidate || (type === INT && narrowsTo(type, branches[index].node!.constant, candidate));
  const narrow = primitives.find(
    (candidate) => primitives.every((type, index) => yieldsTo(candidate, type, index)) && candidate !== INT,
  );
  return (
    narrow ?? (primitives.every((type) => widens(type, SHORT)) ? SHORT : primitives.reduce((a, b) => promote(a, b)))
  );
}
