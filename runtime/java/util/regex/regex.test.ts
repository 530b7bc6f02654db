import { Strings, UnsupportedOperationException } from "../../../index";

test.each([
  ["[a-z&&[^e]]", "text", "intersection"],
  ["(?x) a", "text", "a flag other than"],
  ["\\G", "text", "\\G"],
  ["\\p{InGreek}", "text", "\\p{InGreek}"],
  ["(a*)*", "text", "can match nothing"],
  ["(a)?\\1", "text", "\\1"],
  ["(?:(a)|b)+", "ab", "group 1"],
  ["(\\b)", "e\u0301", "combining marks"],
  ["(x*)", "😀", "empty match"],
])("%s is refused by name", (pattern, text, reason) => {
  const replace = () => Strings.replaceAll(text, pattern, "$1");
  expect(replace).toThrow(UnsupportedOperationException);
  expect(replace).toThrow(reason);
});
