import { adaptJreeDeclarations, linkEmitted } from ".";

const IMPORT = 'import { java, JavaObject, S, type byte, type int, type long, type float } from "jree";\n';

function link(body) {
  const { text, problems } = linkEmitted("a.ts", IMPORT + body);
  const marked = problems.map(({ start, end }) => (IMPORT + body).slice(start, end));
  return { imports: text.split("\n")[0], body: text.slice(text.indexOf("\n") + 1), problems, marked };
}

test.each([
  ["r = x as long << 32;", "r = (x as long) << 32;"],
  ["r = a + b as byte;", "r = a + (b as byte);"],
  ["r = a * f(b + c as byte).d as int & 0xff;", "r = a * (f(b + (c as byte)).d as int) & 0xff;"],
  ["r = x as int < y || z > 1;", "r = (x as int) < y || z > 1;"],
  ["r = 1 + i++ as byte as int | 2;", "r = 1 + (i++ as byte as int) | 2;"],
  ["r = (a + b) as byte;", "r = (a + b) as byte;"],
  ["r = 2 * -56 as byte;", "r = 2 * (-56 as byte);"],
  ["r = o as A<B<C>>[] === p;", "r = (o as A<B<C>>[]) === p;"],
  [
    "r = `${a + b as byte} c + d as byte`; // e + f as byte",
    "r = `${a + (b as byte)} c + d as byte`; // e + f as byte",
  ],
  ["r = ['\\101', \"\\0\\s\\\\1\", 010n];", "r = ['\\x41', \"\\x00 \\\\1\", 0o10n];"],
  ["r = new  boolean[](3);", "r = new Array<boolean>(3);"],
  ["let b: byte[][]; function f(...r: int[]) {}", "let b: Int8Array[]; function f(...r: int[]) {}"],
  [
    "class A { public readonly f(): float { return -1.5; } }",
    "class A { public f(): float { return -1.5 as float; } }",
  ],
  ["for (let i: int = 0;\nlet j: int = 1; i < j; i++) {}", "for (let i: int = 0, j: int = 1; i < j; i++) {}"],
  ["function f() { return // why\n 1; }", "function f() {  // why\n return 1; }"],
  [
    "m = [new Int32Array(f(2))[][], new Array<A>(2)[]];",
    "m = [new Array<Int32Array[]>(f(2)), new Array<Array<A>>(2)];",
  ],
  ["r = S`a` + S`b${c}`;", 'r = "a" + `b${c}`;'],
])("recovers %s", (emitted, recovered) => {
  expect(link(emitted)).toMatchObject({ body: recovered, problems: [] });
});

test.each([
  ["r = - i as byte;", "- i as byte", "`-(byte) i` and for `(byte) -i`", undefined],
  ["r = 1 + ~b as byte;", "~b as byte", "`~(byte) b` and for `(byte) ~b`", undefined],
  ["r = new  [[]];", "new  [[", "new int[2][3]", undefined],
  ["class A { constructor() { this(1); } }", "this(1)", "this(…)", undefined],
  ["let A; switch (c) { case A: case RED: }", "RED", "without its enum", undefined],
  ["r = 1 / 3;", "1 / 3", "`1d / 3` and for `1 / 3`", "warning"],
  ["r = f * 0.1;", "0.1", "`0.1f` and for `0.1`", "warning"],
  ["let a: Float64Array;", "Float64Array", "`float[]` and for `double[]`", "warning"],
])("reports %s", (emitted, place, message, severity) => {
  const { problems, marked } = link(emitted);
  expect(marked.map((text) => text.replace(/;$/, ""))).toEqual([place]);
  expect(problems[0].message).toContain(message);
  expect(problems[0].severity).toBe(severity);
  expect(problems[0].remedy).toContain("javashim convert");
});

test("imports only what is used, and leaves on jree what the runtime lacks", () => {
  expect(link("let jree: java.util.Timer; let b: java.lang.Byte = 1 as byte;")).toMatchObject({
    imports: 'import { java, type byte } from "javashim"; import { java as jree2 } from "jree";',
    body: "let jree: jree2.util.Timer; let b: java.lang.Byte = 1 as byte;",
  });
});

test("marks a class that implements one of the runtime's interfaces", () => {
  expect(link("class A implements java.util.Iterator<A>, java.lang.Cloneable {}").body).toBe(
    "class A implements java.util.Iterator<A>, java.lang.Cloneable { static { java.util.Iterator.mark(this); }}",
  );
});

test("makes methods of overloads with one arity", () => {
  const { body } = link(`class A { static f(v: int): int; static f(v: Int8Array| null): int;
    static f(...args: unknown[]): int { switch (args.length) {
      case 1: { const [v] = args as [int]; return 1; break; }
      case 1: { const [v] = args as [Int8Array]; return 2; break; }
      default: { throw new java.lang.IllegalArgumentException(S\`Invalid number of arguments\`); } } } }`);
  expect(body.replace(/\s+/g, " ")).toBe(
    "class A { /** @javaName f */ static fInt(v: int): int { return 1; } " +
      "/** @javaName f */ static fBytes(v: Int8Array| null): int { return 2; } }",
  );
});

test("gives jree's declarations Java's types", () => {
  const adapted = adaptJreeDeclarations(
    "a.d.ts",
    "type char = number; class B { putFloat(i: number, value: number); }",
  );
  expect(adapted.replaceAll('import("javashim").', "$")).toBe(
    "type char = $char; class B { putFloat(i: $int, value: $float); }",
  );
});
