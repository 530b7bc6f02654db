// The values of mixed arithmetic are recorded from the JVM in fixtures/golden/conversions/javascript-numbers.
import { NOT_RUN, REFUSED, table } from "../../../../fixtures/differential/harness/table";

const MIXED = [REFUSED, ["mixed-arithmetic"]];
const OCTETS = "const octets = Uint8Array.of(2, 255);";

table("a number that may be an int or a double is refused where the two would differ", [
  ["const r: int = seven * host;", ...MIXED],
  ["const r: long = seven + host;", ...MIXED],
  ["const r: int = (seven / host + 1) * three;", ...MIXED],
  ["const r: int = (seven * host) | 0;", ...MIXED],
  ["let r: int = 1; r += host;", ...MIXED],
  ["let r: int = 1; r *= untyped;", ...MIXED],
  ["const product = seven * host; const r: int = product;", ...MIXED],
  ["function scale(n: int) { return n * host; } const r: int = scale(1);", ...MIXED],
  ["const all = new Int32Array(1); all[0] = Math.max(seven * host, 0);", ...MIXED],
  ["const all = new Int32Array(9); all[seven / host * 2]", ...MIXED],
  ["const big: bigint = 5n, l: long = 7n; const r: long = (l * big) >> 1n;", ...MIXED],
  [`${OCTETS} let t = octets[0]; t *= seven; const r: int = t;`, ...MIXED],
  [`${OCTETS} const r: int = seven + octets[1] / 2;`, ...MIXED],
  [`${OCTETS} const d: double = seven / octets[0];`, ...MIXED],
  [`${OCTETS} const r = Math.ceil(seven / octets[0]) as int;`, ...MIXED],
  [`${OCTETS} const sizes = { half: seven / octets[0] };`, ...MIXED],
  [`${OCTETS} "half: " + seven / octets[0]`, ...MIXED],
  ["const r: int = seven / Uint32Array.of(2)[0];", ...MIXED],
]);

table("each spelling settles it, and what does not flow back stays JavaScript's", [
  ["const r: int = seven / (host as int) * 200; r", 0],
  ["const r = (seven / (host as double) * 200) as int; r", 7],
  ["const r: int = (seven as number) / host * 200; r", 7],
  ["const d: double = seven / host; d", 0.035],
  ["const r: int = Math.floor(seven * host / 3); r", 466],
  ["const r: int = seven ^ host; r", 207],
  ["const r: int = (host * 2 ** 32 + 4294967295) % 4294967296; r", -1],
  [`${OCTETS} [seven / octets[0], octets[1] / 2]`, [3.5, 127.5]],
  [`${OCTETS} const d: double = octets[1] / 2; d`, 127.5],
  [
    `${OCTETS} const unsigned = (octets[1] << 24) >>> 0; const i: int = unsigned; [unsigned, i]`,
    [255 * 2 ** 24, -(2 ** 24)],
  ],
  [`${OCTETS} let c = octets[1]; if (c > 90) c -= 32; const r: int = c / seven * seven; r`, 217],
  [`${OCTETS} const top: int = 2147483647; ["" + top * octets[0], top + octets[0] < 0]`, ["-2", true]],
  ["const least: int = -2147483648; const r: long = Math.abs(least); r", -2147483648n],
  [`${OCTETS} let h = 0x11c9dc5; h = (h ^ octets[0]) * 16777619;`, NOT_RUN, ["two-readings", "two-readings"]],
  [
    `${OCTETS} let sum: int = 0; for (let i = 0; i < octets.length; i++) sum += i * octets[i] * 16777619; sum`,
    -16674451,
  ],
  ["enum Size { Two = 2 } const r: int = seven / Size.Two * 2; r", 6],
  ["const all = new Int32Array(300); all[seven + host]", 0],
  [`const r: int = seven${" + text.charCodeAt(0)".repeat(3000)};`, NOT_RUN],
]);
