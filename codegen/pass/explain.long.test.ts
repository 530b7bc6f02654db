import { Workspace } from "./workspace";

const TEXT = `import { Byte, type byte, type int } from "javashim";
declare const i: int, host: number;
const box: Byte = i as byte;
const half = (i + 1) / 2, ratio = host / 2;
`;

const workspace = new Workspace({ compilerOptions: { lib: ["lib.es2023.d.ts"] } });
workspace.setText("/virtual/main.ts", TEXT);

test.each([
  ["as byte", "i as byte", "byte", "Byte.valueOf(i << 24 >> 24)"],
  ["+ 1", "i + 1", "int", "i + 1 | 0"],
  ["/ 2,", "(i + 1) / 2", "int", "(i + 1 | 0) / 2 | 0"],
  ["half", "half", "int", undefined],
  ["/ 2;", "host / 2", "number", undefined],
])("at `%s` stands `%s`, of type %s", (place, subject, javaType, lowered) => {
  const { start, end, ...found } = workspace.describe("/virtual/main.ts", TEXT.indexOf(place));
  expect([TEXT.slice(start, end), found.javaType, found.lowered]).toEqual([subject, javaType, lowered]);
});

test("an import is no expression", () => {
  expect(workspace.describe("/virtual/main.ts", TEXT.indexOf("Byte"))).toBeUndefined();
});
