import fc from "fast-check";
import { range } from "../../fixtures/vectors/lang/values";
import { Double, Float } from "../index";
import { toDyadic } from "./dyadic";

/** Java 19's rule, followed to the letter in exact arithmetic, since Java 17 is no oracle for it. */
function specified(value: number, parse: (text: string) => number): string {
  const { significand, exponent } = toDyadic(value);
  const exact = exponent < 0 ? significand * 5n ** BigInt(-exponent) : significand << BigInt(exponent);
  for (let length = 2; ; length++) {
    const dropped = Math.max(`${exact}`.length - length, 0);
    const unit = 10n ** BigInt(dropped);
    const [below, twiceRest] = [exact / unit, 2n * (exact % unit)];
    const prefersBelow = twiceRest < unit || (twiceRest === unit && below % 2n === 0n);
    const candidates = prefersBelow ? [below, below + 1n] : [below + 1n, below];
    const found = candidates.find((digits) => parse(`${digits}e${dropped + Math.min(exponent, 0)}`) === value);
    if (found) return significantDigits(`${found}`);
  }
}

function significantDigits(text: string): string {
  return text.replace(/E.*|\./g, "").replace(/^0+|0+$/g, "");
}

describe.each([
  { box: Float, parse: Float.parseFloat, values: fc.float, lowest: -149, highest: 127, ties: 2 ** 21 },
  { box: Double, parse: Double.parseDouble, values: fc.double, lowest: -1074, highest: 1023, ties: 2 ** 50 },
])("$box.name", ({ box, parse, values, lowest, highest, ties }) => {
  const isAsSpecified = (value: number): boolean => {
    const text = box.toString(value);
    return parse(text) === value && significantDigits(text) === specified(value, parse);
  };

  test("prints the closest of the shortest decimals", () => {
    const positive = values({ min: box.MIN_VALUE, max: box.MAX_VALUE, noNaN: true });
    fc.assert(fc.property(positive, isAsSpecified), { seed: 17, numRuns: 3000 });
  });

  test("does so for powers of two, the smallest subnormals, and ties", () => {
    const powers = range(lowest, highest).map((power) => parse(`0x1p${power}`));
    const subnormals = range(1, 300).map((count) => count * box.MIN_VALUE);
    const quarters = range(1, 40).map((count) => ties + count / 4);
    expect([...powers, ...subnormals, ...quarters].filter((value) => !isAsSpecified(value))).toEqual([]);
  });

  test("prints any value as text that parses back", () => {
    const readsBack = (value: number): boolean =>
      [box.toString(value), box.toHexString(value)].every((text) => Object.is(parse(text), value));
    fc.assert(fc.property(values(), readsBack), { seed: 17, numRuns: 3000 });
  });
});
