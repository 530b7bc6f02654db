// TypeScript as people write it. These expectations are written down from the JLS, not recorded from a JVM.
import { declarationsOf, lowerModules } from "../../fixtures/differential/harness/modules";
import { NOT_RUN, REFUSED, table } from "../../fixtures/differential/harness/table";

const MISREAD = [REFUSED, ["needs-element-conversion"]];
const AMBIGUOUS = [REFUSED, ["ambiguous-slot"]];
const TWO = ["two-readings"];
const built = {};

const union = (type, value) =>
  `type M = { k: "a"; v: ${type} } | { k: "b"; v: int }; const m: M = { k: "a", v: ${value} }; m.k === "a" ? m.v + 1 : 0`;
const PAIR = 'type M = { k: "a"; v: Byte } | { k: "b"; v: int };';

table("a value that enters a Java-typed slot is converted, or refused", [
  [union("Byte", "5"), 6],
  [union("long", "5"), 6n],
  [union("float", "16777217"), 16777216],
  [union("byte", "host"), -55],
  [`${PAIR} const k = yes ? "a" : "b"; const m: M = { k, v: 5 };`, ...AMBIGUOUS],
  [`${PAIR} function f(m: M) { m.v = 5; };`, ...AMBIGUOUS],
  [`${PAIR} function f(m: M) { return m.v + 1; };`, REFUSED, ["bad-operand"]],
  [`${PAIR} const plain = { k: "a", v: three } as const; const m: M = plain;`, ...MISREAD],
  ['function f(o: { a: Byte; b: int }, k: "a" | "b") { o[k] = 5; };', ...AMBIGUOUS],
  ["function f(a: int[] | long[]) { a.push(5); };", ...AMBIGUOUS],
  ["function f(x: int | float) { return x / 2; };", REFUSED, ["bad-operand"]],
  ["function f(x: int | string) { const y: Byte | string = x; };", ...MISREAD],
  ["const x: Byte | Integer = host;", REFUSED, ["incompatible-types"]],
  ["const x: int | long = host / 3; x", 66],
  ["const bs: Byte[] = new Array(2).fill(5); bs[0] + 1", 6],
  ["const ls: long[] = new Array(2).fill(0); ls", [0n, 0n]],
  ["const ls: long[][] = Array.from({ length: 1 }, () => new Array(1).fill(0)); ls", [[0n]]],
  ["const o: { ls: long[] } = { ls: new Array(1) }; o.ls", [0n]],
  ["const m: Map<string, long> = new Map(); m.set('k', 1); m.get('k')", 1n],
  ["const nums: number[] = [200]; nums as byte[]", ...MISREAD],
  ["const nums: number[] = [200]; nums as unknown as byte[]", ...MISREAD],
  ["const o = { v: 5 } as { v: Byte }; o.v + 1", 6],
  ["const o: { v: Byte } = JSON.parse('{\"v\":5}'); o.v + 1", /cannot be unboxed/, ["unchecked"]],
  ['const o: { v: Byte } = JSON.parse(\'{"v":{"value":5}}\'); o.v + 1', /cannot be unboxed/, ["unchecked"]],
  ["const o = JSON.parse('{\"v\":200}') as { v: byte }; o.v", 200, ["unchecked"]],
  ["const loose: any[] = [200]; const a: byte[] = loose; a", [200], ["unchecked"]],
  ["const ints: int[] = [200]; const bytes: byte[] = ints as any;", ...MISREAD],
  ["const ints: int[] = [200]; const hidden: any = ints; const o: { v: long[] } = { v: hidden };", ...MISREAD],
  ["const ints: int[] = [200]; const same: int[] = ints as any; same", [200]],
  [
    "class C<T> { constructor(public v: T) {} } function f(c: C<{ v: () => Any }>) {} f.call(null, new C({ v: () => 5 }));",
    ...MISREAD,
  ],
  ["const hidden = [three] as any[]; const o: Any = hidden[0];", ...MISREAD],
  ["const o: { p?: { f(): { v: double } } } = {}; const { p = { f() { return { v: 1 }; } } } = o;", ...MISREAD],
  [
    "declare function f(): void; declare function f(b: Byte): { v: int }; const o = f(5 as byte);",
    REFUSED,
    ["unsupported"],
  ],
  ["const data: any = [200]; const a: byte[] = [...data]; a", [-56]],
  ["const a: byte[] = [...Buffer.from([200])]; a", [-56]],
  ["const a: byte[] = [1]; const n: number[] = a; n.push(200); a", [1, 200], ["unchecked"]],
  ["const a: byte[] = [1]; const sum = (n: number[]) => n[0]; sum(a)", 1],
  ["const f: () => Byte = (): int => 5;", ...MISREAD],
  ["const o = { f() { return host; } }; const p: { f(): byte } = o;", ...MISREAD],
  ["class A { v: number = 1; } class B { v: Byte = 1; } const b: B = new A();", ...MISREAD],
  ["const a = { x: { y: { z: { u: { v: 1 } } } } }; const b: { x: { y: { z: { u: { v: Byte } } } } } = a;", ...MISREAD],
  ["const a = { v: 1 }; const b: Record<string, long> = a;", ...MISREAD],
  ["class A { v: Byte = 1; } class B extends A { constructor(public v: number) { super(); } };", ...MISREAD],
  ["class A { f(): int { return 1; } } class B extends A { f(): number { return 0.5; } };", NOT_RUN, ["unchecked"]],
  ["function f(x: Byte): void; function f(x: string): void; function f(x: int | string) {};", ...MISREAD],
  ["function f(a: int, b: Byte) {} const t: [int, int] = [1, 2]; f(...t);", ...MISREAD],
  ["function f(a: int, b: Byte) { return b + a; } const t: [int] = [1]; f(...t, 5)", 6],
  ["function f(b: long) { return b; }; [f.call(null, 5), f.apply(null, [5]), f.bind(null, 5)()]", [5n, 5n, 5n]],
  ["const o: { v?: long } = { ...(yes ? { v: 1 } : {}) }; o.v", 1n],
  ["const o: { v: long } = { v: 0 }; Object.assign(o, { v: 1 }); o.v", 1n],
  ["async function f(p: Promise<int>): Promise<long> { return p; };", ...MISREAD],
  ["new Promise<Byte>((resolve) => resolve(host as int));", REFUSED, ["incompatible-types"]],
  [
    "function set<T extends Record<string, long>>(o: T, k: keyof T) { o[k] = 1; }; const o = { v: 0n as long }; set(o, 'v'); o.v",
    1n,
  ],
  ["function f<T extends long>(x: T) { return x; }; f(5)", 5n],
  ["function f<T extends long>(all: T[]) {} const a: int[] = [1]; f(a);", ...MISREAD],
  ["function* g(): Generator<int, long, long> { return yield 1; } const it = g(); it.next(); it.next(5).value", 5n],
  ["const make: new (x: int) => object = class { constructor(x: long) {} };", ...MISREAD],
  ["const o: { v: long } = Object.assign({}, { v: 5 });", ...MISREAD],
  ["const o: object = { v: 200 }; (o as { v: byte }).v", 200, ["unchecked"]],
  ["const o: Any = [200]; (o as byte[])[0]", 200, ["unchecked"]],
  ["const each = (f: (x: any) => int) => f(200); each((b: byte) => b)", -56],
]);

