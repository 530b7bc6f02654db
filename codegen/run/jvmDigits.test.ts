import { withShortestDigits } from "./jvmDigits";

test.each([
  ["a double", "1.9999999999999998E23", "2.0E23"],
  ["a float", "x1-3.66503887E11;", "x1-3.665039E11;"],
  ["a float's other last digit", "3.8685653E25", "3.8685654E25"],
  ["a float of one digit", "1.0E-43", "9.9E-44"],
  ["each number of a text", "1.0E7 1.02516352E9\n2.24E-44", "1.0E7 1.0251635E9\n2.2E-44"],
])("Java 17's digits give way to ours for %s", (_, jvm, ours) => {
  expect(withShortestDigits(jvm, ours)).toBe(ours);
});

test.each([
  ["the next double", "1.0000000000000002E23", "1.0E23"],
  ["the next float", "1.6777218E7", "1.6777216E7"],
  ["a float where the JVM has a double", "1.0000000116860974E-7", "1.0E-7"],
  ["a double near a float", "1.00000003E10", "1.0E10"],
  ["more digits than the JVM's", "2.0E23", "1.9999999999999998E23"],
  ["plain notation", "0.100000001", "0.1"],
  ["a missing number", "2.24E-44", ""],
])("a difference stays for %s", (_, jvm, ours) => {
  expect(withShortestDigits(jvm, ours)).toBe(jvm);
});
