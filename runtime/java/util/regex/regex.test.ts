import { Pattern, StringBuilder, Strings, UnsupportedOperationException } from "../../../index";

test.each([
  ["\\b{g}", "\\b{g}"],
  ["\\N{DIGIT ONE}", "\\N"],
  ["(?c)a", "CANON_EQ"],
  ["[a&&]", "&& without a class"],
  ["[a&&[b]&c]", "a single &"],
  ["(?x)[a& b]", "a blank after &"],
])("%s is refused by name", (pattern, reason) => {
  expect(() => Pattern.compile(pattern)).toThrow(UnsupportedOperationException);
  expect(() => Pattern.compile(pattern)).toThrow(reason);
});

test("a long text needs no deep stack", () => {
  expect(Strings.matches("ab".repeat(100_000), "(a|b)*")).toBe(true);
});

test("a loop is not tried twice from one position", () => {
  expect(Strings.matches("a".repeat(200), "(a+)+b")).toBe(false);
});

test("a matcher sees changes to its builder", () => {
  const builder = new StringBuilder("a-b");
  const matcher = Pattern.compile("\\w").matcher(builder);
  matcher.find();
  builder.setCharAt(2, 99);
  expect(matcher.find() && matcher.group()).toBe("c");
});
