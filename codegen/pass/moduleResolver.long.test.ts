import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { tempProject, writeAll } from "../../fixtures/support/cli";
import { lowerFiles } from "../index";
import { LiveWorkspace } from "./liveWorkspace";

const library = (type: string) => `import type { ${type} } from "javashim";\nexport const seven = (): ${type} => 7;`;
const user = (from: string) =>
  `import type { int } from "javashim";\nimport { seven } from "${from}";\nexport const half = (two: int) => seven() / two;`;
const tsconfig = (options: object, rest: object = {}) =>
  JSON.stringify({ compilerOptions: { lib: ["es2022"], ...options }, ...rest });
const paths = (folder: string) => ({ paths: { "@/*": [`./${folder}/*`] } });

const divisionOf = ({ code, diagnostics }) => diagnostics[0]?.code ?? /=> (.*);$/.exec(code)![1];
const [AS_INTS, AS_DOUBLES] = ["seven() / divisor(two) | 0", "seven() / two"];

test("each file has the `paths` of the project that includes it, through references and the nearest tsconfig", () => {
  const root = tempProject({
    "tsconfig.json":
      '{ "files": [], "references": [{ "path": "tsconfig.node.json" }, { "path": "tsconfig.app.json" }] }',
    "tsconfig.node.json": tsconfig(paths("scripts"), { include: ["scripts"] }),
    "tsconfig.app.json": tsconfig(paths("src"), { include: ["src"] }),
    "other/tsconfig.json": tsconfig(paths(".")),
    ...Object.fromEntries(["src", "scripts", "other"].map((folder) => [`${folder}/main.ts`, user("@/lib")])),
    "src/lib.ts": library("int"),
    "scripts/lib.ts": library("double"),
    "other/lib.ts": library("int"),
  });
  const { files } = lowerFiles(["scripts", "src", "other"].map((folder) => join(root, folder, "main.ts")));
  expect(files.map(divisionOf)).toEqual([AS_DOUBLES, AS_INTS, AS_INTS]);
});

test("a referenced package that is not built is read from its source, with its own `paths`", () => {
  const root = tempProject({
    "lib/package.json": '{ "name": "lib", "exports": { "types": "./dist/index.d.ts" } }',
    "lib/tsconfig.json": tsconfig({ composite: true, rootDir: "src", outDir: "dist", ...paths("src") }),
    "lib/src/index.ts": 'export * from "@/seven";',
    "lib/src/seven.ts": library("int"),
    "app/tsconfig.json": tsconfig(paths("."), { references: [{ path: "../lib" }] }),
    "app/seven.ts": library("double"),
    "app/main.ts": user("lib"),
  });
  mkdirSync(join(root, "node_modules"));
  symlinkSync("../lib", join(root, "node_modules/lib"));
  expect(lowerFiles([join(root, "app/main.ts")]).files.map(divisionOf)).toEqual([AS_INTS]);
});

test("a result does not outlive the coming of a file that an import now means", () => {
  const root = tempProject({
    "tsconfig.json": tsconfig({}),
    "main.ts": user("./lib"),
    "lib/index.ts": library("double"),
  });
  const workspace = new LiveWorkspace({}, root);
  const current = () => (workspace.refresh(), workspace.lower([join(root, "main.ts")])[0]);
  const first = current();
  writeAll(root, { "unrelated.txt": "" });
  expect(current()).toBe(first);
  writeAll(root, { "lib.ts": library("int") });
  expect([first, current()].map(divisionOf)).toEqual([AS_DOUBLES, AS_INTS]);
});
