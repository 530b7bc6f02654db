// Arithmetic that states no Java type, and that lowering changes.
import { ts } from "ts-morph";
import { isAssignmentOperator, outermost, someNode } from "../../syntax/nodes";
import { isShift, operatorOf } from "../../syntax/operators";
import { isVariable } from "../../types/declarations";
import { isStated } from "../../types/evidence";
import { isBigInt, isJavaNumeric, primitiveOf, type JavaType } from "../../types/javaType";
import { isJavaLength, symbolOfReference } from "../../types/members";
import { isIntegral } from "../../types/primitiveRules";
import { isConfirmed, meetsJava } from "../../types/uses";
import type { Typer } from "../../types/typer";
import type { Lowering } from "../lowering";
import { hostConstant } from "./hostConstants";
import { mayBeJavaScript, quote, reportReadings } from "./report";

/** `changed` is an operation, or a literal, on ints or longs that got a coercion or a helper. */
export function doubtArithmetic(
  lowering: Lowering,
  changed: ts.Expression,
  type = lowering.typer.typeOf(changed),
): void {
  const { typer } = lowering;
  if (!mayBeJavaScript(lowering) || isStated(typer, changed)) return;
  const whole = typer.oncePerFile(wholeOperation, changed, changed);
  if (lowering.doubted.has(whole)) return;
  lowering.doubted.add(whole);
  const java = typer.constantOf(whole);
  const host = java === undefined ? undefined : hostConstant(typer, whole);
  const isSame = typeof host === "bigint" ? host === java : host !== undefined && Object.is(host, Number(java));
  if (isSame || meetsJava(typer, changed, host === undefined) || (host === undefined && usesConfirmed(typer, whole)))
    return;
  const parting = partingIn(typer, whole);
  const own = isBigInt(type) ? "bigint" : "number";
  const suffix = own === "bigint" ? "n" : "";
  reportReadings(lowering, whole, {
    ...(host === undefined
      ? inGeneral(parting ?? changed, type)
      : { java: `is ${java}${suffix}`, javaScript: `is ${host}${suffix}` }),
    partAtOverflow: host === undefined && !parting,
    forJava: `state the type, with \`: ${primitiveOf(type)}\` or \`(…) as ${primitiveOf(type)}\``,
    forJavaScript: `give the first operand JavaScript's type, with \`: ${own}\` or \`(… as ${own})\``,
  });
}

function wholeOperation(typer: Typer, node: ts.Expression): ts.Expression {
  let whole = node;
  for (
    let { parent } = outermost(whole);
    isOperation(parent) && isJavaNumeric(typer.typeOf(parent));
    { parent } = outermost(whole)
  )
    whole = parent;
  return whole;
}

function isOperation(node: ts.Node): node is ts.Expression {
  if (ts.isPrefixUnaryExpression(node)) return true;
  return (
    ts.isBinaryExpression(node) && operatorOf(node) !== undefined && !isAssignmentOperator(node.operatorToken.kind)
  );
}

/** The part of an operation whose readings differ on values that do not overflow. The sign of a zero does not count. */
function partingIn(typer: Typer, operation: ts.Expression): ts.Expression | undefined {
  let found: ts.Expression | undefined;
  someNode(operation, (node) => {
    if (ts.isNumericLiteral(node) && Number(typer.constantOf(node)) < 0) found ??= node;
    if (ts.isParenthesizedExpression(node) || ts.isPrefixUnaryExpression(node)) return false;
    if (!ts.isBinaryExpression(node)) return "skip";
    const operator = operatorOf(node);
    const isLong = isBigInt(typer.typeOf(node));
    const right = typer.constantOf(node.right);
    const mayPart = isLong
      ? operator === ">>" && !(typeof right === "bigint" && right >= 0n && right < 64n)
      : isIntegral(primitiveOf(typer.typeOf(node)) ?? "int") && (operator === "/" || (operator === "%" && !right));
    if (mayPart || operator === ">>>") found ??= node;
    return false;
  });
  return found;
}

function usesConfirmed(typer: Typer, operation: ts.Expression): boolean {
  return someNode(operation, (node) => {
    if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) return isConfirmed(typer, node) || "skip";
    return ts.isCallOrNewExpression(node) || ts.isElementAccessExpression(node) ? "skip" : false;
  });
}

function inGeneral(node: ts.Expression, type: JavaType): { java: string; javaScript: string } {
  const operator = ts.isBinaryExpression(node) ? operatorOf(node) : undefined;
  if (ts.isNumericLiteral(node)) return { java: "has a negative constant", javaScript: "has a positive one" };
  if (isBigInt(type) && operator && isShift(operator))
    return { java: "shifts 64 bits, by a count modulo 64", javaScript: "shifts without limit" };
  if (isBigInt(type)) return { java: "wraps at 64 bits", javaScript: "grows without limit" };
  if (operator === "/") return { java: "drops the fraction, and throws on zero", javaScript: "keeps the fraction" };
  if (operator === "%") return { java: "throws on zero, and is never -0", javaScript: "may give NaN or -0" };
  if (operator === ">>>") return { java: "is a signed int", javaScript: "is never negative" };
  return { java: "wraps at 32 bits", javaScript: "does not" };
}

/** `a = b`, `a op= b` or `a++`, which lowering narrows from `result` to the type of `a`. */
export function doubtStore(lowering: Lowering, node: ts.Expression, target: ts.Expression, result: JavaType): void {
  const { typer } = lowering;
  const name = primitiveOf(typer.typeOf(target));
  if (!name || !isIntegral(name)) return;
  const isLossy = result.kind === "host" || !isIntegral(primitiveOf(result) ?? "int");
  if (!isLossy) return doubtArithmetic(lowering, node);
  const declaration = symbolOfReference(typer, target)?.valueDeclaration;
  const isInferred = declaration && isVariable(declaration) && !("type" in declaration && declaration.type);
  if (!isInferred && !isJavaLength(typer, target)) return;
  const takesHostValue =
    result.kind === "host" && isInferred && "initializer" in declaration && declaration.initializer;
  if (!mayBeJavaScript(lowering) || (!takesHostValue && isStated(typer, target))) return;
  doubtNarrowing(lowering, node, quote(lowering, target), name);
}

export function doubtNarrowing(lowering: Lowering, node: ts.Node, subject: string, type: string): void {
  const article = type === "int" ? "an" : "a";
  reportReadings(lowering, node, {
    code: "narrowed-to-int",
    java: `narrows the value, since its initialiser makes ${subject} ${article} ${type}`,
    javaScript: "keeps the value as it is",
    forJava: `declare it \`: ${type}\``,
    forJavaScript: `declare it \`: ${type === "long" ? "bigint" : "number"}\``,
  });
}
