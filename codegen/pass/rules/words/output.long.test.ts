// The form of the output. Its values are held to the JVM by fixtures/differential/words.
import { lowered } from "../../../../fixtures/support/snippets";

const unchecked = (text) => lowered(text, { boundsChecks: false });
const PAIR = "(a[k] & 0xff) << 8 | a[k + 1] & 0xff";
const SLICES =
  "a[k] = (x >> 24) as byte; a[k + 1] = (x >> 16) as byte; a[k + 2] = (x >> 8) as byte; a[k + 3] = x as byte;";
const LOOKUPS = "a[k++] = T[x & 1]; a[k++] = T[x & 2]; a[k++] = T[x & 3]; a[k++] = T[x & 4];";
const TABLE = "const T = new Int8Array(8);";

const inFunction = (body, head = "function g(a: Int8Array, k: int, x: int)") => `${head} { ${body} }`;
const encoder = (table, array = "new Int8Array(k)", head = "function g(k: int, x: int)") =>
  `${table}\n${inFunction(`const a = ${array}; while (z) { ${LOOKUPS} }`, head)}`;

describe("the view is declared once, before the outermost loop in which the array stays the same", () => {
  test.each([
    [
      `outer: while (z) do { i = ${PAIR}; j = ${PAIR}; } while (z);`,
      "const aView = viewOf(a); outer: while (z) do { i = aView.readUint16BE(k); j = aView.readUint16BE(k); } while (z);",
    ],
    [
      `for (const a of [bytes]) { while (z) i = ${PAIR}; }`,
      "for (const a of [bytes]) { const aView = viewOf(a); while (z) i = aView.readUint16BE(k); }",
    ],
    [
      `const aView = 0; while (z) { ${SLICES} }`,
      "const aView = 0; const aView2 = viewOf(a); while (z) { aView2.writeInt32BE(k, x); }",
    ],
  ])("%s", (input, output) => expect(unchecked(inFunction(input))).toBe(inFunction(output)));
});

describe("bytes are moved one by one", () => {
  test.each([
    ["outside a loop", inFunction(`i = ${PAIR}; ${SLICES}`)],
    ["in a function inside the loop", inFunction(`while (z) next = (): int => ${PAIR};`)],
    ["where no statement can precede the loop", inFunction(`for (const a of [bytes]) while (z) i = ${PAIR};`)],
    ["in an array of the module", `const a = bytes; function g(k: int) { while (z) i = ${PAIR}; }`],
    ["in a plain array", inFunction(`while (z) i = ${PAIR};`, "function g(a: byte[], k: int)")],
    ["at a JavaScript index", inFunction(`while (z) i = ${PAIR};`, "function g(a: Int8Array, k: number)")],
    ["at an index with an effect", inFunction(`while (z) i = ${PAIR.replaceAll("k", "next()")};`)],
    ["around a comment", inFunction(`while (z) { i = ${PAIR.replace("|", "/* low */ |")}; }`)],
    ["around a comment between stores", inFunction(`while (z) { ${SLICES.replace(";", "; // high\n")} }`)],
    ["into an array that may share the table's memory", encoder(TABLE, "new Int8Array(T.buffer)")],
    ["in a generator", encoder(TABLE, undefined, "function* g(k: int, x: int)")],
    ["from a table that a later declarator could read too early", encoder("const T = bytes, early = g(0, 0);")],
    ["from a table that may be replaced", encoder("export let T = bytes;")],
    [
      "from a table that may be null",
      encoder("const T: Int8Array | null = z ? bytes : null;").replace("while (z)", "while (T)"),
    ],
  ])("%s", (_, input) => expect(unchecked(input)).not.toContain("viewOf"));

  test("under --bounds-checks", () => {
    expect(lowered(inFunction("while (z) i = a[k + 1] & 0xff | (a[k] & 0xff) << 8;"))).not.toContain("viewOf");
  });
});

test("a table's unsigned view follows the comment on its line", () => {
  expect(unchecked(encoder(`${TABLE} // digits`))).toContain(
    `${TABLE} // digits\nconst T_UNSIGNED = unsignedView(T);\n`,
  );
});

test("only a loop that reads words calls its helper through a constant", () => {
  const helper = "function mix(v: int): int { return ~v; }";
  expect(unchecked(helper + inFunction(`while (z) { j = mix(j); while (z) i = mix(${PAIR}); }`))).toBe(
    helper +
      inFunction(
        "const localMix = mix; const aView = viewOf(a); while (z) { j = mix(j); while (z) i = localMix(aView.readUint16BE(k)); }",
      ),
  );
});

test("a function uses views at no more places than V8 inlines", () => {
  const loop = `while (z) { ${`i = ${PAIR}; `.repeat(5)}}`;
  expect(unchecked(inFunction(loop + loop)).match(/readUint16BE/g)).toHaveLength(8);
});

test.each([
  ["k < a.length - 1", "let k = 0, limit = a.length - 1; k < limit"],
  ["k < bytes.length", "let k = 0; k < bytes.length"],
  ["k < a.length - j", "let k = 0; k < (a.length - j | 0)"],
  ["z && k < a.length", "let k = 0; z && k < a.length"],
])("the test %s of a loop that reads words becomes %s", (condition, head) => {
  expect(unchecked(inFunction(`for (let k = 0; ${condition}; k++) i = ${PAIR};`))).toContain(`for (${head};`);
});
