// Which of Java's types a number of JavaScript's stands for, going by where it comes from.
import { SyntaxKind, ts } from "ts-morph";
import {
  hasBody,
  isAssignmentOperator,
  isBinary,
  isFinal,
  isFunctionLiteral,
  leftSpine,
  outermost,
  returnedExpressions,
  unwrap,
} from "../../syntax/nodes";
import { isBitwise, isShift, isShortCircuit, operatorOf, type Operator } from "../../syntax/operators";
import { isStated } from "../../types/evidence";
import { operandType } from "../../types/expressions";
import { ANY, isBigInt, isHostNumeric, isJavaNumeric, primitiveOf } from "../../types/javaType";
import { isNumberLiteral, literalOf, signedLiteral } from "../../types/literals";
import { isCheckedRead } from "../../types/loweredForms";
import { symbolOfReference } from "../../types/members";
import { promote } from "../../types/primitiveRules";
import type { Typer } from "../../types/typer";
import { usesOf } from "../../types/uses";
import { exactly, LENGTHS, RANGES, type Range } from "../range";
import { elementStanding, memberOfGlobal, memberStanding } from "./hostNumbers";

export interface Standing {
  /** Missing if it may be an int or a double. `wide` is a whole `number` that need not fit an int. */
  readonly type?: "int" | "wide" | "long" | "float" | "double";
  /** Set if one of Java's numbers takes part: one whose type somebody wrote, or else one that a literal gave its type. */
  readonly java?: "stated" | "inferred";
  /** What it can be, where that is known without a coercion. */
  readonly range?: Range;
  /** It is what `Math.round` gave. */
  readonly isRounded?: boolean;
}

type Known = Map<ts.Node, Standing>;

const UNKNOWN: Standing = {};
const WIDTHS = ["int", "wide", "long", "float", "double"] as const;

/** JavaScript's `Math` has these for ints too. */
export const KEEPS_TYPE: ReadonlySet<string | undefined> = new Set(["abs", "max", "min"]);

export function standingOf(typer: Typer, expression: ts.Expression): Standing {
  return standing(typer, expression, typer.oncePerFile(newTable, undefined, undefined)!);
}

/** Whether a host number narrows as a double or a rounded double does, and not to its low bits (JLS 5.1.3). */
export function saturates(typer: Typer, expression: ts.Expression): boolean {
  if (typer.typeOf(expression).kind !== "host") return false;
  const { type, isRounded } = standingOf(typer, expression);
  return type === "double" || type === "float" || isRounded === true;
}

/** The standing of `a op b` in `a op= b`, where `a` has one of Java's types. Undefined for any other expression. */
export function compoundStanding(typer: Typer, node: ts.BinaryExpression): Standing | undefined {
  if (!isAssignmentOperator(node.operatorToken.kind) || !isJavaNumeric(typer.typeOf(node.left))) return undefined;
  return ofOperation(typer, node, standingOf(typer, node.left), standingOf(typer, node.right));
}

function newTable(): Known | undefined {
  return new Map();
}

function standing(typer: Typer, expression: ts.Expression, known: Known): Standing {
  const node = unwrap(expression);
  let found = known.get(node);
  if (found) return found;
  const type = operandType(typer, node);
  if (isJavaNumeric(type)) found = ofJava(typer, node);
  else if (!isHostNumeric(type) && type !== ANY) found = UNKNOWN;
  else {
    if (ts.isBinaryExpression(node)) for (const left of leftSpine(node, known)) standing(typer, left, known);
    found = ofHost(typer, node, known);
  }
  known.set(node, found);
  return found;
}

function ofJava(typer: Typer, node: ts.Expression): Standing {
  const name = primitiveOf(operandType(typer, node))!;
  if (name === "boolean") return UNKNOWN;
  const literal = signedLiteral(node)?.literal;
  // `4294967296` is a double to Java only because no int holds it.
  if (literal && name === "double" && /^(0x[\da-f_]+|[\d_]+)$/i.test(literalOf(typer, literal).spelling))
    return { type: "wide" };
  const java = isStated(typer, node) ? "stated" : typer.constantOf(node) === undefined ? "inferred" : undefined;
  return { type: promote(name) as Standing["type"], java };
}

