import { isInGroups } from "./groups";

const selects = (groups: string[], excludedGroups: string[], ...tags: string[]) =>
  isInGroups({ groups, excludedGroups } as never, new Set(tags));

test.each([
  ["a | b & c", ["a"], true],
  ["(a | b) & c", ["a"], false],
  ["!a & b", ["b"], true],
  ["!(a & b)", ["a", "b"], false],
  ["none()", [], true],
  ["any()", [], false],
  ["p.Fast.class AND NOT p.Flaky", ["p.Fast"], true],
])("the groups %s and the tags %j", (expression, tags, expected) => {
  expect(selects([expression], [], ...tags)).toBe(expected);
  expect(selects([], [expression], ...tags)).toBe(!expected);
});

test.each(["a &", "(a", "a b", "| a"])("%s is refused", (expression) => {
  expect(() => selects([expression], [])).toThrow("no tag expression");
});