table("Java's types survive JavaScript's functions", [
  ["const got: unknown[] = []; Int32Array.of(7).forEach((v) => got.push(v / 2)); got", [3]],
  ["const got: unknown[] = []; for (const [at, v] of Int32Array.of(7).entries()) got.push(v / 2); got", [3]],
  [
    "const a = Int32Array.of(7); [a.at(0)! / 2, a.find((v) => v > 0)! / 2, a.filter((v) => v / 2 === 3)[0] / 2]",
    [3, 3, 3],
  ],
  ["[...Int32Array.of(7).map((v, at, all) => v / 2 * 2 + all.length)]", [7]],
  ["Array.from(Int32Array.of(7), (v) => v / 2)", [3]],
  ["Int32Array.of(2147483647, 1).reduce((s, x) => s + x)", -2147483648],
  ["Float64Array.of(0.5).reduce((s, x) => s + x, 0)", 0.5],
  ["const a: int[] = [2147483647, 1]; a.reduce((s, x) => s + x, 0)", 2147483648, TWO],
  ["Int32Array.of(2147483647, 1).reduce((s, x) => s * 31 + x, 0)", 66571993058, TWO],
  ["const a: int[] = [2147483647, 1]; a.reduce((s, x) => s + x, 0 as int)", -2147483648],
  ["Int32Array.of(2147483647, 1).reduce((s, x) => s + x, 0 as int)", -2147483648],
  ["const a: int[] = [2147483647, 1]; a.reduce((s: number, x) => s + x, 0)", 2147483648],
  ["const r: int = Math.max(three, seven) / 2 * 2; r", 6],
  ["const m = Math.max(three, seven); m / 2", REFUSED, TWO],
  ["const r: int = Math.max(three, seven) + 1; r", 8],
  ["(Math.max(three, seven) as number) / 2", 3.5],
  [
    'import { asFunction, type IntSupplier } from "javashim"; const f: IntSupplier = () => 7; asFunction(f, "getAsInt")() / 2',
    3,
  ],
  [
    'import { asFunction, type OrObject } from "javashim"; const f = { get: (): int => 7 } as OrObject<() => int, "get">; asFunction(f, "get")() / 2',
    3,
  ],
  ["function least<T extends number>(a: T, b: T): T { return a < b ? a : b; }; least(seven, seven) / 2", 3],
]);

