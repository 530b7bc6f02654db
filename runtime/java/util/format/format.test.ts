import fc from "fast-check";
import { Double, IllegalFormatConversionException, IllegalFormatException, Long, String } from "../../../index";

const options = { seed: 17, numRuns: 300 };
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

test("%d and %x of a long read back", () => {
  const property = fc.property(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }), (value) => {
    const [decimal, hex] = String.format("%,030d %<#x", Long.valueOf(value)).split(" ");
    expect(decimal).toHaveLength(30);
    expect(BigInt(decimal.replaceAll(",", ""))).toBe(value);
    expect(BigInt.asIntN(64, BigInt(hex))).toBe(value);
  });
  fc.assert(property, options);
});

test("with enough precision, a double reads back", () => {
  const property = fc.property(finite, fc.constantFrom("%.16e", "%.17g", "%.345f"), (value, format) => {
    expect(Number(String.format(format, Double.valueOf(value)))).toBe(value);
  });
  fc.assert(property, options);
});

test("%f rounds the shortest digits half up, as Intl does", () => {
  const property = fc.property(fc.integer(), fc.nat(12), fc.nat(10), (digits, scale, precision) => {
    const text = `${digits}e-${scale}`;
    const intl = new Intl.NumberFormat("en-US", { minimumFractionDigits: precision, maximumFractionDigits: precision });
    expect(String.format(`%,.${precision}f`, Double.valueOf(Number(text)))).toBe(intl.format(text as never));
  });
  fc.assert(property, options);
});

test("any format string gives text or an IllegalFormatException", () => {
  const format = fc.string({ unit: fc.constantFrom(..."%%%-#+ 0,(<1$.dxsfegcbhn"), maxLength: 7 });
  const property = fc.property(format, (text) => {
    try {
      expect(typeof String.format(text, Long.valueOf(1n), Double.valueOf(0.5))).toBe("string");
    } catch (thrown) {
      expect(thrown).toBeInstanceOf(IllegalFormatException);
    }
  });
  fc.assert(property, options);
});

describe("from JavaScript", () => {
  const format = String.format as (text: string, ...args: unknown[]) => string;

  test("a primitive is boxed as the conversion needs", () => {
    expect(format("%d %x %x %d", 5, -1, -1n, 2 ** 40)).toBe("5 ffffffff ffffffffffffffff 1099511627776");
    expect(format("%.1f %s %s %c %b %s", 2, 2, 2.5, 65, false, undefined)).toBe("2.0 2 2.5 A false null");
  });

  test("one that does not fit is refused", () => {
    expect(() => format("%d", 1.5)).toThrow(IllegalFormatConversionException);
    expect(() => format("%d", 2n ** 63n)).toThrow(/does not fit in a long/);
  });
});
