// Arithmetic between Java's numbers and JavaScript's that flows back into a Java type: it is Java's, or is refused.
import { ts } from "ts-morph";
import { isAssignmentOperator, outermost, unwrap } from "../../syntax/nodes";
import { operatorOf } from "../../syntax/operators";
import { isStated } from "../../types/evidence";
import { operandType } from "../../types/expressions";
import {
  ANY,
  HOST_BIGINT,
  HOST_NUMBER,
  isBigInt,
  isHostNumeric,
  isJavaNumeric,
  PRIMITIVES,
  type Primitive,
} from "../../types/javaType";
import type { Typer } from "../../types/typer";
import { operand, operate, writtenOperation } from "../binaryOperators";
import { hostOperand } from "../hostOperators";
import type { Lowering } from "../lowering";
import { impliedOperation } from "../operation";
import { convertHost, settle } from "../primitiveConversion";
import { UNBOUNDED } from "../range";
import { doubtArithmetic } from "../readings/arithmetic";
import { mayBeJavaScript, quote } from "../readings/report";
import { checkUntypedImport } from "../untypedImports";
import { amend, type Value } from "../value";
import { destinationOf, isInDoubt, isMixed, javaTypeOf, ofTarget } from "./destination";
import { compoundStanding, standingOf } from "./standing";

/** JLS 15.17 to 15.22 on operands of which one is JavaScript's. Gives nothing where JavaScript's rules apply. */
export function lowerMixedOperator(lowering: Lowering, node: ts.BinaryExpression): Value | undefined {
  const { typer } = lowering;
  if (!hasHostOperand(lowering, node)) return undefined;
  const type = javaTypeOf(typer, node);
  if (!type) return refuseMixed(lowering, node) ? lowering.rebuilt(node) : undefined;
  const [left, right] = [node.left, node.right].map((side) => asJavaOperand(lowering, side, type));
  const result = operate(lowering, writtenOperation(lowering, node, left, right), type);
  const { parent } = outermost(node);
  if (ts.isBinaryExpression(parent) && hasHostOperand(lowering, parent) && javaTypeOf(typer, parent)) return result;
  const settled = settle(lowering, result);
  if (type !== "float" && (settled !== result || !result.operands)) doubtArithmetic(lowering, node, PRIMITIVES[type]);
  // To the code around it, it is still the number that TypeScript sees.
  return amend(settled, { type: typer.typeOf(node), computed: type, bare: undefined });
}

/** JLS 15.26.2: the `a op b` of `a op= b`, where `a` is Java's and `b` JavaScript's. */
export function combineMixed(lowering: Lowering, node: ts.BinaryExpression, current: Value): Value | undefined {
  const { typer } = lowering;
  const operator = operatorOf(node);
  if (!operator || !hasHostOperand(lowering, node)) return undefined;
  const { type } = compoundStanding(typer, node)!;
  const isFloating = current.type === PRIMITIVES.float || current.type === PRIMITIVES.double;
  if (type === "double" && isFloating) return undefined;
  if (type) {
    const width = type === "wide" ? "int" : type;
    return operate(lowering, impliedOperation(current, operator, asJavaOperand(lowering, node.right, width)), width);
  }
  // A variable that only its initialiser made an int gets a message that says so.
  if (!isStated(typer, node.left) && mayBeJavaScript(lowering)) return undefined;
  reportUnknown(lowering, node);
  return current;
}

/** Reports an operation that flows back and has no one result in Java. Says whether it is one. */
export function refuseMixed(lowering: Lowering, node: ts.BinaryExpression): boolean {
  const { typer } = lowering;
  if (!hasHostOperand(lowering, node)) return false;
  const standing = standingOf(typer, node);
  if (!standing.java || standing.type === "double") return false;
  const isCompound = isAssignmentOperator(node.operatorToken.kind);
  const destination = isCompound ? ofTarget(typer, node.left) : destinationOf(typer, node);
  if (!isMixed(standing, destination)) return false;
  const operator = operatorOf(node);
  if (isInDoubt(node, standing.type, destination)) {
    const [java, javaScript] = operator === "/" ? ["drops the fraction", "keeps it"] : ["is signed", "is not"];
    const message = `${quote(lowering, node)} has whole numbers of both languages: in Java it ${java}, and in JavaScript it ${javaScript}`;
    const remedy =
      "For Java's reading, cast the result, `(…) as int`. For JavaScript's, cast each operand, `… as number`.";
    lowering.report(node, { code: "mixed-arithmetic", message, remedy });
    return true;
  }
  // Anywhere else, the number may be read as a double, and then both languages agree.
  const needsInteger =
    destination === "int" || destination === "whole" || (destination === "index" && operator === "/");
  if (!needsInteger || isExactInJavaScript(typer, node)) return false;
  reportUnknown(lowering, node);
  return true;
}