const PACKET = `/* bare */ import type { Packet } from "./packet";
const p: Packet = { kind: 100, kinds: [100], data: Int8Array.of(100), weight: 1 };`;
const SEVEN = "const a: int = 7; a / 2";

table(
  "Java's types survive other modules",
  [
    [`/* bare */ import type { int } from "./barrel"; ${SEVEN}`, 3],
    ['/* bare */ import type { i32 } from "./renamed"; const a: i32 = 7; a / 2', 3],
    ['/* bare */ import * as all from "./barrel"; const a: all.int = 7; a / 2', 3],
    ['/* bare */ import { J } from "./renamed"; const b: J.Byte = 7; b / 2', 3],
    ['/* bare */ import { Byte } from "./barrel"; const b: Byte = 7; b / 2', 3],
    ['/* bare */ import { own } from "./barrel"; own / 2', 3.5],
    ['/* bare */ import * as all from "./barrel"; all.own / 2', 3.5],
    ['/* bare */ import type { Hash } from "./barrel"; let h: Hash = 2147483647; h++; h', REFUSED, ["not-lowered"]],
    ['/* bare */ import type { Hash } from "./barrel"; const hs: Hash[] = [7]; hs[0] / 2', REFUSED, ["not-lowered"]],
    ['/* bare */ import type { Hash } from "./barrel"; const h: Hash = 7; "#" + h', "#7"],
    [`/* bare */ import type { int } from "@/typo"; ${SEVEN}`, REFUSED, ["missing-import"]],
    ...[
      "p.kind += 100",
      "p.kind++",
      "p.kind = p.kind + 100",
      "p.kind = 200",
      "p.kinds[0] *= 2",
      "const q: Packet = { ...p, kind: p.kind * 2 }",
      "const q: Packet = { ...p, kinds: [p.kind > 0 ? 200 : 1] }",
    ].map((store) => [`${PACKET} ${store};`, REFUSED, ["not-lowered"]]),
    [`${PACKET} p.kind = -5; p.data[0] += 100; p.weight /= 2; [p.kind / 2, p.data[0], p.weight]`, [-2.5, -56, 0.5]],
    ['import { nine } from "@/typo"; nine() / three', NOT_RUN, ["missing-import"]],
    ['import { nine } from "@/typo"; const n = nine(); const i: int = n;', NOT_RUN, ["missing-import"]],
    ['import * as lib from "@/typo"; lib.take(aByte);', NOT_RUN, ["missing-import"]],
    ['import type { Hash } from "@/typo"; function f(h: Hash) { return h / three; };', NOT_RUN, ["missing-import"]],
    ['import { nine } from "@/typo"; nine() / 2', NOT_RUN],
    ['import { writeSync } from "node:fs"; writeSync(three, "");', NOT_RUN],
  ],
  {
    "barrel.ts":
      'import type { int } from "javashim"; export * from "javashim"; export * from "./renamed"; export type Hash = int; export const own = 7;',
    "packet.ts":
      'import type { byte, double } from "javashim"; export interface Packet { kind: byte; kinds: byte[]; data: Int8Array; weight: double }',
    "renamed.ts":
      'export type { int as i32 } from "./barrel"; export * as J from "javashim"; export * from "./barrel";',
  },
);

