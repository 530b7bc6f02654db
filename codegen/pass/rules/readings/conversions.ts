// Conversions and defaults in code that states no Java type.
import { ts } from "ts-morph";
import { Double } from "../../../../runtime/java/lang/Double";
import { enclosingFunction, outermost } from "../../syntax/nodes";
import { isStated, namesJavaType } from "../../types/evidence";
import { BOX_NAMES, PRIMITIVES, PRINTABLE, primitiveOf, type JavaType } from "../../types/javaType";
import { narrowsHost } from "../../types/representation";
import { meetsJava } from "../../types/uses";
import type { Lowering } from "../lowering";
import { doubtNarrowing } from "./arithmetic";
import { mayBeJavaScript, reportReadings } from "./report";

/** The value of `node` was converted, from the type `from` to `to`, for `slot`. */
export function doubtConversion(
  lowering: Lowering,
  node: ts.Expression,
  from: JavaType,
  to: JavaType,
  slot: JavaType,
): void {
  const { typer } = lowering;
  const isBoxed = from.kind === "primitive" && to.kind === "box";
  const isPrinted = slot === PRINTABLE && from === PRIMITIVES.double;
  // An assignment has a diagnostic of its own.
  const isNarrowed = narrowsHost(from, slot) && ts.isCallOrNewExpression(outermost(node).parent);
  if (!(isBoxed || isPrinted || isNarrowed) || !mayBeJavaScript(lowering)) return;
  if ((!isNarrowed && isStated(typer, node)) || meetsJava(typer, node, !isNarrowed)) return;
  if (isNarrowed) return doubtNarrowing(lowering, node, "the parameter", primitiveOf(slot)!);
  if (isBoxed) {
    return reportReadings(lowering, node, {
      java: `becomes a box, ${BOX_NAMES[to.name]}, which is always truthy and which \`===\` compares by identity`,
      javaScript: "stays as it is",
      forJava: `cast it, \`… as ${BOX_NAMES[to.name]}\``,
      forJavaScript:
        slot.kind === "variable" || to.name === "boolean"
          ? `state JavaScript's type, as in \`f<${hostName(to.name)}>(…)\``
          : `cast it, \`… as ${hostName(to.name)}\``,
    });
  }
  const constant = typer.constantOf(node);
  const texts = typeof constant === "number" ? [Double.toString(constant), String(constant)] : undefined;
  if (texts && texts[0] === texts[1]) return;
  reportReadings(lowering, node, {
    java: texts ? `prints as ${texts[0]}` : "prints as a double, such as 2.0 or 1.0E10",
    javaScript: texts ? `prints as ${texts[1]}` : "prints as 2 or 10000000000",
    forJava: "state the type, with `: double` or `(…) as double`",
    forJavaScript: "cast it, `(…) as number`",
  });
}

function hostName(primitive: string): string {
  return primitive === "boolean" ? primitive : primitive === "long" ? "bigint" : "number";
}

/** A field or a new array whose type is not Java's got Java's default. The code around it may show that it is Java. */
export function doubtDefault(
  lowering: Lowering,
  node: ts.PropertyDeclaration | ts.NewExpression,
  initial: string,
): void {
  const { typer } = lowering;
  if (!mayBeJavaScript(lowering) || initial.startsWith("0")) return;
  const around = ts.findAncestor(node, ts.isClassLike) ?? enclosingFunction(node) ?? lowering.file;
  if (typer.oncePerFile(namesJavaType, around, false)) return;
  const isField = ts.isPropertyDeclaration(node);
  if (!isField && (isStated(typer, node.arguments![0]) || meetsJava(typer, node, true))) return;
  reportReadings(lowering, isField ? node.name : node, {
    java: `${isField ? "starts as" : "is filled with"} ${initial.replace("!", "")}`,
    javaScript: isField ? "starts as undefined" : "has holes",
    forJava: isField ? "write that initialiser" : "call `fill` yourself",
    forJavaScript: isField ? "make it optional, with `?`" : undefined,
  });
}
