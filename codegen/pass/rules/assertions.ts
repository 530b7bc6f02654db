import { ts } from "ts-morph";
import { unwrap } from "../syntax/nodes";
import { isInstanceType } from "../types/classify";
import { candidatesFor, shapeOfType } from "../types/discriminants";
import { alternativesOf, isContainer, isUntyped, UNKNOWN, type JavaType } from "../types/javaType";
import { indexedTypes } from "../types/members";
import { findMismatch } from "../types/representation";
import { elementOf } from "../types/structure";
import { boundOf } from "../types/subtyping";
import type { Typer } from "../types/typer";
import type { Lowering } from "./lowering";
import { checkPassing } from "./passing";

/** An assertion converts nothing inside a container, so it may not change how what is inside is read. */
export function checkAssertion(lowering: Lowering, node: ts.AssertionExpression, target: JavaType): void {
  const { typer } = lowering;
  let operand = unwrap(node.expression);
  while (ts.isAssertionExpression(operand) && isUntyped(typer.typeOf(operand))) operand = unwrap(operand.expression);
  const source = typer.typeOf(operand);
  if (saysNothing(typer, source, target)) return checkPassing(lowering, node, UNKNOWN, target);
  if (source.kind === "reference") return;
  if (source.kind !== "union") return checkPassing(lowering, node, source, target);
  // It picks some of the things that the value may be.
  for (const wanted of alternativesOf(target).filter(isContainer)) {
    const { candidates } = candidatesFor(typer, source.members, shapeOfType(typer, wanted));
    if (candidates.length > 0 && candidates.every((member) => findMismatch(typer, member, wanted)))
      checkPassing(lowering, node, candidates[0], wanted);
  }
}

/** Whether `source` is as good as `unknown`. Java's own casts from `Object` never lead to a plain array of primitives. */
function saysNothing(typer: Typer, source: JavaType, target: JavaType): boolean {
  if (source.kind === "variable") return !source.boxes && boundOf(typer, source).kind === "reference";
  if (source.kind === "reference")
    return target.kind === "array" && !target.typed && elementOf(typer, target).kind === "primitive";
  const isEmpty = source.kind === "object" && source.type.getProperties().length === 0 && !isInstanceType(source.type);
  return isEmpty && source.type.getCallSignatures().length + indexedTypes(typer, source).length === 0;
}
