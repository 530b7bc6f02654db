import type { ts } from "ts-morph";
import { holdsBoxes, primitiveOf, type JavaType, type UnionType } from "../types/javaType";
import type { Mismatch } from "../types/representation";
import { describe } from "../types/structure";
import type { Lowering } from "./lowering";

/** JLS 5.2, 5.3, 5.5: a conversion that the context does not allow. */
export function forbidConversion(lowering: Lowering, node: ts.Node, from: JavaType, to: JavaType): void {
  const [source, target] = [from, to].map((type) => describe(lowering.typer, type));
  const [sourcePrimitive, targetPrimitive] = [from, to].map(primitiveOf);
  const isNumeric = [sourcePrimitive, targetPrimitive].every((name) => name && name !== "boolean");
  let remedy = `Give it a value of type ${target}, or change the declared type.`;
  if (lowering.dialect.singleQuotedChars && source === "double" && targetPrimitive === "float") {
    remedy =
      "The converter drops the `f` of float literals. Write each as `1.5 as float`, or start from the Java with `javashim convert`.";
  } else if (isNumeric) {
    remedy = `Cast it: \`(…)${from.kind === "box" ? ` as ${sourcePrimitive}` : ""} as ${targetPrimitive}\`.`;
  } else if (holdsBoxes(from)) {
    remedy = `If it holds one, cast it: \`… as ${target}\`.`;
  } else if (from.kind === "union") {
    remedy = "Narrow it to one type first, with `typeof` or `instanceof`.";
  } else if (from.kind === "string" && targetPrimitive) {
    remedy = "Parse it, as with `Integer.parseInt(…)`. A char literal has exactly one UTF-16 unit.";
  }
  const isLossy = isNumeric && from.kind === "primitive" && to.kind === "primitive";
  lowering.report(node, {
    code: isLossy ? "lossy-conversion" : "incompatible-types",
    message: isLossy
      ? `possible lossy conversion from ${source} to ${target}`
      : `${source} cannot be converted to ${target}`,
    remedy,
  });
}

export function forbidOperands(lowering: Lowering, node: ts.Node, operator: string, ...types: JavaType[]): void {
  lowering.report(node, {
    code: "bad-operand",
    message: `Java has no \`${operator}\` for ${types.map((type) => describe(lowering.typer, type)).join(" and ")}`,
    remedy: "Cast each operand to a primitive type that the operator takes, as in `(x as int)`.",
  });
}

export function forbidMismatch(lowering: Lowering, node: ts.Node, mismatch: Mismatch): void {
  const [from, to] = [mismatch.from, mismatch.to].map((type) => describe(lowering.typer, type));
  lowering.report(node, {
    code: "needs-element-conversion",
    message: `${from} would be used as ${to}, in a place where nothing can convert it`,
    remedy:
      "Declare the same type on both sides, or convert each value: with `.map(x => x as …)`, a new literal or an arrow function.",
  });
}

export function forbidUndetermined(lowering: Lowering, node: ts.Node, from: JavaType, slot: UnionType): void {
  const slots = slot.members.map((type) => describe(lowering.typer, type)).join(" or as ");
  lowering.report(node, {
    code: "ambiguous-slot",
    message: `this ${describe(lowering.typer, from)} may be read as ${slots}, and only the running program knows which`,
    remedy: "Narrow the union first, or give its members the same type here. In place of a spread, pass each value.",
  });
}

/** A construct that has no exact lowering. */
export function refuse(lowering: Lowering, node: ts.Node, construct: string, remedy: string): void {
  lowering.report(node, { code: "unsupported", message: `${construct} cannot be lowered exactly`, remedy });
}
