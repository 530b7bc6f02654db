import { applyPatch } from "diff";
import { exactDiff, textDiff } from "./textDiff";

test("line ends count only in an exact diff", () => {
  expect(textDiff("a", "1\r\n2\r", "b", "1\n2\n")).toBe("");
  expect(textDiff("a", "1\r\n2\r\n", "b", "1\n3\n")).toBe("--- a\n+++ b\n@@ -1,2 +1,2 @@\n 1\n-2\n+3\n");
  expect(exactDiff("a", "1\r\n", "b", "1\n")).not.toBe("");
});

test.each([3, 5000])("a diff of %i changed lines applies", (length) => {
  const [before, after] = ["old", "new"].map((word) => Array.from({ length }, (_, i) => `${word} ${i}`).join("\n"));
  expect(applyPatch(before, exactDiff("a", before, "a", after))).toBe(after);
});
