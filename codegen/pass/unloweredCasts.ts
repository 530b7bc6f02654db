import { ts } from "ts-morph";
import type { Problem } from "../diagnostic";
import { LOWERED_MARKER, RUNTIME_MODULE } from "./syntax/imports";
import { someNode } from "./syntax/nodes";
import { fitsAsConstant } from "./types/constants";
import type { Typer } from "./types/typer";

/** Spares the checker the files that cannot have one. */
const MAY_CAST = /(\bas\s+|<)(byte|short|char|int|long|float|double)\b/;

/** In a file that passes through, a cast to a Java primitive does nothing. That deserves a warning. */
export function unloweredCasts(file: ts.SourceFile, isMarked: boolean, getTyper: () => Typer): Problem[] {
  if (!MAY_CAST.test(file.text)) return [];
  const typer = getTyper();
  const problems: Problem[] = [];
  someNode(file, (node) => {
    const type =
      ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type) && typer.annotatedType(node.type);
    if (!type || type.kind !== "primitive" || type.name === "boolean" || type.nullable) return false;
    // Lowering leaves the cast on a named constant that fits.
    if (isMarked && fitsAsConstant(typer, node.expression, type.name)) return false;
    problems.push({
      severity: "warning",
      code: "cast-not-lowered",
      message: `this cast does nothing, because the file ${isMarked ? "is already lowered" : `does not import from "${RUNTIME_MODULE}"`}`,
      remedy: isMarked
        ? `Make the change in the file that this one was lowered from, or write the coercion out. \`${LOWERED_MARKER}\` marks such a file.`
        : `Add \`import "${RUNTIME_MODULE}";\`.`,
      start: node.getStart(file),
      end: node.end,
    });
    return false;
  });
  return problems;
}
