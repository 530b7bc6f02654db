import { lowerModule } from "../../../fixtures/support/snippets";

const MARKER = "// javashim: lowered";

test.each([
  ['import type { Byte, int } from "javashim";', 'import { Byte, type int } from "javashim";'],
  ['import { type Byte, type int } from "javashim";', 'import { Byte, type int } from "javashim";'],
  [
    'import type { Byte } from "javashim"; import { System } from "javashim";',
    'import { Byte } from "javashim"; import { System } from "javashim";',
  ],
])("%s gains the value it needs", (input, output) => {
  expect(lowerModule(`${input}\nlet b: Byte = 5;`).code).toBe(`${MARKER}\n${output}\nlet b: Byte = Byte.valueOf(5);`);
});

test("a renamed import is used under its name", () => {
  expect(lowerModule('import { Byte as B } from "javashim";\nlet b: B = 5;').code).toContain(
    "let b: B = B.valueOf(5);",
  );
});

test("a namespace import gets a named one beside it", () => {
  expect(lowerModule('import * as j from "javashim";\nlet b: j.Byte = 5;').code).toBe(
    `${MARKER}\nimport { Byte } from "javashim";\nimport * as j from "javashim";\nlet b: j.Byte = Byte.valueOf(5);`,
  );
});

test("names that the file declares are not captured", () => {
  const { code } = lowerModule(`import { Byte, type int } from "javashim";
type Box = Byte;
function f(Byte: int, Math: int, unbox: Box): Box { return Byte * Math > unbox ? unbox : 1; }`);
  expect(code).toContain('import { Byte, type int, unbox as javaUnbox, Byte as JavaByte } from "javashim";');
  expect(code).toContain(
    "return JavaByte.valueOf(globalThis.Math.imul(Byte, Math) > javaUnbox(unbox) ? javaUnbox(unbox) : 1);",
  );
});

test("a shebang, a header comment and CRLF stay, and new lines follow them", () => {
  const input =
    '#!/usr/bin/env node\r\n/** Header. */\r\nimport {\r\n\ttype Object,\r\n} from "javashim";\r\nlet o: Object = 5;';
  expect(lowerModule(input).code).toBe(
    `#!/usr/bin/env node\r\n/** Header. */\r\n${MARKER}\r\nimport {\r\n\ttype Object,\r\n\tInteger,\r\n} from "javashim";\r\nlet o: Object = Integer.valueOf(5);`,
  );
});

test("the marker counts only as a comment between statements", () => {
  const { code } = lowerModule(
    `import type { byte } from "javashim";\nconst text = \`\n${MARKER}\n\`;\nlet b = 200 as byte;`,
  );
  expect(code).toContain("let b: byte = -56;");
  expect(lowerModule(code).code).toBe(code);
});
