import { SyntaxKind, ts } from "ts-morph";
import { join, type Code } from "../edits/code";
import { Precedence, precedenceOf } from "../edits/precedence";
import { isFunctionLiteral, outermost, unwrap } from "../syntax/nodes";
import { operatorOf } from "../syntax/operators";
import { isConcatenation, operandType } from "../types/expressions";
import {
  alternativesOf,
  boxed,
  holdsBoxes,
  isHostNumeric,
  isPrimitiveOrBox,
  isUntyped,
  primitiveOf,
  PRIMITIVES,
  PRINTABLE,
  TYPED_ARRAY_NAMES,
  UNKNOWN,
} from "../types/javaType";
import type { BoxType, JavaType, PrimitiveType } from "../types/javaType";
import { couldBeChar } from "../types/literals";
import { isIntegral } from "../types/primitiveRules";
import { resolveAlias } from "../types/runtimeSymbols";
import { slotOf } from "../types/slots";
import { rawTypeArguments } from "../types/structure";
import { boundOf, isSubtype } from "../types/subtyping";
import { checkAssertion } from "./assertions";
import { assign } from "./assignmentConversion";
import { castToBox, unbox } from "./boxing";
import { forbidConversion } from "./complaints";
import { asFloatLiteral } from "./literals";
import { only, type Lowering } from "./lowering";
import { convertPrimitive, settle } from "./primitiveConversion";
import { amend, at, call, primary, retyped, type Value } from "./value";

/** Expressions whose parts are converted for the type that the whole is to have. */
const SHAPED: ReadonlySet<SyntaxKind> = new Set([
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.ArrowFunction,
  SyntaxKind.FunctionExpression,
  SyntaxKind.ConditionalExpression,
]);

/** JLS 5.5, 15.16: `e as T` and `<T>e`. */
export function lowerCast(lowering: Lowering, node: ts.AssertionExpression, slot?: JavaType): Value {
  if (ts.isConstTypeReference(node.type)) return lowerConstAssertion(lowering, node, slot);
  const target = lowering.typer.typeOf(node);
  const operand = throughUntypedCasts(lowering, node.expression);
  const source = lowering.typer.typeOf(operand);
  if (lowering.dialect.resolved && isAmongReferences(source, target, unwrap(operand))) {
    const shape =
      isFunctionLiteral(unwrap(operand)) || ts.isConditionalExpression(unwrap(operand)) ? target : undefined;
    return lowering.rebuilt(
      node,
      only(node.expression, () => lowering.into(node.expression, shape)),
    );
  }
  if (isPrimitiveOrBox(target) && !onlyInformsChecker(source, target)) {
    lowering.count("cast");
    const converted = castToPrimitiveOrBox(lowering, operand, target);
    if (!converted) forbidConversion(lowering, node, source, target);
    return converted ? keepingWiderType(lowering, node, converted) : primary(lowering.span(node), target);
  }
  const checkedClass = classToCheck(lowering, node, source, target);
  if (checkedClass) {
    lowering.count("cast");
    return call(
      lowering.names.runtime("cast"),
      [lowering.into(operand, undefined), primary(checkedClass, target)],
      target,
    );
  }
  // Anything else is the programmer's word, but a primitive must still be boxed or unboxed, and a literal shaped.
  const inner = unwrap(node.expression);
  const isShaped = SHAPED.has(inner.kind) || (isHostNumeric(source) && target.kind === "union");
  const isConverted = operand === node.expression && (isPrimitiveOrBox(source) || isShaped);
  const value = lowering.into(node.expression, isConverted ? target : undefined);
  if (!isConverted) checkAssertion(lowering, node, target);
  if (target.kind === "array" && target.typed && ts.isArrayLiteralExpression(inner)) return value;
  return lowering.rebuilt(
    node,
    only(node.expression, () => value),
  );
}

/** A cast that changes no value stays where the text would else read as an int's arithmetic, or as a char's text. */
function keepingWiderType(lowering: Lowering, node: ts.AssertionExpression, value: Value): Value {
  const { typer } = lowering;
  let use = outermost(node);
  while (ts.isConditionalExpression(use.parent)) use = outermost(use.parent);
  const { parent } = use;
  const isOperand = ts.isBinaryExpression(parent) && operatorOf(parent) !== undefined;
  const isText = isOperand ? isConcatenation(typer, parent) : slotOf(typer, use) === PRINTABLE;
  const from = operandType(typer, node.expression);
  if (!isPrimitiveOrBox(from) || from.name === primitiveOf(value.type)) return value;
  // A long is converted by a call, which shows the type.
  if (from.name === "long" && value.literal === undefined) return value;
  const other = isOperand ? (parent.left === use ? parent.right : parent.left) : undefined;
  const isBesideDouble = other && !ts.isAssertionExpression(unwrap(other)) && typer.typeOf(other) === PRIMITIVES.double;
  const isNeeded = isText
    ? from.name === "char" && value.type === PRIMITIVES.int && value.literal === undefined
    : ts.isPrefixUnaryExpression(parent)
      ? isIntegral(from.name) && !isIntegral(primitiveOf(value.type)!)
      : isOperand && value.type === PRIMITIVES.double && !isBesideDouble;
  if (!isNeeded) return value;
  const code = join(at(value, Precedence.Unary), ` as ${lowering.names.type(primitiveOf(value.type)!)}`);
  return { code, precedence: Precedence.Conditional, type: value.type, range: value.range };
}

