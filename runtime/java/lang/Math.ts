import {
  addExact,
  boundedPower,
  divide,
  exact,
  exactInt,
  exactUnsigned,
  floorDivLong,
  floorModInt,
  floorModLong,
  multiplyExact,
  type Integral,
  unsigned,
} from "../../numbers/exactArithmetic";
import { fusedMultiplyAdd, ieeeRemainder, nextAfter, rint, scale, ulp } from "../../numbers/floatArithmetic";
import { compareFloats, DOUBLE, exponentOf, FLOAT, isNegative } from "../../numbers/floatBits";
import { doubleToString, floatToString } from "../../numbers/floatText";
import { nonZero } from "../../numbers/integerOperations";
import { doubleToInt, doubleToLong, MIN_LONG } from "../../numbers/narrowing";
import { hypot, pow } from "../../numbers/powers";
import type { double, float, int, long } from "../../primitives";
import { ArithmeticException } from "./exceptions";
import { IllegalArgumentException } from "./Throwable";

function clampReal<N extends double>(x: N, min: N, max: N, textOf: (bound: N) => string): N {
  if (Number.isNaN(min) || Number.isNaN(max))
    throw new IllegalArgumentException(`${Number.isNaN(min) ? "min" : "max"} is NaN`);
  if (compareFloats(min, max) > 0) throw new IllegalArgumentException(`${textOf(min)} > ${textOf(max)}`);
  return Math.min(max, Math.max(x, min)) as N;
}

/**
 * `java.lang.Math`. Exact wherever Java specifies one result; a method marked "approximate" may differ from a
 * JVM in the last place. An overload that cannot be told from another at run time has its own name, such as
 * `absInt`, and the pass renames calls to it.
 * @final
 */
export class JavaMath {
  /** The base of natural logarithms. */
  static readonly E: double = 2.718281828459045;
  /** Half a turn, in radians. */
  static readonly PI: double = 3.141592653589793;
  /** A whole turn, in radians. */
  static readonly TAU: double = 6.283185307179586;

  private constructor() {}

  /** The magnitude. `Long.MIN_VALUE` stays negative. */
  static abs(x: long): long;
  static abs(x: float): float;
  static abs(x: double): double;
  static abs(x: long | double): long | double {
    return typeof x === "bigint" ? BigInt.asIntN(64, x < 0n ? -x : x) : Math.abs(x);
  }

  /**
   * The magnitude. `Integer.MIN_VALUE` stays negative.
   * @javaName abs
   */
  static absInt(x: int): int {
    return Math.abs(x) | 0;
  }

  /**
   * The magnitude.
   * @throws ArithmeticException for the smallest value of the type.
   */
  static absExact(x: int): int;
  static absExact(x: long): long;
  static absExact(x: Integral): Integral {
    const isLong = typeof x === "bigint";
    if (x === (isLong ? MIN_LONG : -(2 ** 31))) {
      const type = isLong ? "Long" : "Integer";
      throw new ArithmeticException(`Overflow to represent absolute value of ${type}.MIN_VALUE`);
    }
    return x < 0 ? -x : x;
  }

  /** The greater of the two, or NaN if either is. -0.0 is less than 0.0. */
  static max(x: int, y: int): int;
  static max(x: long, y: long): long;
  static max(x: float, y: float): float;
  static max(x: double, y: double): double;
  static max(x: long | double, y: long | double): long | double {
    return typeof x === "bigint" ? (x > y ? x : y) : Math.max(x, y as double);
  }

  /** The lesser of the two, or NaN if either is. -0.0 is less than 0.0. */
  static min(x: int, y: int): int;
  static min(x: long, y: long): long;
  static min(x: float, y: float): float;
  static min(x: double, y: double): double;
  static min(x: long | double, y: long | double): long | double {
    return typeof x === "bigint" ? (x < y ? x : y) : Math.min(x, y as double);
  }

  /**
   * `x + y`.
   * @throws ArithmeticException on overflow.
   */
  static addExact(x: int, y: int): int;
  static addExact(x: long, y: long): long;
  static addExact(x: Integral, y: Integral): Integral {
    return addExact(x, y);
  }

  /**
   * `x - y`.
   * @throws ArithmeticException on overflow.
   */
  static subtractExact(x: int, y: int): int;
  static subtractExact(x: long, y: long): long;
  static subtractExact(x: Integral, y: Integral): Integral {
    return addExact(x, -y);
  }

