import { SourceFiles } from "./sourceFiles";
import { Workspace } from "./workspace";

test("a class of the runtime is read once a file mentions it, and not before", () => {
  const files = new SourceFiles({
    ...{ compilerOptions: { lib: ["lib.es5.d.ts"] }, primitiveModules: new Set(), readFile: () => "" },
    ...{ linksJree: false, guessesLibrary: false },
  });
  const readsAfter = (text) => {
    files.setText("/virtual/main.ts", text);
    files.load(["/virtual/main.ts"]);
    return files.program.getSourceFiles().some(({ fileName }) => fileName.endsWith("/StreamTokenizer.ts"));
  };
  expect(readsAfter('import { Byte } from "javashim";')).toBe(false);
  expect(readsAfter('import { java } from "javashim"; java.io.StreamTokenizer;')).toBe(true);
});

test("a class that is mentioned later has its types", () => {
  const workspace = new Workspace({ compilerOptions: { lib: ["lib.es2023.d.ts"] } });
  const lower = (text) => {
    workspace.setText("/virtual/main.ts", text);
    return workspace.lower(["/virtual/main.ts"]).files[0].code;
  };
  lower('import { Byte } from "javashim"; const b: Byte = 5;');
  const code = lower(`import { ArrayList, HashMap, type Integer, java, type List } from "javashim";
    const list: List<Integer> = new ArrayList(); list.add(5); list.remove(0); list.forEach((n) => n / 2);
    new HashMap<Integer, string>().get(1); new java.util.zip.CRC32().getValue() / 2;`);
  expect(code).toContain("list.add(Integer.valueOf(5)); list.remove(0); list.forEach((n) => unbox(n) / 2 | 0);");
  expect(code).toContain("get(Integer.valueOf(1)); BigInt.asIntN(64, new java.util.zip.CRC32().getValue() / 2n);");
});