function ofHost(typer: Typer, node: ts.Expression, known: Known): Standing {
  const of = (part: ts.Expression): Standing => standing(typer, part, known);
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    if (kind === SyntaxKind.CommaToken || kind === SyntaxKind.EqualsToken) return of(node.right);
    if (isCheckedRead(typer, node)) return of(node.left);
    if (isShortCircuit(kind)) return either([node.left, node.right].map(of));
    return ofOperation(typer, node, of(node.left), of(node.right));
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const { type, java } = of(node.operand);
    return { type: node.operator === SyntaxKind.TildeToken && !isBigInt(typer.typeOf(node)) ? "int" : type, java };
  }
  if (ts.isConditionalExpression(node)) return either([node.whenTrue, node.whenFalse].map(of));
  if (ts.isElementAccessExpression(node)) return elementStanding(typer, node.expression) ?? UNKNOWN;
  if (ts.isCallExpression(node)) return ofCall(typer, node, known);
  if (isNumberLiteral(node)) return UNKNOWN;
  if (memberOfGlobal(typer, node, "Math")) return { type: "double" };
  const symbol = symbolOfReference(typer, node);
  const declaration = symbol?.valueDeclaration;
  // A member of an enum, or of an object `as const`.
  const declared = symbol && ts.isPropertyAccessExpression(node) ? typer.checker.getTypeOfSymbol(symbol) : undefined;
  if (declared?.isNumberLiteral() && declared.value === (declared.value | 0))
    return { type: "int", range: exactly(BigInt(declared.value)) };
  return (
    memberStanding(typer, node) ??
    (declaration && (known.get(declaration) ?? ofDeclaration(typer, declaration))) ??
    UNKNOWN
  );
}

/** `a op b` or `a op= b`, by JLS 5.6. An operand that is not known leaves only a floating result known. */
function ofOperation(typer: Typer, node: ts.BinaryExpression, left: Standing, right: Standing): Standing {
  const operator = operatorOf(node);
  const { type, java } = either([left, right]);
  const isLong = [node.left, node.right].some((side) => isBigInt(operandType(typer, side)));
  // `**` is `Math.pow`.
  if (!operator) return java && !isLong ? { type: "double", java } : { java };
  if (isBitwise(operator) || isShift(operator)) {
    if (!isLong) return { type: operator === ">>>" && !java ? "wide" : "int", java };
    return { type: type === "long" && (left.type === "long" || !isShift(operator)) ? type : undefined, java };
  }
  return { type: keepsWhole(operator, type, java) ? type : undefined, java };
}

/** Between JavaScript's own numbers `/` keeps the fraction, and a wide number is no int to divide. */
function keepsWhole(operator: Operator, type: Standing["type"], java: Standing["java"]): boolean {
  if (type === "wide") return operator !== "/" && operator !== "%";
  return type !== "int" || operator !== "/" || java !== undefined;
}

/** The type that all of these promote to. */
function either(parts: readonly Standing[]): Standing {
  const java = (["stated", "inferred"] as const).find((how) => parts.some((part) => part.java === how));
  const widest = WIDTHS.findLast((type) => parts.some((part) => part.type === type));
  if (parts.every(({ type }) => type)) return { type: widest, java };
  return { type: widest === "float" || widest === "double" ? "double" : undefined, java };
}

function ofCall(typer: Typer, node: ts.CallExpression, known: Known): Standing {
  const callee = unwrap(node.expression);
  const listed = memberStanding(typer, callee);
  if (listed) return listed;
  const math = memberOfGlobal(typer, callee, "Math");
  if (KEEPS_TYPE.has(math)) {
    const parts = node.arguments.map((each) => standing(typer, each, known));
    const areInts = parts.every(
      ({ type, range }, at) => type === "int" && (range || isJavaNumeric(typer.typeOf(node.arguments[at]))),
    );
    // The least int has no opposite.
    return { ...either(parts), range: areInts && math !== "abs" ? RANGES.int : undefined };
  }
  if (math)
    return math === "round" ? { type: "wide", isRounded: true } : { type: math === "fround" ? "float" : "double" };
  if (memberOfGlobal(typer, callee, "BigInt") === "asIntN") return { type: "long" };
  if (ts.isPropertyAccessExpression(callee) && callee.name.text === "at")
    return elementStanding(typer, callee.expression) ?? UNKNOWN;
  const declaration = typer.callOf(node).signature?.declaration;
  return declaration ? ofDeclaration(typer, declaration) : UNKNOWN;
}

