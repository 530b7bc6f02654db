import { lowerModules } from "../../fixtures/differential/harness/modules";

const SOURCE = `import { Byte, type byte, type char, type double, type float, type int, type long } from "javashim";
export function mean(a: int, b: int): int { return (a + b) / 2; }
export function ratio(a: int, b: int): double { return (a as double) / b; }
export function code(c: char): string { return "#" + (c as int); }
`;

const REFUSED = [
  "function half(n: int): int { return n / 2; }",
  "function half(n: int): double { return n / 2; }",
  "function third(n: int, m: int): int { return n / m | 0; }",
  "function next(n: int) { return n + 1; }",
  "function step(n: int): void { n++; }",
  "function hash(h: int, s: string): int { return (h ^ s.charCodeAt(0)) * 31; }",
  "function scale(n: int, by: number): int { return n * by; }",
  "function add(b: byte): void { b += 100; }",
  "function add(b: byte): void { b = b + 1; }",
  "function square(l: long): long { return l * l; }",
  "function half(l: long): long { return l / 2; }",
  "function isZero(l: long): boolean { return l === 0; }",
  "function square(f: float): float { return f * f; }",
  "function low(n: int): byte { return n as byte; }",
  "function boxed(b: byte): Byte { return b; }",
  "function plus(b: Byte): int { return b + 1; }",
  "function widened(n: int): long { return n; }",
  'function label(c: char): string { return "#" + c; }',
  "const wide: int = 1 / 2;",
];

const ACCEPTED = [
  "function half(n: int): int { return n / 2 | 0; }",
  "function half(n: int): double { return (n as double) / 2; }",
  "function low(n: int): byte { return n << 24 >> 24; }",
  "function square(l: long): long { return BigInt.asIntN(64, l * l); }",
  "function count(n: int): void { for (let i = 0; i < n; i++) console.log((i & 7) + 1); }",
  "function half(n: number): number { return n / 2; }",
];

const added = [...REFUSED, ...ACCEPTED];
let lowered;
let files;
beforeAll(() => {
  lowered = lowerModules({ "main.ts": SOURCE })["main.ts"].code;
  files = Object.values(lowerModules(Object.fromEntries(added.map((line, at) => [`edited${at}.ts`, lowered + line]))));
});

test.each(REFUSED)("in a lowered file, this is an error at its line: %s", (line) => {
  const { diagnostics } = files[added.indexOf(line)];
  expect(diagnostics).toMatchObject([{ severity: "error", line: lowered.split("\n").length }]);
});

test.each(ACCEPTED)("this needs no lowering, and stays: %s", (line) => {
  expect(files[added.indexOf(line)]).toMatchObject({ diagnostics: [], code: lowered + line });
});
