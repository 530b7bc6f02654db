import type { Reference } from "../../../primitives";
import { JavaNumber } from "../../lang/Number";
import { IllegalArgumentException } from "../../lang/Throwable";
import { BigDecimal } from "../../math/BigDecimal";
import { BigInteger, bigintOf } from "../../math/BigInteger";

/** A number in the form in which it is formatted. */
export type Operand = number | bigint | BigDecimal;

const WHOLE = /^java\.(lang\.(Byte|Short|Integer|Long)|util\.concurrent\.atomic\.Atomic(Integer|Long))$/;

export function isLong(operand: Operand): operand is bigint {
  return typeof operand === "bigint" && BigInt.asIntN(64, operand) === operand;
}

/** Goes by names, so that a bundle needs none of these classes. */
function isWhole(type: { "~name"?: string } | null): boolean {
  return type !== null && (WHOLE.test(type["~name"] ?? "") || isWhole(Object.getPrototypeOf(type)));
}

export function operandOf(value: Reference | null, refusal = "Cannot format given Object as a Number"): Operand {
  if (value instanceof BigDecimal) return value;
  if (value instanceof BigInteger) return bigintOf(value);
  if (!(value instanceof JavaNumber)) throw new IllegalArgumentException(refusal);
  return isWhole(value.constructor as object) ? value.longValue() : value.doubleValue();
}