/** A variable, field or function stands for what it is given, unless it declares its type. */
function ofDeclaration(typer: Typer, node: ts.Node): Standing {
  return (node as ts.VariableDeclaration).type ? UNKNOWN : typer.oncePerFile(infer, node, UNKNOWN);
}

function infer(typer: Typer, node: ts.Node): Standing {
  if (hasBody(node)) return either(returnedExpressions(node).map((each) => standingOf(typer, each)));
  if (ts.isParameter(node)) return ofCallbackParameter(typer, node);
  if (!ts.isVariableDeclaration(node) && !ts.isPropertyDeclaration(node)) return UNKNOWN;
  const loop = node.parent.parent;
  const isElement = ts.isVariableDeclaration(node) && ts.isForOfStatement(loop);
  const first = isElement
    ? elementStanding(typer, loop.expression)
    : node.initializer && standingOf(typer, node.initializer);
  const stores = usesOf(typer, node).flatMap((use) => {
    const { parent } = outermost(use);
    const isStore = ts.isBinaryExpression(parent) && isAssignmentOperator(parent.operatorToken.kind);
    return isStore && unwrap(parent.left) === use ? [parent] : [];
  });
  return throughout(
    typer,
    node,
    first ? { ...first, range: isFinal(node) ? first.range : undefined } : UNKNOWN,
    stores,
  );
}

/** `first`, if a variable that starts as that stays so through all that is stored in it later. */
function throughout(typer: Typer, variable: ts.Node, first: Standing, later: readonly ts.Expression[]): Standing {
  if (later.length === 0) return first;
  const assumed: Known = new Map([[variable, first]]);
  const all = either([first, ...later.map((each) => standing(typer, each, assumed))]);
  // `t *= x` stays JavaScript's, which loses the low bits.
  const isInexact = (each: ts.Expression): boolean =>
    ts.isBinaryExpression(each) &&
    !isBinary(each, SyntaxKind.EqualsToken) &&
    ["*", "/"].includes(operatorOf(each) ?? "");
  const isKept = first.type === "double" || (all.type === first.type && !later.some(isInexact));
  return { type: isKept ? first.type : undefined, java: all.java };
}

/** What an array's method hands to a lambda: an element, its index, and for `reduce` first of all the value so far. */
function ofCallbackParameter(typer: Typer, parameter: ts.ParameterDeclaration): Standing {
  const lambda = parameter.parent;
  const call = isFunctionLiteral(lambda) && arrayMethodTaking(typer, lambda);
  if (!call) return UNKNOWN;
  const position = lambda.parameters.indexOf(parameter) - (isReduction(call) ? 1 : 0);
  if (position > 0) return { type: "int", range: LENGTHS };
  if (position === 0)
    return elementStanding(typer, (call.expression as ts.PropertyAccessExpression).expression) ?? UNKNOWN;
  const initial = call.arguments[1];
  const first = initial ? { type: standingOf(typer, initial).type } : UNKNOWN;
  return throughout(typer, parameter, first, returnedExpressions(lambda as ts.ArrowFunction));
}

const VISITS = /^(forEach|map|flatMap|filter|some|every|find\w*|reduce|reduceRight)$/;

/** The call of an array's method that has `lambda` visit each element. */
export function arrayMethodTaking(typer: Typer, lambda: ts.Expression): ts.CallExpression | undefined {
  const call = outermost(lambda).parent;
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return undefined;
  const { expression, name } = call.expression;
  const isArray = typer.typeOf(expression).kind === "array" || elementStanding(typer, expression) !== undefined;
  return isArray && VISITS.test(name.text) ? call : undefined;
}

export function isReduction(call: ts.CallExpression): boolean {
  return (call.expression as ts.PropertyAccessExpression).name.text.startsWith("reduce");
}
