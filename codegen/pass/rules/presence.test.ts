import { table } from "../../../fixtures/differential/harness/table";

const ARRAYS = "const ints: int[] = [1], bytes = new Int8Array(1), flags: boolean[] = [], names: Text[] = [];";
const THROWS = /Index 3 out of bounds/;
const rows = (list) => list.map(([body, value]) => [`${ARRAYS} ${body}`, value]);

table(
  "code that asks whether an element is there keeps JavaScript's meaning",
  rows([
    ["[ints[three] ?? 9, bytes[three] ?? ints[three] ?? 8, ints[three] || 7]", [9, 8, 7]],
    ["[bytes[three] === undefined, undefined != ints[three], ints[three] == null]", [true, false, true]],
    ["[names[three]?.length, typeof bytes[three], !names[three]]", [undefined, "undefined", true]],
    ["const found = ints[three]; found === undefined", true],
    ["let found: int; (found = ints[three]) !== undefined", false],
    ["function at(i: int): int | undefined { return ints[i]; }; at(three)", undefined],
    ["const maybe: { all: int[] } | undefined = { all: ints }; maybe?.all[three]", undefined],
    ["ints[three] ??= 4; ints.length", 4],
    ["ints[three] = (ints[three] ?? 0) + 1; ints[3]", 1],
    ["const unit = text.charCodeAt(seven); const code: int = isNaN(unit) ? -1 : unit; code", -1],
    ["const numbers: number[] = []; numbers[three] = 1; numbers[seven]", undefined],
  ]),
);

table(
  "any other access is checked",
  rows([
    ["ints[three] + 1", THROWS],
    ["ints[three] = 1;", THROWS],
    ["bytes[three] ?? 0; bytes[three] = 1;", THROWS],
    ["flags[three] ? 1 : 2", THROWS],
    ["names[three] == null", THROWS],
    ["ints[ints[three]] ?? 0", THROWS],
    ["ints[seven] ?? ints[three]", THROWS],
    ["const numbers: number[] = []; const i: int = numbers[three];", THROWS],
  ]),
);
