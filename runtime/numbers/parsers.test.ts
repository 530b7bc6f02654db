import fc from "fast-check";
import { decimalsAround } from "../../fixtures/vectors/lang/texts";
import { Byte, Double, Float, Integer, Long, NumberFormatException, OpenJdkByte, Short } from "../index";

fc.configureGlobal({ seed: 17, numRuns: 1000 });

const radixes = fc.integer({ min: 2, max: 36 });
const anyInteger = fc.tuple(fc.bigInt(-(2n ** 66n), 2n ** 66n), fc.bigInt(0n, 66n)).map(([n, shift]) => n >> shift);

function orRefused<T>(parse: () => T): T | "refused" {
  try {
    return parse();
  } catch (thrown) {
    if (thrown instanceof NumberFormatException) return "refused";
    throw thrown;
  }
}

const INTEGER_PARSERS: [string, (text: string, radix: number) => number | bigint, number, boolean][] = [
  ["parseByte", Byte.parseByte, 8, true],
  ["OpenJdkByte.parseByte", OpenJdkByte.parseByte, 8, true],
  ["parseShort", Short.parseShort, 16, true],
  ["parseInt", Integer.parseInt, 32, true],
  ["parseInt of a part", (text, radix) => Integer.parseInt(`1${text}1`, 1, text.length + 1, radix), 32, true],
  ["parseUnsignedInt", Integer.parseUnsignedInt, 32, false],
  ["parseLong", Long.parseLong, 64, true],
  ["parseUnsignedLong", Long.parseUnsignedLong, 64, false],
];

describe.each(INTEGER_PARSERS)("%s", (_, parse, bits, signed) => {
  test("accepts exactly the values in its range", () => {
    fc.assert(
      fc.property(anyInteger, radixes, (value, radix) => {
        const fits = value === (signed ? BigInt.asIntN : BigInt.asUintN)(bits, value);
        const parsed = orRefused(() => BigInt(parse(value.toString(radix), radix)));
        return parsed === (fits ? BigInt.asIntN(bits, value) : "refused");
      }),
    );
  });

  test("refuses ASCII text outside its grammar", () => {
    const malformed = fc.string({ maxLength: 4 }).filter((text) => !/^[-+]?[\da-f]+$/i.test(text));
    fc.assert(fc.property(malformed, (text) => orRefused(() => parse(text, 16)) === "refused"));
  });
});

test("integers are printed as text that parses back", () => {
  fc.assert(
    fc.property(anyInteger, radixes, (value, radix) => {
      const long = BigInt.asIntN(64, value);
      const int = Number(BigInt.asIntN(32, value));
      expect(Long.parseLong(Long.toString(long, radix), radix)).toBe(long);
      expect(Long.parseUnsignedLong(Long.toUnsignedString(long, radix), radix)).toBe(long);
      expect(Integer.parseInt(Integer.toString(int, radix), radix)).toBe(int);
      expect(Integer.parseUnsignedInt(Integer.toHexString(int), 16)).toBe(int);
    }),
  );
});

test("a decimal next to the midpoint of two floats is rounded to its own side", () => {
  fc.assert(
    fc.property(fc.integer({ min: 2 ** 23, max: 2 ** 24 - 1 }), fc.integer({ min: -149, max: 100 }), (low, power) => {
      const floats = decimalsAround(BigInt(2 * low + 1), power - 1).map((text) => Float.parseFloat(text));
      expect(floats).toEqual([low, low + (low % 2), low + 1].map((significand) => significand * 2 ** power));
    }),
  );
});

// Quadratic work on these would take hours, so finishing at all is the test.
describe("ten million digits", () => {
  const zeros = "0".repeat(10_000_000);
  const nines = "9".repeat(10_000_000);

  test.each(INTEGER_PARSERS)("%s", (_, parse) => {
    expect(Number(parse(`${zeros}7`, 10))).toBe(7);
    expect(orRefused(() => parse(nines, 10))).toBe("refused");
  });

  test("decode", () => {
    expect([Byte.decode(`0x${zeros}7`).value, Long.decode(`-${zeros}17`).value]).toEqual([7, -15n]);
  });

  test.each([Float.parseFloat, Double.parseDouble])("%p", (parse) => {
    const texts = [nines, `0.${nines}`, `${zeros}1.5`, `1${zeros}e-10000000`, `1e${zeros}1`, `0x1${zeros}p-40000000`];
    expect(texts.map((text) => parse(text))).toEqual([Infinity, 1, 1.5, 1, 10, 1]);
    for (const text of [`${nines}x`, `1.${nines}x`, `0x${nines}`, `0x1p${nines}x`, `1${" ".repeat(10_000_000)}1`]) {
      expect(orRefused(() => parse(text))).toBe("refused");
    }
  });

  test("a float decided by its last digit", () => {
    expect(["", "1"].map((last) => Float.parseFloat(`16777217.${zeros}${last}`))).toEqual([16777216, 16777218]);
  });
});
