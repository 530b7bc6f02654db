import type { CompilationUnit, JavaSource } from "../syntax/tree";
import { attributeClass } from "./attribution/classes";
import { checkBodies } from "./checks/bodies";
import { ClassTable, type SourceRoot } from "./names/classTable";
import { SourceClass } from "./names/sourceClass";
import type { ClassSymbol } from "./symbols";

/** A class is looked for in the sources, then in the roots in their order, then in the catalogue. */
export class JavaProgram {
  private readonly table: ClassTable;
  private readonly attributed = new Set<ClassSymbol>();

  constructor(sources: readonly JavaSource[], roots: readonly SourceRoot[] = []) {
    this.table = new ClassTable(sources, roots);
  }

  /** The sources in their order, then the files of the roots as they are loaded. */
  get units(): readonly CompilationUnit[] {
    return this.table.units;
  }

  /** A top-level or member class. */
  findClass(binaryName: string): ClassSymbol | undefined {
    const dollar = binaryName.lastIndexOf("$");
    const members = dollar > 0 ? this.findClass(binaryName.slice(0, dollar))?.memberClasses : undefined;
    return members?.find((member) => member.binaryName === binaryName) ?? this.table.find(binaryName);
  }

  /** Types all the code of a top-level class, or of all in a unit, once. Problems go to the unit. */
  attribute(what: ClassSymbol | CompilationUnit): void {
    for (const symbol of what.kind === "class"
      ? [what.outermost]
      : what.classes.map((declaration) => declaration.symbol)) {
      if (!(symbol instanceof SourceClass) || this.attributed.has(symbol)) continue;
      this.attributed.add(symbol);
      attributeClass(symbol);
      checkBodies(symbol.declaration);
    }
  }
}
