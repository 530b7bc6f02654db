// The form of the output. Its values are held to the JVM by the golden and differential tests.
import { lowered } from "../../../fixtures/support/snippets";

const unchecked = (text) => lowered(text, { boundsChecks: false });

const same = (text) => [text, text];

describe("a coercion that cannot change the value is left out", () => {
  test.each([
    ["b = (i & 0x7F) as byte;", "b = (i & 0x7F);"],
    ["i = b + sh * 2;", "i = b + sh * 2;"],
    same("i = i >>> 8;"),
    same("i = j & 0xFFFFFFFF;"),
    same("i &= j; d += i; d++; bytes[j] += 1; bytes[j]++; s += i;"),
    same("b = bytes[i + 1]; bytes[i++] = b;"),
    same("for (let k = 0; k < i; k++) j = ints[k] ^ k + 1;"),
    same("for (let k = 0; k < 64; k += 4) j = k * 8;"),
    ["bytes[j] = (i + 1) as byte;", "bytes[j] = i + 1;"],
    ["i = i + j - 1 + b;", "i = i + j - 1 + b | 0;"],
    ["l = l * l + l;", "l = BigInt.asIntN(64, l * l + l);"],
    ["i = i / 10;", "i = i / 10 | 0;"],
    ["i = (b as Byte) + 1;", "i = b + 1;"],
    ["f = 0.5; f = 16777216; f = b;", "f = 0.5; f = 16777216; f = b;"],
    ["const K: int = 5; b = K;", "const K: int = 5; b = K as byte;"],
  ])("%s", (input, output) => expect(unchecked(input)).toBe(output));
});

describe("one that can is kept", () => {
  test.each([
    ["i = i >>> j;", "i = (i >>> j) | 0;"],
    ["i = i % 10;", "i = i % 10 | 0;"],
    ["i = -b;", "i = -b | 0;"],
    ["i = b * sh;", "i = b * sh | 0;"],
    ["i = 0xFFFFFFFF;", "i = 0xFFFFFFFF | 0;"],
    ["i = ints[i + j];", "i = ints[i + j | 0];"],
    ["for (let k = 0; k <= i; k++);", "for (let k = 0; k <= i; k = k + 1 | 0);"],
    ["for (let k = 0; k < i; k++) k += 2;", "for (let k = 0; k < i; k = k + 1 | 0) k = k + 2 | 0;"],
    [
      "for (let k = 0; k < 9; k++, j = k * 268435455);",
      "for (let k = 0; k < 9; k = k + 1 | 0, j = Math.imul(k, 268435455));",
    ],
    ["l = ~l;", "l = BigInt.asIntN(64, l ^ -1n);"],
    [
      "function g(n: int): long { let h: long = 1; for (let k = 0; k < n; k++) h ^= h * 3; return h; }",
      "function g(n: int): long { let h: long = 1n; for (let k = 0; k < n; k++) h = BigInt.asIntN(64, h ^ h * 3n); return h; }",
    ],
    ["l = l >> 7;", "l = BigInt.asIntN(64, BigInt.asIntN(64, l) >> 7n);"],
  ])("%s", (input, output) => expect(unchecked(input)).toBe(output));
});

describe("bounds checks", () => {
  const checked = (text) => lowered(text);
  test.each([
    "function g(a: Int32Array) { for (let k = 0; k < a.length; k++) i ^= a[k]; }",
    "function g(a: Int32Array) { for (let k = a.length - 1; k >= 0; k--) a[k] = 0; }",
    "const table = new Int32Array(256); i = table[j & 0xFF];",
  ])("are left out of %s", (text) => expect(checked(text)).toBe(text));

  test.each([
    "function g(a: Int32Array) { for (let k = 0; k <= a.length; k++) i ^= a[k]; }",
    "function g(a: Int32Array) { for (let k = j; k < a.length; k++) i ^= a[k]; }",
    "function g(a: Int32Array) { for (let k = 0; k < a.length; k++) { a = ints; i ^= a[k]; } }",
    "function g(a: int[]) { for (let k = 0; k < a.length; k++) { a.pop(); i ^= a[k]; } }",
    "const table = new Int32Array(255); i = table[j & 0xFF];",
  ])("stay in %s", (text) => expect(checked(text)).toContain("checkElement("));

  test.each([
    ["i = ints[j] & 1;", "i = (ints[j] ?? checkElement(ints, j)) & 1;"],
    ["boxed = boxes[j + 1];", "boxed = boxes[j + 1] ?? checkElement(boxes, j + 1);"],
    ["(a: Int32Array) => a[next()];", "(a: Int32Array) => a[checkIndex(next(), a.length)];"],
    ["ints[j] += 1;", "ints[j] = (ints[j] ?? checkElement(ints, j)) + 1;"],
    ["ints[j] *= i;", "ints[j] = Math.imul(ints[j] ?? checkElement(ints, j), i);"],
    ["ints[next()] += 1;", "let array;\n(array = ints)[checkIndex(next(), array.length)] += 1;"],
    [
      "function g(a: int[], k: int) { a[k++] = next(); }",
      "function g(a: int[], k: int) { a[k++] = checkStore(k - 1, a.length, next()); }",
    ],
    ["ints[j] = next() + 1;", "storeInt(ints, j, next() + 1);"],
    ["ints[i << j] = i > j + 1 ? 1 : 2;", "storeInt(ints, (i << j), i > (j + 1 | 0) ? 1 : 2);"],
  ])("%s", (input, output) => expect(checked(input)).toBe(output));
});

