// JavaScript's arithmetic on a value that was Java's a step before.
import { ts } from "ts-morph";
import { isFunctionLiteral, unwrap } from "../../syntax/nodes";
import { operatorOf } from "../../syntax/operators";
import { isStated } from "../../types/evidence";
import { isHostNumeric, isJavaNumeric, primitiveOf } from "../../types/javaType";
import { signedLiteral } from "../../types/literals";
import { symbolOfReference } from "../../types/members";
import { isIntLike } from "../../types/primitiveRules";
import type { Typer } from "../../types/typer";
import type { Lowering } from "../lowering";
import { mayBeJavaScript, quote } from "./report";

/** Where a value lost its Java type: in JavaScript's `Math`, or as the accumulator of a `reduce` from a bare literal. */
type Loss = { readonly kind: "math" | "reduce"; readonly node: ts.Expression };

export function doubtHostArithmetic(lowering: Lowering, node: ts.BinaryExpression): void {
  const { typer } = lowering;
  const operator = operatorOf(node);
  if (!operator || !"+-*/%".includes(operator) || !mayBeJavaScript(lowering)) return;
  const loss = typer.oncePerFile(lossIn, node, undefined);
  if (!loss) return;
  const java = [node.left, node.right].find((side) => isJavaNumeric(typer.typeOf(side)) && isStated(typer, side));
  const type = java ? primitiveOf(typer.typeOf(java)) : "int";
  const partAtOverflow = "+-*".includes(operator) && type !== "float";
  if ((loss.kind === "reduce" && !java) || type === "double") return;
  if (partAtOverflow && lowering.doubted.has(loss.node)) return;
  lowering.doubted.add(loss.node);
  const source = quote(lowering, loss.node);
  const reason =
    loss.kind === "math" ? `${source} is JavaScript's, and gives a number` : `the initial ${source} is a number`;
  lowering.report(node, {
    severity: partAtOverflow ? "warning" : undefined,
    code: "two-readings",
    message: `${quote(lowering, node)} is read as JavaScript, since ${reason}; in Java it would be ${type} arithmetic, which ${type === "float" ? "rounds" : "wraps and drops fractions"}`,
    remedy:
      loss.kind === "math"
        ? "For Java's reading, `import { Math } from \"javashim\"`. For JavaScript's, cast the call, `… as number`."
        : `For Java's reading, cast the initial value, \`… as ${type}\`. For JavaScript's, declare the accumulator \`: number\`.`,
  });
}

function lossIn(typer: Typer, expression: ts.Expression): Loss | undefined {
  const node = unwrap(expression);
  const within = (part: ts.Expression): Loss | undefined => typer.oncePerFile(lossIn, part, undefined);
  if (!isHostNumeric(typer.typeOf(node))) return undefined;
  if (ts.isBinaryExpression(node)) {
    const sides = [node.left, node.right];
    const isOtherwiseJava = sides.every(
      (side) => within(side) ?? (isJavaNumeric(typer.typeOf(side)) && primitiveOf(typer.typeOf(side)) !== "double"),
    );
    return operatorOf(node) && isOtherwiseJava ? sides.map(within).find(Boolean) : undefined;
  }
  if (ts.isCallExpression(node)) {
    const { expression: callee, arguments: args } = node;
    const keepsInts = ts.isPropertyAccessExpression(callee) && ["max", "min", "abs"].includes(callee.name.text);
    if (!keepsInts || symbolOfReference(typer, callee.expression) !== typer.runtime.global("Math")) return undefined;
    const areInts = args.every((each) => within(each) ?? isIntLike(primitiveOf(typer.typeOf(each)) ?? "double"));
    return areInts && args.some((each) => within(each) ?? isStated(typer, each)) ? { kind: "math", node } : undefined;
  }
  const declaration = ts.isIdentifier(node) ? typer.symbolOf(node)?.valueDeclaration : undefined;
  if (declaration && ts.isVariableDeclaration(declaration) && !declaration.type)
    return declaration.initializer && within(declaration.initializer);
  const initial = declaration && ts.isParameter(declaration) && !declaration.type && initialValueOf(declaration);
  return initial ? { kind: "reduce", node: initial } : undefined;
}

function initialValueOf(parameter: ts.ParameterDeclaration): ts.Expression | undefined {
  const lambda = parameter.parent;
  const call = lambda.parent;
  if (!isFunctionLiteral(lambda) || lambda.parameters[0] !== parameter || !ts.isCallExpression(call)) return undefined;
  const isReduce = ts.isPropertyAccessExpression(call.expression) && /^reduce(Right)?$/.test(call.expression.name.text);
  const initial = isReduce && !call.typeArguments ? call.arguments[1] : undefined;
  return initial && signedLiteral(initial) ? initial : undefined;
}