/** Sums of whole numbers are. A product may lose its low bits, and `/=` keeps the fraction. */
function isExactInJavaScript(typer: Typer, node: ts.BinaryExpression): boolean {
  const operator = operatorOf(node);
  return standingOf(typer, node).type !== undefined && operator !== "*" && operator !== "/";
}

function reportUnknown(lowering: Lowering, node: ts.BinaryExpression): void {
  const { typer } = lowering;
  const sides = [node.left, node.right];
  const hosts = sides.filter((side) => !isJavaNumeric(operandType(typer, side)));
  const host = hosts.find((side) => !standingOf(typer, side).type) ?? hosts[0];
  const inner = unwrap(host);
  // The operation below has been reported, and this one has the same cause.
  if (ts.isBinaryExpression(inner) && standingOf(typer, inner).java && !standingOf(typer, inner).type) return;
  const isLong = sides.some((side) => isBigInt(operandType(typer, side)));
  const [own, casts] =
    typer.typeOf(host) === HOST_BIGINT
      ? ["bigint", "`… as long`"]
      : ["number", `\`… as ${isLong ? "long" : "int"}\` or \`… as double\``];
  lowering.report(node, {
    code: "mixed-arithmetic",
    message: `${quote(lowering, node)} flows into a Java type, but ${quote(lowering, host)} is JavaScript's ${own}, and Java's result depends on which type it stands for`,
    remedy: `Declare it with a Java type, or cast it, ${casts}. For JavaScript's arithmetic, cast the other operand, \`… as ${isLong ? "bigint" : "number"}\`.`,
  });
}

function hasHostOperand({ typer, dialect }: Lowering, { left, right }: ts.BinaryExpression): boolean {
  if (dialect.converted) return false;
  const types = [left, right].map((side) => operandType(typer, side));
  const areNumbers = types.every(
    (type) => type === ANY || isHostNumeric(type) || (isJavaNumeric(type) && type.name !== "boolean"),
  );
  return areNumbers && !types.every(isJavaNumeric);
}

/** An operand with the Java type that it stands for. A whole number that need not fit is an int that has not wrapped yet. */
function asJavaOperand(lowering: Lowering, node: ts.Expression, width: Primitive): Value {
  const { typer } = lowering;
  const { type, range, isRounded } = standingOf(typer, node);
  const isJavas = isJavaNumeric(operandType(typer, node));
  // Only a bit operator takes a fraction for an int, and it keeps the low bits itself.
  const needsWrapping = type === "wide" || !type || (width === "int" && type !== "int");
  if (isJavas && !needsWrapping) {
    const value = operand(lowering, node);
    return value.literal === undefined ? value : amend(value, { origin: undefined });
  }
  checkUntypedImport(lowering, node, undefined);
  const value = isJavas ? hostOperand(lowering, node) : lowering.value(node);
  if (!isJavas && value.type.kind === "primitive") return value;
  if (isRounded || (type === "wide" && width !== "int"))
    return convertHost(lowering, amend(value, { type: HOST_NUMBER }), width === "int" ? width : "long");
  const name = needsWrapping ? "int" : type;
  const known = value.computed === name ? value.range : (range ?? UNBOUNDED);
  const isInteger = name === "int" || name === "long";
  return amend(value, {
    type: PRIMITIVES[name],
    range: isInteger ? known : undefined,
    untagged: true,
    bare: undefined,
    computed: undefined,
  });
}

/** Tells a host number how it narrows: `Math.pow(10, n) as int` reads the same in both languages, so it saturates. */
export function withStanding({ typer }: Lowering, node: ts.Expression, value: Value): Value {
  if (value.type !== HOST_NUMBER || value.computed || ts.isNumericLiteral(node) || typer.typeOf(node) !== HOST_NUMBER)
    return value;
  const { type, java, range, isRounded } = standingOf(typer, node);
  if (type === "int" && java) return amend(value, { computed: type, range: range ?? UNBOUNDED });
  if (type === "double" || type === "float") return amend(value, { computed: "double" });
  return isRounded ? amend(value, { isRounded }) : value;
}
