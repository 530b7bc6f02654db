import { ts } from "ts-morph";
import { HOST_NUMBER, PRIMITIVES } from "../../types/javaType";
import type { Lowering } from "../lowering";
import { allowsAbsence } from "../presence";
import { RANGES } from "../range";
import { amend, call, type Value } from "../value";
import { isReadByJava } from "./destination";

/** Past the end `charCodeAt` gives NaN, which Java's arithmetic would take for 0. `charAt` throws there. */
export function checkedCodeUnit(
  lowering: Lowering,
  node: ts.CallExpression,
  method: ts.PropertyAccessExpression,
): Value | undefined {
  const { typer, options } = lowering;
  if (!options.boundsChecks || method.name.text !== "charCodeAt" || node.arguments.length !== 1) return undefined;
  if (typer.typeOf(method.expression).kind !== "string" || node.flags & ts.NodeFlags.OptionalChain) return undefined;
  if (!isReadByJava(lowering, node) || allowsAbsence(lowering, node)) return undefined;
  lowering.count("bounds-check");
  const args = [lowering.into(method.expression, undefined), lowering.into(node.arguments[0], HOST_NUMBER)];
  const unit = call(`${lowering.names.runtime("Strings")}.charAt`, args, PRIMITIVES.char);
  return amend(unit, { type: HOST_NUMBER, computed: "int", range: RANGES.char });
}
