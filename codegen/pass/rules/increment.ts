import { SyntaxKind, ts } from "ts-morph";
import { join } from "../edits/code";
import { Precedence } from "../edits/precedence";
import { isDiscarded } from "../syntax/nodes";
import {
  BOX_NAMES,
  holdsBoxes,
  isPrimitiveOrBox,
  primitiveOf,
  PRIMITIVES,
  withoutNull,
  type BoxType,
  type PrimitiveType,
} from "../types/javaType";
import { mayBeNullHere } from "../types/members";
import { isIntegral, promote } from "../types/primitiveRules";
import { hidesJavaNumber } from "../types/representation";
import { operate } from "./binaryOperators";
import { isIndexIncrement } from "./boundsChecks";
import { unbox } from "./boxing";
import { forbidOperands } from "./complaints";
import { store } from "./compoundAssignment";
import { localOf } from "./effects";
import type { Lowering } from "./lowering";
import { impliedOperation } from "./operation";
import { capture, placeOf, readingOf, storeConverts, typedElementPlace } from "./place";
import { convertPrimitive } from "./primitiveConversion";
import { RANGES } from "./range";
import { at, integer, primary, type Value } from "./value";

type Increment = ts.PrefixUnaryExpression | ts.PostfixUnaryExpression;

/** JLS 15.14.2, 15.14.3, 15.15.1, 15.15.2: `++` and `--` add one, narrow, and box again. */
export function lowerIncrement(lowering: Lowering, node: Increment): Value {
  const type = withoutNull(lowering.typer.typeOf(node.operand));
  if (holdsBoxes(type) || hidesJavaNumber(type) || primitiveOf(type) === "boolean")
    forbidOperands(lowering, node, ts.tokenToString(node.operator)!, type);
  if (!isPrimitiveOrBox(type) || type.name === "boolean") return lowering.rebuilt(node);
  const element = typedElementPlace(lowering, node, node.operand);
  if (!element?.isCheckedByReading && isExactAsItIs(lowering, node, type))
    return lowering.rebuilt(node, (child) => (child === node.operand ? element?.first : undefined));

  lowering.count("compound-assignment");
  const place = element ?? placeOf(lowering, node.operand);
  const step = (from: Value, operator: "+" | "-"): Value =>
    operate(lowering, impliedOperation(unbox(lowering, from), operator, integer(1n, "int")), promote(type.name));
  const [forth, back] = node.operator === SyntaxKind.PlusPlusToken ? (["+", "-"] as const) : (["-", "+"] as const);
  const assignment = (current: Value): Value => {
    const next = store(lowering, node, step(current, forth), type, node.operand);
    return { code: join(place.first, " = ", at(next, Precedence.Assignment)), precedence: Precedence.Assignment, type };
  };
  const current = readingOf(place, place.again, type);
  if (node.kind === SyntaxKind.PrefixUnaryExpression || isDiscarded(node)) return assignment(current);

  // Wrapping can be undone, so an integer's old value needs no temporary.
  if (type.kind === "primitive" && isIntegral(type.name)) {
    const previous = step(assignment(current), back);
    return previous.type === type ? previous : convertPrimitive(lowering, previous, type.name);
  }
  const annotation = type.kind === "box" ? lowering.names.runtime(BOX_NAMES[type.name]) : "number";
  // Unboxing throws on null, which the checker does not know.
  const present =
    type.kind === "box" && mayBeNullHere(lowering.typer, node.operand) ? primary([place.again, "!"], type) : current;
  const [remember, previous] = capture(lowering, node, present, "previous", annotation);
  return { code: join(assignment(remember).code, ", ", previous.code), precedence: Precedence.Comma, type };
}

function isExactAsItIs(lowering: Lowering, node: Increment, type: PrimitiveType | BoxType): boolean {
  if (type === PRIMITIVES.double || isIndexIncrement(lowering, node)) return true;
  // A typed array wraps what is stored, but the value of `++a[i]` is taken before that.
  if (storeConverts(lowering, node.operand, type))
    return node.kind === SyntaxKind.PostfixUnaryExpression || isDiscarded(node);
  const local = localOf(lowering, node.operand);
  const range = local && lowering.ranges.get(local);
  if (!range || type.kind === "box" || !isIntegral(type.name)) return false;
  return node.operator === SyntaxKind.PlusPlusToken
    ? range.max < RANGES[type.name].max
    : range.min > RANGES[type.name].min;
}
