import type { OutputFile } from "../../files/writeFiles";
import type { Cause, Conversion } from "../../java/index";
import type { ClassSymbol, MethodSymbol } from "../../java/types/index";
import { pathInProject } from "../input/project";
import type { TestSuite } from "../testSuite";
import { isTestClass } from "./discovery";
import { JestFile } from "./jestFile";
import { Linker } from "./linker";

export interface PortedTests {
  readonly files: readonly OutputFile[];
  readonly count: number;
  /** Why tests cannot be run. */
  readonly causes: readonly Cause[];
}

/** A Jest file for each Java file whose tests the build would run. */
export function jestFiles(project: TestSuite, conversion: Conversion): PortedTests {
  const { sources } = project;
  const classesByFile = new Map(
    sources.paths.map((path) => [sources.locate(path), { path, classes: [] as ClassSymbol[] }]),
  );
  for (const { symbol } of conversion.classes) {
    const file = classesByFile.get(symbol.unit!.source.path);
    if (file && project.runsClass(symbol.binaryName) && isTestClass(symbol)) file.classes.push(symbol);
  }
  const files: OutputFile[] = [];
  const causes: Cause[] = [];
  let count = 0;
  for (const { path: javaPath, classes } of classesByFile.values()) {
    if (classes.length === 0) continue;
    const path = `${project.outFolder}/${javaPath.replace(/\.java$/, ".test.ts")}`;
    const writer = new JestFile(new Linker(conversion, path), (symbol) => {
      const { file, line } = placeOf(symbol);
      return `${pathInProject(project, file)}:${line}`;
    });
    files.push({
      path,
      content: writer.write(
        classes,
        project.resourceFolders.map((folder) => folder.replace("test/project-files/", "")),
      ),
    });
    count += writer.testCount;
    for (const { symbol, cause } of writer.refusals) {
      const blocks =
        symbol.kind === "class"
          ? { kind: "class" as const, className: symbol.binaryName }
          : { kind: "method" as const, className: symbol.owner.binaryName, member: symbol.name };
      causes.push({ code: "unsupported-test", cause, ...placeOf(symbol), blocks });
    }
  }
  return { files, count, causes };
}

function placeOf(symbol: MethodSymbol | ClassSymbol): { file: string; line: number } {
  const { source, text } = (symbol.kind === "class" ? symbol : symbol.owner).unit!;
  return { file: source.path, line: text.slice(0, symbol.declaration!.nameStart).split("\n").length };
}
