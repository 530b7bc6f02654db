// JavaScript that others wrote, with the pass turned on.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Workspace } from "./workspace";

const root = join(dirname(require.resolve("rxjs/package.json")), "src");
const names = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
// With bounds checks, what a line gains is an exception, and no other value.
const workspace = new Workspace({ boundsChecks: false, despiteErrors: true });

const READINGS = ["two-readings", "narrowed-to-int", "mixed-arithmetic"];

/** Undoes the edits that cannot change a result: types, and string methods that do the same in both languages. */
function withoutHarmlessEdits(line) {
  return line
    .replace(/: (int|import\("javashim"\)\.int)\b/g, "")
    .replace(/Strings\.(indexOf)\((\w+(?:\.replace\(.*?''\))?), /g, "$2.$1(")
    .replace(/Strings\.(toLowerCase)\((\w+)\)/g, "$2.$1()");
}

test.each([
  ['import "javashim";', []],
  // `x < y` on a type parameter, in max.ts and min.ts.
  ['import type { int } from "javashim"; type Named = int;', ["bad-operand", "bad-operand"]],
])("in rxjs under `%s`, every edit that could change a result has a diagnostic", (header, errors) => {
  for (const name of names)
    workspace.setText(join("/rxjs", name), `${header}\n${readFileSync(join(root, name), "utf8")}`);
  const { files, diagnostics } = workspace.lower(names.map((name) => join("/rxjs", name)));
  expect(files.length).toBeGreaterThan(200);
  expect(diagnostics.map(({ code }) => code).filter((code) => !READINGS.includes(code))).toEqual(errors);

  const edits = files.flatMap(({ source, code, diagnostics }) => {
    const before = source.split("\n");
    const after = code.split("\n").slice(-before.length);
    const isReported = (number) =>
      diagnostics.some(({ line, column, length }) => {
        const text = before
          .slice(line - 1)
          .join("\n")
          .slice(column - 1, column - 1 + length);
        return number >= line && number < line + text.split("\n").length;
      });
    return after.flatMap((line, at) =>
      at > 0 && withoutHarmlessEdits(line) !== before[at] ? [{ line, isReported: isReported(at + 1) }] : [],
    );
  });
  expect(edits.length).toBeGreaterThan(40);
  expect(edits.filter(({ isReported }) => !isReported)).toEqual([]);
  const refusals = diagnostics.filter(({ severity }) => severity === "error").length;
  if (process.env.COUNTS) console.log(files.length, "files,", edits.length, "lines,", refusals, "errors");
});
