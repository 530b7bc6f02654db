import { lowerModule, lowerSnippet } from "../../../fixtures/support/snippets";
import { formatDiagnostic } from "../../index";

test.each([
  ["b = i;", "lossy-conversion", "i"],
  ["b = 128;", "lossy-conversion", "128"],
  ["i = 3000000000;", "lossy-conversion", "3000000000"],
  ["f = d;", "lossy-conversion", "d"],
  ["i = ints[l];", "lossy-conversion", "l"],
  ["boxed = i;", "incompatible-types", "i"],
  ["boxed = count;", "incompatible-types", "count"],
  ["b = count as byte;", "incompatible-types", "count"],
  ["ordered = i;", "incompatible-types", "i"],
  ["i = o;", "incompatible-types", "o"],
  ["i = null;", "incompatible-types", "null"],
  ["i = z as int;", "incompatible-types", "z as int"],
  ["z = s as boolean;", "incompatible-types", "s"],
  ["c = 'ab';", "incompatible-types", "'ab'"],
  ["s = c;", "incompatible-types", "c"],
  ["host = l;", "incompatible-types", "l"],
  ["d = d << 1;", "bad-operand", "d << 1"],
  ["i = o + 1;", "bad-operand", "o + 1"],
  ["z = o === 1;", "bad-operand", "o === 1"],
  ["z = boxed === count;", "bad-operand", "boxed === count"],
  ["untyped = l + host;", "bad-operand", "l + host"],
  ["o = host;", "untyped-number", "host"],
  ["Byte.parseByte(i, i, i);", "no-overload", "Byte.parseByte(i, i, i)"],
  ["Byte.valueOf(untyped);", "ambiguous-call", "Byte.valueOf(untyped)"],
  ["const all: byte[] = [b]; boxes = all;", "needs-element-conversion", "all"],
  ["const all: byte[] = bytes;", "needs-element-conversion", "bytes"],
  ["const all: byte[] = Array.from(new Uint8Array(1));", "needs-element-conversion", "new Uint8Array(1)"],
  ["const plain = { v: b }; const other: { v: Byte } = plain;", "needs-element-conversion", "plain"],
  ["const plain = { v: b }; const other: { v: Byte } = { ...plain };", "needs-element-conversion", "plain"],
  ["function twice(x: byte): int { return x * 2; } boxes.map(twice);", "needs-element-conversion", "twice"],
  ["[b] = boxes;", "needs-element-conversion", "b"],
  ["function* g(): Generator<Byte> { yield* bytes; }", "unsupported", "yield* bytes"],
  ["declare const maybe: string | undefined; maybe?.charAt(i);", "unsupported", "maybe?.charAt(i)"],
  ["function g(x?: byte): Byte | undefined { return x; }", "unsupported", "x"],
  ["const other: Short = 5;", "unknown-name", "Short"],
  ["i = Long.MAX_VALUE / 2;", "unknown-name", "Long"],
  ['import type { Applet } from "javashim";', "unknown-name", "Applet"],
  ["class A { f(x: long) {} } class B extends A { f(x: int) {} }", "needs-element-conversion", "f"],
  ["function fact(n: int) { return n < 2 ? 1 : n * fact(n - 1); }", "unsupported", "fact"],
  ["b = (1 +;", "syntax", ";"],
])("%s is refused", (input, code, marked) => {
  const { diagnostics, source, code: output } = lowerSnippet(input);
  const error = diagnostics.find(({ severity }) => severity === "error");
  const { line, column, frame, remedy } = error;
  expect(error.code).toBe(code);
  const lineText = source.split("\n")[line - 1];
  expect(lineText.slice(column - 1, column - 1 + marked.length)).toBe(marked);
  expect(frame).toContain("^".repeat(marked.length));
  expect(remedy).not.toBe("");
  expect(output).toBe(source);
});

test("a diagnostic shows position, message, frame and remedy", () => {
  const { diagnostics } = lowerModule(
    'import type { byte, int } from "javashim";\r\n\r\nlet i: int = 1;\r\n\tconst b: byte = i;\r\n',
  );
  expect(diagnostics.map(formatDiagnostic)).toEqual([
    [
      "/virtual/snippet.ts:4:18: error: possible lossy conversion from int to byte [lossy-conversion]",
      "4 | \tconst b: byte = i;",
      "  | \t                ^",
      "remedy: Cast it: `(…) as byte`.",
    ].join("\n"),
  ]);
});

test("narrowing into a variable that only its literal made an int is an error", () => {
  const { diagnostics } = lowerSnippet("let total = 0; total += host;");
  expect(diagnostics).toMatchObject([{ severity: "error", code: "narrowed-to-int" }]);
});

test.each([
  ["let start = 0; let total = start; total += host;", ["narrowed-to-int"]],
  ["let total = 60 * 1000; total = host;", ["narrowed-to-int"]],
  ["let total = host > 1 ? 1 : 0; total *= host;", ["narrowed-to-int"]],
  ["let total: int = 0; total += host as int;", []],
])("any initialiser can hide a narrowing, and a declared type confirms it: %s", (snippet, codes) => {
  expect(lowerSnippet(snippet).diagnostics.map(({ code }) => code)).toEqual(codes);
});

test("a missing module is an error, since its types would pass for any", () => {
  const imports = (name) =>
    lowerModule(`import "javashim"; import x from "${name}";`).diagnostics.map(({ code }) => code);
  expect(["./gone", "../gone.js", "./style.css", "./data?raw", "node:fs"].map(imports)).toEqual([
    ["missing-import"],
    ["missing-import"],
    [],
    [],
    [],
  ]);
});

test("a cast in a file that passes through is an error", () => {
  const done = lowerSnippet("const K: int = 5; b = K; b = i as byte;").code;
  expect(lowerModule(done).diagnostics).toEqual([]);
  expect(lowerModule(`${done}\nb = j as byte;`).diagnostics).toMatchObject([
    { severity: "error", code: "cast-not-lowered" },
  ]);
});
