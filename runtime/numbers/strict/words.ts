// StrictMath's Javadoc prescribes the algorithms of fdlibm 5.3. Their results depend on the order of every operation,
// and their ranges are stated by the upper 32 bits of a double.

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The exponent and the first 20 bits of the fraction, without the sign. */
export function highWord(value: number): number {
  scratch.setFloat64(0, value);
  return scratch.getInt32(0) & 0x7fffffff;
}

/** The double with this upper word, and the lower word of another. */
export function withHighWord(word: number, lower = 0): number {
  scratch.setFloat64(0, lower);
  scratch.setInt32(0, word);
  return scratch.getFloat64(0);
}

/** The first 21 bits, so that the product of two such numbers is exact. */
export function head(value: number): number {
  scratch.setFloat64(0, value);
  scratch.setInt32(4, 0);
  return scratch.getFloat64(0);
}

/** A finite positive number as a mantissa from 1 up to 2, and a power of two. */
export function decompose(value: number): [mantissa: number, exponent: number] {
  const shift = highWord(value) < 0x100000 ? 54 : 0;
  const normal = shift ? value * 0x40000000000000 : value;
  const word = highWord(normal);
  return [withHighWord((word & 0xfffff) | 0x3ff00000, normal), (word >> 20) - 1023 - shift];
}

/** By Horner's rule. The constant term comes first. */
export function polynomial(x: number, coefficients: readonly number[]): number {
  let sum = coefficients[coefficients.length - 1];
  for (let degree = coefficients.length - 2; degree >= 0; degree--) sum = coefficients[degree] + x * sum;
  return sum;
}