  /**
   * `x * y`.
   * @throws ArithmeticException on overflow.
   */
  static multiplyExact(x: int, y: int): int;
  static multiplyExact(x: long, y: int): long;
  static multiplyExact(x: long, y: long): long;
  static multiplyExact(x: Integral, y: Integral): Integral {
    return multiplyExact(x, y);
  }

  /**
   * `x + 1`.
   * @throws ArithmeticException on overflow.
   */
  static incrementExact(x: int): int;
  static incrementExact(x: long): long;
  static incrementExact(x: Integral): Integral {
    return addExact(x, 1);
  }

  /**
   * `x - 1`.
   * @throws ArithmeticException on overflow.
   */
  static decrementExact(x: int): int;
  static decrementExact(x: long): long;
  static decrementExact(x: Integral): Integral {
    return addExact(x, -1);
  }

  /**
   * `-x`.
   * @throws ArithmeticException on overflow.
   */
  static negateExact(x: int): int;
  static negateExact(x: long): long;
  static negateExact(x: Integral): Integral {
    return multiplyExact(x, -1);
  }

  /**
   * The same value as an int.
   * @throws ArithmeticException on overflow.
   */
  static toIntExact(x: long): int {
    return exactInt(Number(x));
  }

  /** The whole product of two ints. */
  static multiplyFull(x: int, y: int): long {
    return BigInt(x) * BigInt(y);
  }

  /** The high 64 bits of the product of two longs. */
  static multiplyHigh(x: long, y: long): long {
    return (x * y) >> 64n;
  }

  /**
   * The quotient, rounded toward negative infinity.
   * @throws ArithmeticException if `y` is 0.
   */
  static floorDiv(x: int, y: int): int;
  static floorDiv(x: long, y: int): long;
  static floorDiv(x: long, y: long): long;
  static floorDiv(x: Integral, y: Integral): Integral {
    return typeof x === "bigint" ? floorDivLong(x, BigInt(y)) : Math.floor(x / nonZero(y as int)) | 0;
  }

  /**
   * The remainder of `floorDiv`, which has the sign of `y`.
   * @throws ArithmeticException if `y` is 0.
   */
  static floorMod(x: int, y: int): int;
  static floorMod(x: long, y: int): int;
  static floorMod(x: long, y: long): long;
  static floorMod(x: Integral, y: Integral): Integral {
    if (typeof x !== "bigint") return floorModInt(x, y as int);
    return typeof y === "bigint" ? floorModLong(x, y) : Number(floorModLong(x, BigInt(y)));
  }

  /**
   * The quotient, rounded toward positive infinity.
   * @throws ArithmeticException if `y` is 0.
   */
  static ceilDiv(x: int, y: int): int;
  static ceilDiv(x: long, y: int): long;
  static ceilDiv(x: long, y: long): long;
  static ceilDiv(x: Integral, y: Integral): Integral {
    const quotient = divide(x, y, "ceil");
    return typeof quotient === "bigint" ? BigInt.asIntN(64, quotient) : quotient | 0;
  }

  /**
   * The remainder of `ceilDiv`, whose sign is not that of `y`.
   * @throws ArithmeticException if `y` is 0.
   */
  static ceilMod(x: int, y: int): int;
  static ceilMod(x: long, y: int): int;
  static ceilMod(x: long, y: long): long;
  static ceilMod(x: Integral, y: Integral): Integral {
    return JavaMath.floorMod(x as int, (typeof y === "bigint" ? -y : 0 - y) as int);
  }

  /**
   * `x / y`.
   * @throws ArithmeticException if `y` is 0, or on overflow.
   */
  static divideExact(x: int, y: int): int;
  static divideExact(x: long, y: long): long;
  static divideExact(x: Integral, y: Integral): Integral {
    return exact(divide(x, y, "trunc"));
  }

  /**
   * The quotient, rounded toward negative infinity.
   * @throws ArithmeticException if `y` is 0, or on overflow.
   */
  static floorDivExact(x: int, y: int): int;
  static floorDivExact(x: long, y: long): long;
  static floorDivExact(x: Integral, y: Integral): Integral {
    return exact(divide(x, y, "floor"));
  }

  /**
   * The quotient, rounded toward positive infinity.
   * @throws ArithmeticException if `y` is 0, or on overflow.
   */
  static ceilDivExact(x: int, y: int): int;
  static ceilDivExact(x: long, y: long): long;
  static ceilDivExact(x: Integral, y: Integral): Integral {
    return exact(divide(x, y, "ceil"));
  }

