import { inspect } from "node:util";
import { Boolean, Byte, Character, Comparable, Double, Float, Integer, Long, Serializable, Short } from "./index";
import { Cloneable, JavaObject, Number as JavaNumber } from "./index";
import { systemProperties } from "./systemProperties";

describe.each([
  { box: Byte.valueOf(-5), type: Byte, primitive: "byte", text: "-5", json: "-5" },
  { box: Short.valueOf(300), type: Short, primitive: "short", text: "300", json: "300" },
  { box: Integer.valueOf(70000), type: Integer, primitive: "int", text: "70000", json: "70000" },
  { box: Long.valueOf(5n), type: Long, primitive: "long", text: "5", json: "5" },
  { box: Float.valueOf(0.1), type: Float, primitive: "float", text: "0.1", json: "0.1" },
  { box: Double.valueOf(1), type: Double, primitive: "double", text: "1.0", json: "1" },
  { box: Character.valueOf(97), type: Character, primitive: "char", text: "a", json: '"a"' },
  { box: Boolean.TRUE, type: Boolean, primitive: "boolean", text: "true", json: "true" },
])("the box of $primitive", ({ box, type, primitive, text, json }) => {
  test("prints well", () => {
    expect([`${box}`, "" + box, inspect(box), inspect([box])]).toEqual([text, text, text, `[ ${text} ]`]);
    expect(JSON.stringify({ box })).toBe(`{"box":${json}}`);
  });

  test("gives its value where JavaScript wants a number, but has no valueOf", () => {
    expect(Number(box)).toBe(Number(box.value));
    expect(box.valueOf()).toBe(box);
  });

  test("has Java's supertypes", () => {
    const supertypes = [type, JavaObject, Comparable, Serializable, Cloneable, JavaNumber];
    const isNumber = !["char", "boolean"].includes(primitive);
    expect(supertypes.map((other) => box instanceof other)).toEqual([true, true, true, true, false, isNumber]);
  });

  test("has a class apart from the primitive's", () => {
    expect([type.TYPE.getName(), type.TYPE.isPrimitive(), type.TYPE.isInstance(box)]).toEqual([primitive, true, false]);
    expect(box.getClass()).toBe(type.class);
    expect([type.class.isPrimitive(), type.class.isInstance(box)]).toEqual([false, true]);
  });

  test("is final, with read-only constants", () => {
    class Subclass extends (type as typeof Byte) {}
    expect(() => new Subclass(1)).toThrow(/is final/);
    expect(Object.keys(type).filter((key) => /^[A-Z]/.test(key) && Reflect.set(type, key, 0))).toEqual([]);
  });
});

test.each<[string, (value: number) => unknown, number]>([
  ["Short", Short.valueOf, -128],
  ["Integer", Integer.valueOf, -128],
  ["Long", (value) => Long.valueOf(BigInt(value)), -128],
  ["Character", Character.valueOf, 0],
])("%s caches what JLS 5.1.7 requires and no more", (_, box, first) => {
  for (let value = first - 2; value <= 129; value++) {
    expect(box(value) === box(value)).toBe(value >= first && value <= 127);
  }
});

test("Boolean always boxes to its constants, and Float and Double never share a box", () => {
  expect(Boolean.valueOf("TRUE")).toBe(Boolean.TRUE);
  expect(Boolean.valueOf(false)).toBe(Boolean.FALSE);
  expect(Float.valueOf(0)).not.toBe(Float.valueOf(0));
  expect(Double.valueOf(0)).not.toBe(Double.valueOf(0));
});

test("a long that no number holds is a string in JSON", () => {
  expect(JSON.stringify(Long.valueOf(Long.MAX_VALUE))).toBe('"9223372036854775807"');
});

test("a JavaScript caller's value is narrowed", () => {
  expect(Short.valueOf(65535).value).toBe(-1);
  expect(Integer.valueOf(2 ** 32 - 1).value).toBe(-1);
  expect(Long.valueOf(2n ** 64n - 1n).value).toBe(-1n);
  expect(Long.valueOf(7 as never).value).toBe(7n);
  expect(Float.valueOf(0.1).value).toBe(Math.fround(0.1));
  expect(Character.valueOf(-1).value).toBe(65535);
  expect(Character.valueOf("a" as never).value).toBe(97);
  expect(() => Character.valueOf("ab" as never)).toThrow(/one UTF-16 unit/);
});

test("system properties are decoded", () => {
  systemProperties.set("size", "0x10");
  systemProperties.set("flag", "True");
  expect([Integer.getInteger("size")?.value, Long.getLong("size", 1n).value]).toEqual([16, 16n]);
  expect([Integer.getInteger("flag"), Boolean.getBoolean("flag")]).toEqual([null, true]);
});

test("the payload of a quiet NaN survives the raw conversions, and not the others", () => {
  const float = Float.intBitsToFloat(0x7fc01234);
  expect([Float.floatToRawIntBits(float), Float.floatToIntBits(float)]).toEqual([0x7fc01234, 0x7fc00000]);
  const double = Double.longBitsToDouble(0x7ff8000000001234n);
  expect(Double.doubleToRawLongBits(double)).toBe(0x7ff8000000001234n);
  expect(Double.doubleToLongBits(double)).toBe(0x7ff8000000000000n);
});
