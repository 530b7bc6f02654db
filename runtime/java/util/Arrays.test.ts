import { Arrays, UnsupportedOperationException } from "../../index";

test("numbers of unknown Java type are refused", () => {
  for (const array of [[1, 2], [1n], Uint8Array.of(1)] as never[]) {
    expect(() => Arrays.toString(array)).toThrow(UnsupportedOperationException);
    expect(() => Arrays.copyOf(array, 3)).toThrow(UnsupportedOperationException);
    expect(() => Arrays.sort(array)).toThrow(UnsupportedOperationException);
  }
});

test("an empty array is padded by its declared type", () => {
  expect(Arrays.copyOfBooleans([], 1)).toEqual([false]);
  expect(Arrays.copyOf([], 1)).toEqual([null]);
});

test("a comparator may be an object", () => {
  const words = ["bb", "a", "cc"];
  Arrays.sort(words, { compare: (left, right) => right.length - left.length });
  expect(words).toEqual(["bb", "cc", "a"]);
});
