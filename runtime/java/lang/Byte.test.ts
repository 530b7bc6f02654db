import { Byte, java, NullPointerException, NumberFormatException, OpenJdkByte } from "../../index";

// What Byte shares with the JVM is checked against recordings, in fixtures/vectors/lang.
test("java.lang.Byte is Byte", () => {
  expect(java.lang.Byte).toBe(Byte);
});

test("every route to a box but the constructor ends in the cache", () => {
  for (let value = -128; value <= 127; value++) {
    const text = `${value}`;
    const boxes = [Byte.valueOf(text), Byte.valueOf(value.toString(7), 7), Byte.decode(text)];
    for (const box of [...boxes, OpenJdkByte.valueOf(text), OpenJdkByte.decode(text)]) {
      expect(box).toBe(Byte.valueOf(value));
    }
    expect(new Byte(value)).not.toBe(Byte.valueOf(value));
    expect(new Byte(text).equals(Byte.valueOf(value))).toBe(true);
  }
});

test.each([
  [200, -56],
  [-129, 127],
  [1.9, 1],
  [-0, 0],
  [NaN, 0],
])("a JavaScript caller's %p becomes %p", (given, value) => {
  expect(Byte.valueOf(given)).toBe(Byte.valueOf(value));
  expect(new Byte(given).byteValue()).toBe(value);
});

test.each<[string, () => unknown]>([
  ["parseByte", () => Byte.parseByte("+1")],
  ["parseByte with a radix", () => Byte.parseByte("+7f", 16)],
  ["valueOf", () => Byte.valueOf("+1")],
  ["decode", () => Byte.decode("+0x1")],
  ["the constructor", () => new Byte("+1")],
])("%s refuses a leading plus and says why", (_, parse) => {
  expect(parse).toThrow(NumberFormatException);
  expect(parse).toThrow(/leading '\+'.*--profile openjdk/);
});

test("a text with a plus and another fault gets the message for that fault", () => {
  expect(() => Byte.parseByte("+x")).toThrow(/^For input string: "\+x"$/);
});

test("undefined is treated as null", () => {
  expect(() => Byte.valueOf(undefined as never)).toThrow(NumberFormatException);
  expect(() => Byte.decode(undefined as never)).toThrow(NullPointerException);
  expect(() => Byte.valueOf(1).compareTo(undefined as never)).toThrow(NullPointerException);
});

test("a Byte cannot be changed", () => {
  expect(() => Object.assign(Byte.valueOf(1), { value: 2 })).toThrow(TypeError);
  expect(() => Object.assign(new Byte(1), { value: 2 })).toThrow(TypeError);
});
