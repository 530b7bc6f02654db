import type { ts } from "ts-morph";
import { isSpan, join, type Code } from "../edits/code";
import { Precedence } from "../edits/precedence";
import { PRIMITIVES, type JavaType, type Primitive } from "../types/javaType";
import { isIntegral } from "../types/primitiveRules";
import { exactly, RANGES, type Range } from "./range";

/**
 * Lowered code for an expression. It may be *unsettled*: an integer that has not wrapped yet, or a
 * float that is not rounded yet. Operators that wrap anyway take it as it is, so that a whole chain
 * needs one coercion. Everything else goes through `settle`.
 */
export interface Value {
  readonly code: Code;
  readonly precedence: Precedence;
  readonly type: JavaType;
  /** For an integral type: what the code itself can give, if not just the type's range. */
  readonly range?: Range;
  /**
   * What is wrong with the code's result, apart from its range. A long that is `slow` is right, but
   * V8 computes it on the heap unless `BigInt.asIntN` stands above it.
   */
  readonly flaw?: "negative-zero" | "fraction" | "unrounded" | "slow";
  /** The checker sees a plain number, which fits any primitive's slot. */
  readonly untagged?: boolean;
  /** The spelling, for a literal. */
  readonly literal?: string;
  /** The name, for a constant variable. */
  readonly constantName?: string;
  /** The same value without the parentheses that the input had around it. */
  readonly bare?: Value;
  /** For a box made here: what went into it. */
  readonly content?: Value;
  /** For `left op right` with nothing around it: its operands. */
  readonly operands?: readonly [Value, Value];
  /** For a host value that is known to be a value of one of Java's types: that type. */
  readonly computed?: Primitive;
  /** For a host number from `Math.round`, which in Java gives a long. */
  readonly isRounded?: boolean;
  /** The code calls a function that V8 does not fold into long arithmetic. */
  readonly calls?: boolean;
  /** The operation or literal that left the value unsettled. */
  readonly origin?: ts.Expression;
  /** It has been tested for zero. */
  readonly isNonZero?: boolean;
  /** The code cannot give null. */
  readonly isPresent?: boolean;
}

/** A value with some fields changed. Spreading would give every result a shape of its own, which V8 is slow with. */
export function amend(value: Value, changes: Partial<Value>): Value {
  const { code, precedence, type, range, flaw, untagged, literal, constantName } = value;
  const { bare, content, operands, computed, isRounded, calls, origin, isNonZero, isPresent } = value;
  const copy = {
    code,
    precedence,
    type,
    range,
    flaw,
    untagged,
    literal,
    constantName,
    bare,
    content,
    operands,
    computed,
    isRounded,
    calls,
    origin,
    isNonZero,
    isPresent,
  };
  return Object.assign(copy satisfies Record<keyof Value, unknown>, changes);
}

/** The code of a value, in parentheses unless it binds at least as tightly as `required`. */
export function at(value: Value, required: Precedence): Code {
  return value.precedence >= required ? value.code : join("(", value.code, ")");
}

/** The code of a value for a place that brings its own brackets, such as an argument list. */
export function argument(value: Value): Code {
  return at(value.bare ?? value, Precedence.Assignment);
}

export function call(callee: Code, args: readonly Value[], type: JavaType): Value {
  const code = [callee];
  for (const value of args) code.push(code.length === 1 ? "(" : ", ", argument(value));
  code.push(args.length === 0 ? "()" : ")");
  return { code, precedence: Precedence.Primary, type, calls: true };
}

/** `left op right` for a left-associative operator. `between` holds the operator, with its spacing. */
export function infix(left: Value, between: Code, right: Value, precedence: Precedence, type: JavaType): Value {
  const untouched = join(left.code, between, right.code);
  const code = isSpan(untouched) ? untouched : join(at(left, precedence), between, at(right, precedence + 1));
  return { code, precedence, type, untagged: true, operands: [left, right], calls: left.calls || right.calls };
}

export function primary(code: Code, type: JavaType): Value {
  return { code, precedence: Precedence.Primary, type };
}

/** The value in parentheses, unless it is a single term. */
export function enclosed(value: Value): Value {
  return value.precedence >= Precedence.Unary
    ? value
    : amend(value, { code: at(value, Precedence.Unary), precedence: Precedence.Primary });
}

/** A literal for an integer. */
export function integer(value: bigint, type: Primitive, spelling = String(value)): Value {
  return {
    code: type === "long" ? `${spelling}n` : spelling,
    precedence: spelling.startsWith("-") ? Precedence.Unary : Precedence.Primary,
    type: PRIMITIVES[type],
    range: exactly(value),
    untagged: true,
    literal: spelling,
  };
}

/** What the code of an integral value can give. */
export function rangeOf({ range, type }: Value): Range {
  return range ?? (type.kind === "primitive" && isIntegral(type.name) ? RANGES[type.name] : RANGES.long);
}

export function retyped(value: Value, type: JavaType): Value {
  if (value.type === type) return value;
  const range = type.kind === "primitive" && isIntegral(type.name) ? rangeOf(value) : undefined;
  return amend(value, { type, range, bare: value.bare && retyped(value.bare, type) });
}
