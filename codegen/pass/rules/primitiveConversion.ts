import { join } from "../edits/code";
import { Precedence } from "../edits/precedence";
import { convertConstant } from "../types/constants";
import { ANY, HOST_BIGINT, HOST_NUMBER, primitiveOf, PRIMITIVES, UNKNOWN, type Primitive } from "../types/javaType";
import { isIntegral, widensTo, type Integral } from "../types/primitiveRules";
import type { Lowering } from "./lowering";
import { EXACT_IN_DOUBLE, EXACT_IN_FLOAT, exactly, RANGES, UNBOUNDED, within } from "./range";
import { doubtArithmetic } from "./readings/arithmetic";
import { amend, at, call, integer, primary, rangeOf, retyped, type Value } from "./value";

type IntLike = Exclude<Integral, "long">;
type Numeric = Exclude<Primitive, "boolean">;

const WRAPS: Readonly<Record<IntLike, readonly [string, Precedence]>> = {
  byte: [" << 24 >> 24", Precedence.Shift],
  short: [" << 16 >> 16", Precedence.Shift],
  char: [" & 0xFFFF", Precedence.BitAnd],
  int: [" | 0", Precedence.BitOr],
};

/** Makes the code give exactly the Java value: JLS 4.2.2 wraps integers, JLS 15.4 rounds floats. */
export function settle(lowering: Lowering, value: Value): Value {
  if (!value.flaw && !value.range) return value;
  const type = primitiveOf(value.type);
  if (!type || (!value.flaw && (!isIntegral(type) || within(rangeOf(value), RANGES[type])))) return value;
  lowering.count("arithmetic");
  const mayChange = isIntegral(type) && (value.flaw !== "slow" || !within(rangeOf(value), RANGES.long));
  if (value.origin && mayChange) doubtArithmetic(lowering, value.origin);
  return isIntegral(type) ? wrap(lowering, value, type) : round(lowering, value);
}

/** Settles an operand of a long operator, whose result will get the `asIntN` that a slow value lacks. */
export function settleOperand(lowering: Lowering, value: Value): Value {
  return value.flaw === "slow" && within(rangeOf(value), RANGES.long) ? value : settle(lowering, value);
}

/** JLS 5.1.2 to 5.1.4, from any primitive to any other. The result is settled. */
export function convertPrimitive(lowering: Lowering, value: Value, to: Primitive): Value {
  const from = primitiveOf(value.type)!;
  if (from === to || from === "boolean" || to === "boolean") return settle(lowering, value);
  if (!isIntegral(from)) return fromFloating(lowering, value, to);
  const folded = value.literal !== undefined && value.range ? foldLiteral(value, from, to) : undefined;
  return folded ?? (from === "long" ? fromLong(lowering, value, to) : fromInt(lowering, value, from, to));
}

/** A value of JavaScript's is narrowed to its low bits, unless it stands for a Java type that narrows in another way. */
export function convertHost(lowering: Lowering, value: Value, to: Primitive): Value {
  const { names } = lowering;
  const type = PRIMITIVES[to];
  const unbounded = (host: Value, name: Primitive): Value => amend(host, { type: PRIMITIVES[name], range: UNBOUNDED });
  if (to === "boolean") return amend(value, { type });
  if (value.computed) return convertPrimitive(lowering, amend(value, { type: PRIMITIVES[value.computed] }), to);
  if (value.isRounded && isIntegral(to))
    return convertPrimitive(lowering, call(names.runtime("doubleToLong"), [value], PRIMITIVES.long), to);
  if (value.type === HOST_BIGINT) {
    if (isIntegral(to)) return convertPrimitive(lowering, unbounded(value, "long"), to);
    return to === "float" ? call(names.runtime("longToFloat"), [value], type) : toNumber(lowering, value, to);
  }
  if (to === "long") {
    if (value.type === HOST_NUMBER) return call(names.runtime("doubleToLong"), [value], type);
    const operand = value.type === UNKNOWN ? primary(join(at(value, Precedence.Unary), " as bigint"), ANY) : value;
    return truncate(lowering, call(names.global("BigInt"), [operand], type));
  }
  const needsNumber = value.type === UNKNOWN || (value.type === ANY && !isIntegral(to));
  const number = needsNumber ? toNumber(lowering, value, "double") : value;
  if (to === "double") return retyped(number, type);
  return to === "float" ? round(lowering, number) : wrap(lowering, unbounded(number, "int"), to);
}

