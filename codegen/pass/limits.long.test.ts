import { lowered, lowerSnippet } from "../../fixtures/support/snippets";
import * as renderer from "./edits/render";
import { MAX_DEPTH } from "./syntax/fileFacts";

const list = (count, item, separator) => Array.from({ length: count }, (_, index) => item(index)).join(separator);

test("a table of 100,000 elements is ordinary", () => {
  const output = lowered(`const table: Int8Array = [${list(100_000, (index) => `${index} as byte`, ",")}];`);
  expect(output).toBe(
    `const table: Int8Array = new Int8Array([${list(100_000, (index) => (index << 24) >> 24, ",")}]);`,
  );
});

test.each([
  ["i", (chain) => `${chain} | 0`],
  ["s", (chain) => chain],
  ["d", (chain) => chain],
  ["l", (chain) => `BigInt.asIntN(64, ${chain})`],
])("a chain of 5,000 `+` on %s is ordinary", (name, wrap) => {
  const chain = list(5000, () => name, " + ");
  expect(lowered(`${name} = ${chain};`)).toBe(`${name} = ${wrap(chain)};`);
});

test.each([
  ["f", "+", (a, b) => Math.fround(a + b), Math.fround(0.1)],
  ["i", "*", Math.imul, 3],
])("a chain of 5,000 on %s with `%s`, where each step nests, runs", (name, operator, step, value) => {
  const output = lowered(`${name} = ${list(5000, () => name, ` ${operator} `)};`);
  expect(new Function(name, `${output} return ${name};`)(value)).toBe(
    Array(5000)
      .fill(value)
      .reduce((a, b) => step(a, b)),
  );
});

test("a chain of 5,000 `||` is refused by name", () => {
  expect(lowerSnippet(`z = ${list(5000, () => "z", " || ")};`).diagnostics).toMatchObject([{ code: "too-deep" }]);
});

test("nesting up to the limit works", () => {
  const depth = MAX_DEPTH - 10;
  expect(lowered(`b = ${"(".repeat(depth)}i${")".repeat(depth)} as byte;`)).toBe("b = i << 24 >> 24;");
  expect(lowered(list(depth, (index) => `if (i === ${index}) b++;`, " else "))).toContain(
    `(i === ${depth - 1}) b = (b + 1) << 24 >> 24;`,
  );
});

test.each([MAX_DEPTH + 1, 100_000])("nesting %d deep is refused by name", (depth) => {
  expect(lowerSnippet(`i = ${"(".repeat(depth)}i${")".repeat(depth)};`).diagnostics).toMatchObject([
    { code: "too-deep" },
  ]);
  expect(lowered("b++;")).toBe("b = (b + 1) << 24 >> 24;");
});

test("output that does not parse is reported as our bug, at its input, and is not given out", () => {
  const { render } = renderer;
  const broken = jest.spyOn(renderer, "render").mockImplementation((code, source) => {
    const rendered = render(code, source);
    return { ...rendered, text: rendered.text.replace("<< 24", "<< ))") };
  });
  const { diagnostics, code, source } = lowerSnippet("i = j;\nb = i as byte;\ni = j;");
  broken.mockRestore();
  expect(diagnostics).toMatchObject([{ code: "internal", message: expect.stringContaining("bug in javashim") }]);
  expect(diagnostics[0].frame).toContain("b = i as byte;");
  expect(code).toBe(source);
});