describe("JavaScript's own values keep its rules", () => {
  test.each([
    same("host = host / 2 + (host & 0xFFFFFFFF);"),
    same("host = 0xFFFFFFFF;"),
    same("const set = new Set<byte>([b]); set.add(b); const later: Promise<int> = Promise.resolve(i);"),
    same("[1, 2].map((x) => x / 2);"),
    same("untyped = b; s.slice(1).padStart(3, '0').replace(/x/, '');"),
    ["host = boxed * host;", "host = unbox(boxed) * host;"],
    ["b = host;", "b = host << 24 >> 24;"],
    ["i = Math.floor(d);", "i = doubleToInt(Math.floor(d));"],
    ["ints[0] = Math.floor(d) as int;", "ints[0] = doubleToInt(Math.floor(d));"],
    ["[0.5].forEach((x: int) => x);", "[0.5].forEach((x: int) => { x = x | 0; return x; });"],
  ])("%s", (input, output) => expect(unchecked(input)).toBe(output));
});

describe("a type that lowering erases is written down", () => {
  test.each([
    ["export const low = i as byte;", "export const low: byte = i << 24 >> 24;"],
    ["export function low() { return i as byte; }", "export function low(): byte { return i << 24 >> 24; }"],
    [
      "const held: { readonly v: Byte } = { get v() { return b; } };",
      "const held: { readonly v: Byte } = { get v() { return Byte.valueOf(b); } };",
    ],
    [
      "class A { w: long = 1n; f(): Byte { return boxed; } } class B extends A { w = 2; f() { return b; } }",
      "class A { w: long = 1n; f(): Byte { return boxed; } } class B extends A { w: long = 2n; f() { return Byte.valueOf(b); } }",
    ],
    ["{ let wide = b as int; wide = i; }", "{ let wide: int = b; wide = i; }"],
  ])("%s", (input, output) => expect(unchecked(input)).toBe(output));
});

describe("a field of a number never holds undefined", () => {
  test.each([
    [
      "class A { x: double; constructor() { this.x = d; } }",
      "class A { x: double = 0; constructor() { this.x = d; } }",
    ],
    [
      "class A { constructor(public x: double, private readonly y: float = 1) {} }",
      "class A { public x: double = 0; private readonly y: float = 0; constructor(x: double, y: float = 1) { this.x = x; this.y = y; } }",
    ],
    [
      "class A { constructor(n: int) {} } class B extends A { constructor(public x: double) { super(i + 1); i++; } }",
      "class A { constructor(n: int) {} } class B extends A { public x: double = 0; constructor(x: double) { super(i + 1 | 0); this.x = x; i = i + 1 | 0; } }",
    ],
    same("class A { twice: double = this.x * 2; constructor(public x: double) {} }"),
  ])("%s", (input, output) => expect(unchecked(input)).toBe(output));
});

describe("new text does not run into old", () => {
  test.each([
    ["function g(): int { return(b as int); }", "function g(): int { return b; }"],
    ["i = b-<byte>200;", "i = b- -56;"],
    ["switch (c) { case'a': }", "switch (c) { case 97 /* 'a' */: }"],
    ["i = (host as number) as int;", "i = (host as number) | 0;"],
    ["untyped(i < j, i > j + 1);", "untyped(i < j, i > +(j + 1 | 0));"],
    ["z = i < (j > i + 1 ? 1 : 2);", "z = i < (j > +(i + 1 | 0) ? 1 : 2);"],
    ["i = i << j >> j++;", "i = i << j >> +(j = j + 1 | 0) - 1;"],
    ["untyped(i < j, /* a\n; b */ i > j + 1);", "untyped(i < j, /* a\n; b */ i > +(j + 1 | 0));"],
    ["z = i < j && j > i + 1;", "z = i < j && j > (i + 1 | 0);"],
    ["i++\n[i].forEach(untyped)", "i = i + 1 | 0;\n[i].forEach(untyped)"],
    ["b = i as /* low */ byte;", "b = i /* low */ << 24 >> 24;"],
    ["function g(): int { return < // why\nint>b; }", "function g(): int { return /* why */ b; }"],
    [
      "class A { x: int = boxes[next()]++; }",
      "class A { x: int = (() => { let array; let index: number; let previous: Byte; return unbox(((array = boxes)[index = next()] = Byte.valueOf((unbox(previous = array[index]) + 1) << 24 >> 24), previous)); })(); }",
    ],
    ["s = '\\101\\\\101\\0';", "s = '\\x41\\\\101\\0';"],
  ])("%s", (input, output) => expect(unchecked(input)).toBe(output));
});

describe("a limit that measures an array is computed once, unless the body uses the array or can change the limit", () => {
  const loop = (head, body) => `function g(a: Int32Array, list: int[]) { for (let k = 0${head}; k++) ${body} }`;
  test("a.length >> 3", () => {
    expect(unchecked(loop("; k < a.length >> 3", "i ^= k;"))).toBe(
      loop(", limit = a.length >> 3; k < limit", "i ^= k;"),
    );
  });

  test.each([
    loop("; k < a.length >> 3", "i ^= a[k];"),
    loop("; k < a.length >> j", "j ^= k;"),
    loop("; k < list.length", "next();"),
    loop("; k < ints.length", "next();"),
  ])("not in %s", (text) => expect(unchecked(text)).toBe(text));
});