  /**
   * `x` to the power `y`.
   * @throws ArithmeticException if `y` is negative, or on overflow.
   */
  static powExact(x: int, y: int): int;
  static powExact(x: long, y: int): long;
  static powExact(x: Integral, y: int): Integral {
    const power = boundedPower(BigInt(x), y);
    return exact(typeof x === "bigint" ? power : Number(power));
  }

  /**
   * `x` to the power `y`, with `x` and the result unsigned.
   * @throws ArithmeticException if `y` is negative, or on overflow.
   */
  static unsignedPowExact(x: int, y: int): int;
  static unsignedPowExact(x: long, y: int): long;
  static unsignedPowExact(x: Integral, y: int): Integral {
    return exactUnsigned(boundedPower(unsigned(x), y), x);
  }

  /**
   * `x * y`, all unsigned.
   * @throws ArithmeticException on overflow.
   */
  static unsignedMultiplyExact(x: int, y: int): int;
  static unsignedMultiplyExact(x: long, y: int): long;
  static unsignedMultiplyExact(x: long, y: long): long;
  static unsignedMultiplyExact(x: Integral, y: Integral): Integral {
    return exactUnsigned(unsigned(x) * unsigned(y), x);
  }

  /** The high 64 bits of the product of two unsigned longs. */
  static unsignedMultiplyHigh(x: long, y: long): long {
    return BigInt.asIntN(64, (unsigned(x) * unsigned(y)) >> 64n);
  }

  /**
   * The nearest value from `min` to `max`.
   * @throws IllegalArgumentException if they are out of order, or one is NaN.
   */
  static clamp(x: long, min: int, max: int): int;
  static clamp(x: long, min: long, max: long): long;
  static clamp(x: double, min: double, max: double): double;
  static clamp(x: long | double, min: long | double, max: long | double): long | double {
    if (typeof x !== "bigint") return clampReal(x, min as double, max as double, doubleToString);
    if (min > max) throw new IllegalArgumentException(`${min} > ${max}`);
    return x < min ? min : x > max ? max : typeof min === "bigint" ? x : Number(x);
  }

  /**
   * `clamp` for a float.
   * @javaName clamp
   */
  static clampFloat(x: float, min: float, max: float): float {
    return clampReal(x, min, max, floatToString);
  }

  /** The least integer not below `x`. */
  static ceil(x: double): double {
    return Math.ceil(x);
  }

  /** The greatest integer not above `x`. */
  static floor(x: double): double {
    return Math.floor(x);
  }

  /** The nearest integer, with ties to even. */
  static rint(x: double): double {
    return rint(x);
  }

  /** The nearest integer, with ties upward, clamped; 0 for NaN. */
  static round(x: double): long {
    return doubleToLong(Math.round(x));
  }

  /**
   * `round` for a float.
   * @javaName round
   */
  static roundFloat(x: float): int {
    return doubleToInt(Math.round(x));
  }

  /** -1.0 or 1.0 by the sign; a zero or NaN is returned as it is. */
  static signum(x: float): float;
  static signum(x: double): double;
  static signum(x: double): double {
    return Math.sign(x);
  }

  /** The first value with the sign of the second. NaN counts as positive. */
  static copySign(magnitude: float, sign: float): float;
  static copySign(magnitude: double, sign: double): double;
  static copySign(magnitude: double, sign: double): double {
    return isNegative(sign) ? -Math.abs(magnitude) : Math.abs(magnitude);
  }

  /** `x - n * y`, where `n` is the integer nearest to `x / y`, with ties to even. */
  static IEEEremainder(x: double, y: double): double {
    return ieeeRemainder(x, y);
  }

  /** `a * b + c`, rounded once. */
  static fma(a: double, b: double, c: double): double {
    return fusedMultiplyAdd(a, b, c, DOUBLE);
  }

  /**
   * `fma` for a float.
   * @javaName fma
   */
  static fmaFloat(a: float, b: float, c: float): float {
    return fusedMultiplyAdd(a, b, c, FLOAT);
  }

  /** The distance from the magnitude to the next larger value. */
  static ulp(x: double): double {
    return ulp(x, DOUBLE);
  }

  /**
   * `ulp` for a float.
   * @javaName ulp
   */
  static ulpFloat(x: float): float {
    return ulp(x, FLOAT);
  }