const LIBRARIES = {
  "library.ts": `import type { byte, int } from "javashim"; // javashim: java
const wide: int = 263;
export const ONE = 1.0, FIVE = 5;
export let counter = 7;
export class Reader { pos = 7; get size() { return 7; } }
export function seven() { return 7; }
export function maybe(wanted: boolean) { return wanted ? 7 as int : undefined; }
export const nested = { seven: () => 7, twice: n => 14, low: wide as byte, copy: counter };
function hidden() { return 7; }
export const api = { hidden };
export const lows = [wide].map((x) => x as byte);`,
  "cell.ts":
    'import type { int } from "javashim"; export class Cell<T> { constructor(public v: T) { const n: int = 0; } }',
  "plain.ts": 'import "javashim"; /* javashim: java */ export class Bag<T> { count = 7; constructor(public v: T) {} }',
};

const USES = [
  ["ONE / 2", 0.5],
  ["const b: byte = FIVE; b", 5],
  ["[counter / 2, new Reader().pos / 2, new Reader().size / 2, seven2() / 2, maybe(true)! / 2]", [3, 3, 3, 3, 3]],
  ["[nested.seven() / 2, nested.twice(0) / 4, nested.low / 2, api.hidden() / 2, lows[0] / 2]", [3, 3, 3, 3, 3]],
  ["nested.copy / 2", 3.5],
  ["new Cell(aByte).v instanceof Byte", true],
  ["[typeof new Bag(aByte).v, new Bag(0).count / 2]", ["number", 3]],
].map(([body, value]) => [
  `import { ONE, FIVE, counter, Reader, seven as seven2, maybe, nested, api, lows } from "./library";
import { Cell } from "./cell"; import { Bag } from "./plain"; ${body}`,
  value,
]);

