import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { Project } from "ts-morph";
import { tempProject } from "../fixtures/support/cli";
import { lowerModule } from "../fixtures/support/snippets";
import { lowerFiles, lowerProject, lowerText } from "./index";
import { Workspace } from "./pass/workspace";

const WIDTH = 'import type { byte } from "javashim";\nexport type Width = byte;\n';
const MAIN =
  'import type { int } from "javashim";\nimport type { Width } from "./width";\nexport const f = (i: int): Width => i as Width;\n';

test("lowerText gives code and the count of sites", () => {
  const { code, sites, diagnostics } = lowerText(
    'import { Byte, type byte } from "javashim";\nlet b: Byte = Date.now() as byte;',
  );
  expect(code).toContain("let b: Byte = Byte.valueOf(Date.now() << 24 >> 24);");
  expect(sites).toMatchObject({ cast: 1, boxing: 1 });
  expect(diagnostics).toEqual([]);
});

test("a file that does not import the runtime passes through, whatever its names", () => {
  const text = "type byte = number;\nclass Byte {}\nlet b: Byte = (7 / 2) as byte;";
  expect(lowerModule(text)).toMatchObject({ code: text, diagnostics: [] });
});

test("a namesake of a Java type is not one", () => {
  const text = 'import "javashim";\ntype byte = number;\nclass Byte {}\nlet b: Byte = Date.now() as byte;';
  expect(lowerModule(text).code).toBe(text);
});

test("lowerProject reads an in-memory project, and leaves it as it is", () => {
  const project = new Project({ useInMemoryFileSystem: true });
  project.createSourceFile("/src/width.ts", WIDTH);
  const main = project.createSourceFile("/src/main.ts", MAIN);
  const { files, diagnostics } = lowerProject(project);
  expect(diagnostics).toEqual([]);
  expect(files.find(({ path }) => path === "/src/main.ts").code).toContain("=> i << 24 >> 24;");
  expect(main.getFullText()).toBe(MAIN);
});

test("a project's own aliases count once their module is named", () => {
  const root = tempProject({
    "types.ts": "export type byte = number;\nexport type int = number;\n",
    "main.ts": 'import type { byte, int } from "./types";\nexport const f = (i: int): byte => (i * i) as byte;\n',
  });
  const paths = [join(root, "main.ts"), join(root, "types.ts")];
  expect(lowerFiles(paths).files.every(({ code, source }) => code === source)).toBe(true);
  const [main, types] = lowerFiles(paths, { primitiveModules: [paths[1]] }).files;
  expect(main.code).toContain("=> Math.imul(i, i) << 24 >> 24;");
  expect(types.code).toBe(types.source);
});

test("a workspace follows a change to an imported type", () => {
  const workspace = new Workspace();
  workspace.setText("/virtual/main.ts", MAIN);
  const lowerWith = (width) => {
    workspace.setText("/virtual/width.ts", WIDTH.replaceAll("byte", width));
    return workspace.lower(["/virtual/main.ts"]).files[0].code;
  };
  expect(lowerWith("byte")).toContain("i << 24 >> 24");
  expect(lowerWith("short")).toContain("i << 16 >> 16");
  expect(workspace.dependenciesOf("/virtual/main.ts")).toEqual(["/virtual/width.ts"]);
});

test("the source map leads from each kept name back to it", () => {
  const { code, source, map } = lowerModule(
    'import { Byte } from "javashim";\ndeclare const first: Byte[], second: () => number;\nfirst[second()] += 1;\nthrow last;',
  );
  const trace = new TraceMap(JSON.stringify(map));
  for (const name of ["first[", "second()", "last"]) {
    const line = code.split("\n").findLastIndex((text) => text.includes(name));
    const original = originalPositionFor(trace, { line: line + 1, column: code.split("\n")[line].indexOf(name) });
    expect(source.split("\n")[original.line - 1].slice(original.column, original.column + name.length)).toBe(name);
  }
});

test("the DOM's types are there for a file that uses them", () => {
  const text = 'import { Byte } from "javashim";\nByte.valueOf(new TextEncoder().encode("é")[0]);';
  expect(lowerText(text).code).toContain("checkElement(array, 0)) << 24 >> 24);");
});

test("JSX and module flavours are read by their extension", () => {
  const text =
    'import type { byte, int } from "javashim";\nexport const f = (i: int) => <p title="a" id={i as byte}>{i + 1} as byte</p>;';
  expect(lowerModule(text, {}, "/virtual/view.tsx").code).toContain(
    '<p title="a" id={i << 24 >> 24}>{i + 1 | 0} as byte</p>',
  );
});