  /** The unbiased exponent in the encoding. */
  static getExponent(x: double): int {
    return exponentOf(x, DOUBLE);
  }

  /**
   * `getExponent` for a float.
   * @javaName getExponent
   */
  static getExponentFloat(x: float): int {
    return exponentOf(x, FLOAT);
  }

  /** The neighbour of `x` in a direction. */
  static nextAfter(x: double, direction: double): double {
    return nextAfter(x, direction, DOUBLE);
  }

  /**
   * `nextAfter` for a float.
   * @javaName nextAfter
   */
  static nextAfterFloat(x: float, direction: double): float {
    return nextAfter(x, direction, FLOAT);
  }

  /** The neighbour above. */
  static nextUp(x: double): double {
    return nextAfter(x, Infinity, DOUBLE);
  }

  /**
   * `nextUp` for a float.
   * @javaName nextUp
   */
  static nextUpFloat(x: float): float {
    return nextAfter(x, Infinity, FLOAT);
  }

  /** The neighbour below. */
  static nextDown(x: double): double {
    return nextAfter(x, -Infinity, DOUBLE);
  }

  /**
   * `nextDown` for a float.
   * @javaName nextDown
   */
  static nextDownFloat(x: float): float {
    return nextAfter(x, -Infinity, FLOAT);
  }

  /** `x` times 2 to a power, rounded once. */
  static scalb(x: double, power: int): double {
    return scale(x, power);
  }

  /**
   * `scalb` for a float.
   * @javaName scalb
   */
  static scalbFloat(x: float, power: int): float {
    return Math.fround(scale(x, power));
  }

  /** The correctly rounded square root. */
  static sqrt(x: double): double {
    return Math.sqrt(x);
  }

  /** An angle in degrees, in radians. */
  static toRadians(degrees: double): double {
    return degrees * (Math.PI / 180);
  }

  /** An angle in radians, in degrees. */
  static toDegrees(radians: double): double {
    return radians * (180 / Math.PI);
  }

  /** A pseudorandom value from 0.0 up to, but not including, 1.0. */
  static random(): double {
    return Math.random();
  }

  /** `x` to the power `y`. Approximate, but exact for two integers when the result is representable. */
  static pow(x: double, y: double): double {
    return pow(x, y);
  }

  /** The square root of `x * x + y * y`, without overflow on the way. Approximate. */
  static hypot(x: double, y: double): double {
    return hypot(x, y);
  }

  /** The angle of the point (x, y), from -pi to pi. Approximate. */
  static atan2(y: double, x: double): double {
    return Math.atan2(y, x);
  }

  /** The cube root. Approximate. */
  static cbrt(x: double): double {
    return Math.cbrt(x);
  }

  /** e to the power `x`. Approximate. */
  static exp(x: double): double {
    return Math.exp(x);
  }

  /** `exp(x) - 1`, accurate near 0. Approximate. */
  static expm1(x: double): double {
    return Math.expm1(x);
  }

  /** The natural logarithm. Approximate. */
  static log(x: double): double {
    return Math.log(x);
  }

  /** The logarithm to base 10. Approximate. */
  static log10(x: double): double {
    return Math.log10(x);
  }

  /** `log(1 + x)`, accurate near 0. Approximate. */
  static log1p(x: double): double {
    return Math.log1p(x);
  }

  /** The sine of an angle in radians. Approximate. */
  static sin(x: double): double {
    return Math.sin(x);
  }

  /** The cosine of an angle in radians. Approximate. */
  static cos(x: double): double {
    return Math.cos(x);
  }

  /** The tangent of an angle in radians. Approximate. */
  static tan(x: double): double {
    return Math.tan(x);
  }

  /** The arc sine. Approximate. */
  static asin(x: double): double {
    return Math.asin(x);
  }

  /** The arc cosine. Approximate. */
  static acos(x: double): double {
    return Math.acos(x);
  }

  /** The arc tangent. Approximate. */
  static atan(x: double): double {
    return Math.atan(x);
  }

  /** The hyperbolic sine. Approximate. */
  static sinh(x: double): double {
    return Math.sinh(x);
  }

  /** The hyperbolic cosine. Approximate. */
  static cosh(x: double): double {
    return Math.cosh(x);
  }

  /** The hyperbolic tangent. Approximate. */
  static tanh(x: double): double {
    return Math.tanh(x);
  }
}