function foldLiteral(value: Value, from: Integral, to: Primitive): Value | undefined {
  const written = value.range!.min;
  const converted = convertConstant(convertConstant(written, from), to);
  if (typeof converted === "bigint") {
    if (converted !== written) return integer(converted, to);
    return (from === "long") === (to === "long")
      ? retyped(value, PRIMITIVES[to])
      : integer(converted, to, value.literal);
  }
  if (from !== "long" || BigInt(converted) !== written) return undefined;
  return amend(integer(written, "int", value.literal), { type: PRIMITIVES[to], range: undefined });
}

function fromInt(lowering: Lowering, value: Value, from: IntLike, to: Numeric): Value {
  const type = PRIMITIVES[to];
  if (to === "byte" || to === "short" || to === "char") {
    if (value.flaw || !within(rangeOf(value), RANGES[to])) return wrap(lowering, value, to);
    if (value.untagged || widensTo(from, to)) return retyped(value, type);
    if (!widensTo(to, from) || !value.constantName) return wrap(lowering, value, to);
    // A named constant fits as it is, and only the checker has to be told.
    const code = join(value.code, ` as ${lowering.names.type(to)}`);
    return { code, precedence: Precedence.Conditional, type, range: value.range };
  }
  const settled = settle(lowering, value);
  const range = rangeOf(settled);
  if (to === "long")
    return amend(call(lowering.names.global("BigInt"), [settled], type), { range, calls: settled.calls });
  const isExact =
    within(range, EXACT_IN_FLOAT) ||
    (range.min === range.max && convertConstant(range.min, "float") === Number(range.min));
  return to === "float" && !isExact ? round(lowering, settled) : retyped(settled, type);
}

function fromLong(lowering: Lowering, value: Value, to: Numeric): Value {
  if (isIntegral(to)) {
    const range = within(rangeOf(value), RANGES.int) ? rangeOf(value) : undefined;
    const low = amend(call(lowering.names.runtime("longToInt"), [value], PRIMITIVES.int), { range });
    return convertPrimitive(lowering, low, to);
  }
  const settled = settle(lowering, value);
  if (to === "double" || within(rangeOf(settled), EXACT_IN_FLOAT)) return toNumber(lowering, settled, to);
  if (within(rangeOf(settled), EXACT_IN_DOUBLE)) return round(lowering, toNumber(lowering, settled, "double"));
  return call(lowering.names.runtime("longToFloat"), [settled], PRIMITIVES.float);
}

/** JLS 5.1.3: saturates to int or long first, and then keeps the low bits. */
function fromFloating(lowering: Lowering, value: Value, to: Numeric): Value {
  if (to === "float") return round(lowering, value);
  const settled = settle(lowering, value);
  if (to === "double") return retyped(settled, PRIMITIVES.double);
  if (to === "long") return call(lowering.names.runtime("doubleToLong"), [settled], PRIMITIVES.long);
  return convertPrimitive(lowering, call(lowering.names.runtime("doubleToInt"), [settled], PRIMITIVES.int), to);
}

function wrap(lowering: Lowering, value: Value, to: Integral): Value {
  const before = rangeOf(value);
  let range = within(before, RANGES[to]) ? before : undefined;
  if (before.min === before.max) range = exactly(convertConstant(before.min, to) as bigint);
  if (to === "long") return amend(truncate(lowering, value), { range });
  const [suffix, precedence] = WRAPS[to];
  // `a + b | 0` is an idiom; before a shift or a mask, a reader wants parentheses.
  const operand = at(value.bare ?? value, to === "int" ? Precedence.Additive : Precedence.Unary);
  return { code: join(operand, suffix), precedence, type: PRIMITIVES[to], range, untagged: true };
}

/** The low 64 bits of a bigint. */
export function truncate(lowering: Lowering, value: Value, method: "asIntN" | "asUintN" = "asIntN"): Value {
  return call(`${lowering.names.global("BigInt")}.${method}`, [integer(64n, "int"), value], PRIMITIVES.long);
}

function toNumber(lowering: Lowering, value: Value, to: Primitive): Value {
  return amend(call(lowering.names.global("Number"), [value], PRIMITIVES[to]), { untagged: true });
}

export function round(lowering: Lowering, value: Value): Value {
  return call(`${lowering.names.global("Math")}.fround`, [value], PRIMITIVES.float);
}
