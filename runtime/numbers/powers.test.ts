import { range } from "../../fixtures/vectors/lang/values";
import { Math as JavaMath } from "../index";

test("pow of two integers is exact whenever a double holds the result, as Java requires", () => {
  const wrong = range(-100, 100).flatMap((base) =>
    range(0, 1023).filter((exponent) => {
      const exact = BigInt(base) ** BigInt(exponent);
      const nearest = Number(exact);
      return Math.abs(nearest) < Infinity && BigInt(nearest) === exact && JavaMath.pow(base, exponent) !== nearest;
    }),
  );
  expect(wrong).toEqual([]);
});

test("a power of ten is the double of its literal", () => {
  expect(range(-307, 308).filter((exponent) => JavaMath.pow(10, exponent) !== Number(`1e${exponent}`))).toEqual([]);
});

test("hypot is exact on Pythagorean triples, at any scale", () => {
  for (const scale of [5e-324, 1, 2 ** 900]) {
    const wrong = range(2, 2000).filter(
      (m) => JavaMath.hypot((m * m - 1) * scale, 2 * m * scale) !== (m * m + 1) * scale,
    );
    expect(wrong).toEqual([]);
  }
});

test("random stays in [0, 1) and varies", () => {
  const draws = range(1, 100).map(() => JavaMath.random());
  expect(draws.filter((draw) => draw < 0 || draw >= 1)).toEqual([]);
  expect(new Set(draws).size).toBeGreaterThan(90);
});