table("a library, through its source", USES, LIBRARIES);
table(
  "a library, through its declarations",
  USES,
  () => {
    const files = lowerModules(LIBRARIES);
    for (const [name, { code }] of Object.entries(files)) built[name] = code;
    expect(Object.values(lowerModules(built)).flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
    return declarationsOf(built);
  },
  built,
);

const ID = "function id<T>(x: T): T { return x; };";

table("JavaScript is not taken for Java in silence", [
  ["const ms: number = 30 * 24 * 60 * 60 * 1000; ms", REFUSED, TWO],
  ["const ratio: number = 16 / 9; ratio", REFUSED, TWO],
  ["Math.pow(27, 1 / 3)", REFUSED, TWO],
  ['import { Math } from "javashim"; Math.pow(27, 1 / 3)', REFUSED, TWO],
  ["const big: bigint = 1n << 64n; big", REFUSED, TWO],
  ["const mask = 0xFFFFFFFF; mask", REFUSED, TWO],
  ["let total = 0; const price = 19.99; total += price; total", REFUSED, ["narrowed-to-int"]],
  ["for (let t = 0; t < 1; t += 0.25) {};", REFUSED, ["narrowed-to-int"]],
  ["class A { n = 0; } let { n } = new A(); n = host / 3; n", REFUSED, ["narrowed-to-int"]],
  ["function wait(ms = 60 * 1000) { return ms; }; wait(host / 3)", REFUSED, ["narrowed-to-int"]],
  ["text.length / 2", REFUSED, TWO],
  ["let n = 2147483647; n++; n", -2147483648, TWO],
  ["function f(n = 3 + 4) { return n * n - 1; }; f()", 48, TWO],
  ["let n = 7; (n + 1) * n / 3", REFUSED, TWO],
  ["let n = 7, m = 2; m = 0; n % m", REFUSED, TWO],
  ["let n = -7; n >>> 0", REFUSED, TWO],
  ["let n = 7; n + 0xFFFFFFFF", REFUSED, TWO],
  ["(Math.max(three, seven) + 1) / 3", REFUSED, TWO],
  ["let at = 0; at = [5].indexOf(5); at", 0],
  ["const price = 20.0; `${price}`", REFUSED, TWO],
  ['"a.b".split(".")', REFUSED, TWO],
  ['"a.b".replaceAll(".", "-")', REFUSED, TWO],
  ['text.replace("a", "b")', REFUSED, TWO],
  ["text.charAt(0) + text.charAt(2)", REFUSED, [...TWO, ...TWO]],
  ["text.charAt(0).toUpperCase()", REFUSED, [...TWO, "bad-operand"]],
  [`${ID} id(1000) === id(1000)`, REFUSED, [...TWO, ...TWO]],
  [`${ID} id(0) ? "truthy" : "falsy"`, REFUSED, TWO],
  ["const found = yes ? 0 : null; !found", REFUSED, TWO],
  ["function count<T>(...all: T[]) { return all.length; }; count(['a', 'b'])", REFUSED, TWO],
  ["class User { name: string; }; new User().name", REFUSED, TWO],
  ["new Map<Integer, string>([[1000, 'k']]).get(1000)", REFUSED, TWO],
  ["new Set<Long>([1000n]).has(1000n)", REFUSED, TWO],
  ["const all: Integer[] = [1000]; all.includes(1000)", REFUSED, TWO],
]);

table("each spelling settles it, and code that states its types draws no diagnostic", [
  ["const ms: int = 30 * 24 * 60 * 60 * 1000; ms", -1702967296],
  ["[(16 / 9) as int, (16 as number) / 9, 16.0 / 9, 16 / 8, seven / 2, 0xFFFFFFFF as number]", NOT_RUN],
  ["const d: double = 1 / 3; d", 0],
  ["(1n as bigint) << 64n", 1n << 64n],
  ["let total: number = 0; total += 19.99; total", 19.99],
  ["let total: int = 0; total += 19.99; total", 19],
  [
    "function f(a: Int8Array): int { let n = 0; for (let i = 0; i < a.length; i += 2) n++; return n; }; f([1, 2, 3])",
    2,
  ],
  ['const t: Text = "a.b"; t.split(".")', []],
  ['"a.b".split(/\\./)', ["a", "b"]],
  ['"a,b".split(",")', ["a", "b"]],
  ["const c: char = text.charAt(0); c + text.charAt(three - 1)", 195],
  [`${ID} [id<number>(1000) === id<number>(1000), id(1000 as Integer) === id(1000 as Integer)]`, [true, false]],
  ["class Node { next: Node; size: int; }; new Node().next", null],
  ["new Set<Byte>([aByte]).has(aByte)", true],
  ["// javashim: java\nconst ratio = 16 / 9; ratio", 1],
]);

table("a comment turns lowering off", [
  ["// javashim: skip\nconst ratio = 16 / 9;\nconst half: int = 7 / 2; [ratio * 9 / 32, half]", [0.5, 3]],
  ["// javashim: skip\nfunction id<T>(x: T) { return [x, 1 / 2]; }; id(1000)", [1000, 0.5]],
  [
    "class A {\n// javashim: skip\nhalf() { return seven / 2; }\nwhole() { return seven / 2; } }; [new A().half() / 1, new A().whole()]",
    [3.5, 3],
  ],
  [
    '// javashim: off\nlet t = 0; t += 0.25; const parts = text.split(".");\n// javashim: on\nconst i: int = 1 / 2; [t, parts, i]',
    [0.25, ["a", "b"], 0],
  ],
  ["function f() {\n// javashim: off\nreturn 1 / 2; }; [f(), seven / 2]", [0.5, 3]],
  ["let i: int = 1;\n// javashim: skip\ni = 2;\n// javashim: skip\ni /= 4; i", REFUSED, ["not-lowered"]],
  ["// javashim: skip\nconst b: Byte = 5; b", REFUSED, ["not-lowered"]],
  ["// javashim: skip\nconst n = host as byte; n", REFUSED, ["cast-not-lowered"]],
  ["const n = seven / 2; // javashim: skip\nconst m = seven / 2; [n, m]", [3, 3], ["stray-directive"]],
  ["// javashim: of\nconst n = seven / 2; n", 3, ["stray-directive"]],
]);

table("a static factory tagged `@javaName new` is a constructor", [
  [
    `class Box { constructor(readonly kind: unknown, size?: int) {}
       /** @javaName new */ static ofChar(c: char): Box { return new Box("char"); }
       /** @javaName new */ static ofLong(l: long): Box { return new Box("long"); } };
     [new Box('a' as char).kind, new Box(seven).kind, new Box("text").kind]`,
    ["char", "long", "text"],
  ],
]);

test("a diagnostic shows both readings, and the spelling for each", () => {
  const [{ message, remedy }] = lowerModules({ "main.ts": 'import "javashim"; const ratio = 16 / 9;' })["main.ts"]
    .diagnostics;
  expect(message).toBe("`16 / 9` is read as Java, where it is 1; in JavaScript it is 1.7777777777777777");
  expect(remedy).toMatch(/as int.*as number.*javashim: skip/);
});
