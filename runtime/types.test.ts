import { join } from "node:path";
import ts from "typescript";

// The signatures of the other boxes and of Math are compared with the JVM's in fixtures/vectors/lang.
test("the pinned signatures hold, and what must not compile does not", () => {
  const path = join(__dirname, "../fixtures/vectors/lang/signatures.ts");
  const program = ts.createProgram([path], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2023.d.ts"],
    types: [],
  });
  const file = program.getSourceFile(path)!;
  const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}))).toBe("");
});
