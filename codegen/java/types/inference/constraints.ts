// JLS 18.2.1: whether an operand is compatible with a type. `fits` only tries; `bind` is final, and writes on the tree.
import type { Expression } from "../../syntax/tree";
import { mismatch } from "../problems";
import { capture, hasWildcards } from "../relations/capture";
import { boxed, type Context, isCompatible, isUnchecked, unboxed } from "../relations/conversions";
import { isSameType } from "../relations/subtyping";
import { ancestorsOf, asSuper, classesOf } from "../relations/supertypes";
import type { Type, TypeVariable } from "../types";
import type { Bounds } from "./bounds";
import { Inference } from "./inference";
import { bindLambda, lambdaFits } from "./lambdas";
import { bindReference, referenceFits } from "./references";
import type { GenericCall, Operand, Standalone } from "./operands";
import { resolve } from "./resolution";

/** Leaves out what is not pertinent to applicability (JLS 15.12.2.2). */
export function fits(operand: Operand, target: Type, context: Context, bounds: Bounds): boolean {
  switch (operand.kind) {
    case "standalone":
      return isCompatible(operand.type, target, context, bounds, operand.constant);
    case "call":
      return resultFits(operand.type, target, context, bounds.include(operand.inference.bounds));
    case "branches":
      return operand.branches.every((branch) => fits(branch, target, context, bounds));
    case "lambda":
      return bounds.isVariable(target) || lambdaFits(operand, target, bounds);
    case "reference":
      return bounds.isVariable(target) || referenceFits(operand, target, bounds);
  }
}

/** `place` is where a mismatch of an operand without a node is reported. */
export function bind(operand: Operand, target: Type, inference: Inference, place: Expression = operand.node!): void {
  const { bounds } = inference;
  const { node } = operand;
  if (operand.kind === "branches") for (const branch of operand.branches) bind(branch, target, inference);
  else if (operand.kind === "lambda") bindLambda(operand, target, inference);
  else if (operand.kind === "reference") bindReference(operand, target, inference);
  else {
    if (operand.kind === "call") inference.include(operand.inference);
    const holds =
      operand.kind === "call"
        ? resultFits(operand.type, target, "loose", bounds)
        : fits(operand, target, "assignment", bounds);
    if (!holds) inference.whenSolved((solved) => mismatch(place, ownType(operand), solved.instantiate(target)));
  }
  if (!node) return;
  inference.whenSolved((solved) => {
    node.slot = solved.instantiate(target);
    if (node.kind === "Parenthesized") node.type = node.expression.type;
    else if (operand.kind === "branches") node.type = capture(node.slot);
  });
}

/** What it would be without a target, for a message. */
function ownType(operand: Standalone | GenericCall): Type {
  if (operand.kind === "standalone") return operand.type;
  const { bounds } = operand.inference;
  resolve(bounds, bounds.all);
  return bounds.instantiate(operand.type);
}

/** Binds an operand to a target that has nothing to infer. */
export function assign(operand: Operand, target: Type): void {
  const inference = new Inference();
  bind(operand, target, inference);
  inference.solve();
}

/** JLS 18.5.2.1. */
function resultFits(result: Type, target: Type, context: Context, bounds: Bounds): boolean {
  const isPrimitive = target.kind === "primitive";
  if (isPrimitive && context === "strict") return false;
  if (!bounds.isVariable(result)) return isCompatible(capture(result), target, context, bounds);
  const variable = result as TypeVariable;
  if (!bounds.of(variable).instance && needsValueFirst(variable, target, bounds)) resolve(bounds, [variable]);
  const { instance } = bounds.of(variable);
  if (instance) return isCompatible(capture(instance), target, context, bounds);
  return isCompatible(variable, boxed(target), context, bounds);
}

function needsValueFirst(variable: TypeVariable, target: Type, bounds: Bounds): boolean {
  const { equal, lower, upper } = bounds.of(variable);
  const below = [...equal, ...lower];
  if (target.kind === "primitive") return [...below, ...upper].some((type) => unboxed(type) !== undefined);
  if (below.some((type) => isUnchecked(type, target))) return true;
  if (hasWildcards(target) || bounds.isVariable(target)) return false;
  const proper = lower.filter((type) => bounds.variablesIn(type).length === 0);
  return below.some(hasWildcards) || proper.some((type) => disagree(proper[0], type));
}

/** Whether two types have different parameterisations of one class among their supertypes. */
function disagree(a: Type, b: Type): boolean {
  return (
    a !== b &&
    classesOf(a)
      .flatMap(ancestorsOf)
      .some((symbol) => {
        const other = symbol.typeParameters.length > 0 ? asSuper(b, symbol) : undefined;
        return other !== undefined && !isSameType(asSuper(a, symbol)!, other);
      })
  );
}