/** The front end writes Java's checks out, so its casts from one reference to another only inform the checker. */
function isAmongReferences(source: JavaType, target: JavaType, operand: ts.Expression): boolean {
  const isBoxedChar = target.kind === "box" && couldBeChar(operand);
  return (
    [source, target].every((type) => type.kind !== "primitive" && !isHostNumeric(type)) &&
    !isBoxedChar &&
    !ts.isArrayLiteralExpression(operand)
  );
}

/** `flag as boolean` and `found as int | undefined` on a value of JavaScript's convert nothing. */
function onlyInformsChecker(source: JavaType, target: PrimitiveType | BoxType): boolean {
  if (target.kind === "box") return false;
  const isHostValue = isUntyped(source) || source.kind === "union" || (source.kind === "variable" && !source.boxes);
  if (target.name === "boolean") return isHostValue || (source.kind === "primitive" && source.name === "boolean");
  return target.nullable === true && (isHostValue || source.kind === "null");
}

function lowerConstAssertion(lowering: Lowering, node: ts.AssertionExpression, slot?: JavaType): Value {
  const value = settle(lowering, lowering.value(node.expression, slot));
  const isLiteralStill =
    value.precedence === precedenceOf(node.expression) && (value.type.kind !== "array" || !value.type.typed);
  return isLiteralStill
    ? lowering.rebuilt(
        node,
        only(node.expression, () => value),
        value.type,
      )
    : value;
}

function castToPrimitiveOrBox(
  lowering: Lowering,
  node: ts.Expression,
  target: PrimitiveType | BoxType,
): Value | undefined {
  const floatLiteral = target.name === "float" && asFloatLiteral(lowering, node);
  if (floatLiteral) return assign(lowering, node, floatLiteral, target);
  const value = lowering.value(node, couldBeChar(node) ? PRIMITIVES.char : undefined);
  const { type } = value;
  if (type.kind === "primitive" && target.kind === "primitive") {
    if ((type.name === "boolean") !== (target.name === "boolean")) return undefined;
    return convertPrimitive(lowering, retyped(value, PRIMITIVES[type.name]), target.name);
  }
  const isChecked =
    type.kind === "null"
      ? target.kind === "box"
      : (type.kind !== "box" && alternativesOf(type).every(holdsJavaReference)) ||
        (lowering.dialect.resolved && isUntyped(type));
  if (type.kind === "union" && alternativesOf(type).some(({ kind }) => kind === "box") && !isChecked)
    return assign(lowering, node, castToBox(lowering, value, target.name, "boxHost"), target);
  if (!isChecked)
    return assign(lowering, node, type.kind === "union" ? amend(value, { type: UNKNOWN }) : value, target);
  if (holdsBoxes(type) && !isSubtype(lowering.typer, boxed(target), type)) return undefined;
  const checked = castToBox(lowering, value, target.name);
  return target.kind === "box" ? checked : unbox(lowering, checked);
}

/** TypeScript makes people write `x as unknown as byte`; the Java type of `x` still counts. */
function throughUntypedCasts(lowering: Lowering, operand: ts.Expression): ts.Expression {
  const inner = unwrap(operand);
  if (!ts.isAssertionExpression(inner) || !isUntyped(lowering.typer.typeOf(inner))) return operand;
  const source = throughUntypedCasts(lowering, inner.expression);
  const type = lowering.typer.typeOf(source);
  return type.kind === "primitive" || isHostNumeric(type) || holdsJavaReference(type) ? source : operand;
}

function holdsJavaReference(type: JavaType): boolean {
  return type.kind === "box" || holdsBoxes(type);
}

/** JLS 5.1.6: the class to test against, for a cast from a Java reference down to a class, an array or String. */
function classToCheck(
  lowering: Lowering,
  node: ts.AssertionExpression,
  source: JavaType,
  target: JavaType,
): Code | undefined {
  const { typer } = lowering;
  const from = source.kind === "variable" && source.boxes ? boundOf(typer, source) : source;
  const isJavaObject =
    from.kind === "object" && (lowering.dialect.uncheckedNulls || from.type.getProperty("getClass") !== undefined);
  if (!(holdsBoxes(from) || isJavaObject) || isSubtype(typer, from, target)) return undefined;
  if (target.kind === "string") return lowering.names.runtime("String");
  if (target.kind === "array") return target.typed && lowering.names.global(TYPED_ARRAY_NAMES[target.typed]!);
  // A generic class would lose its type arguments in the helper's result.
  if (target.kind !== "object" || rawTypeArguments(typer, target.type).length > 0) return undefined;
  const written: readonly ts.TypeNode[] = ts.isUnionTypeNode(node.type) ? node.type.types : [node.type];
  const reference = written.find(ts.isTypeReferenceNode);
  const named = reference && typer.checker.getSymbolAtLocation(reference.typeName);
  if (!named || !(resolveAlias(typer.checker, named).flags & ts.SymbolFlags.Class)) return undefined;
  return named.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)
    ? undefined
    : lowering.span(reference.typeName);
}
