import { surviving } from "../syntax/crash";
import type { CompilationUnit, JavaSource } from "../syntax/tree";
import { attributeClass } from "./attribution/classes";
import { checkBodies } from "./checks/bodies";
import { ClassTable, type SourceRoot } from "./names/classTable";
import { SourceClass } from "./names/sourceClass";
import type { ClassSymbol } from "./symbols";

/** What may change a file on its way in. */
export interface Preparation {
  beforeParsing(source: JavaSource): JavaSource;
  beforeTyping(unit: CompilationUnit): void;
}

/** A class is looked for in the sources, then in the roots in their order, then in the catalogue. */
export class JavaProgram {
  private readonly table: ClassTable;
  private readonly attributed = new Set<ClassSymbol>();

  constructor(
    sources: readonly JavaSource[],
    roots: readonly SourceRoot[] = [],
    private readonly preparation?: Preparation,
  ) {
    const prepared = (source: JavaSource): JavaSource => preparation?.beforeParsing(source) ?? source;
    const preparing = (root: SourceRoot): SourceRoot => ({
      ...root,
      read: (path) => {
        const source = root.read(path);
        return source && prepared(source);
      },
    });
    this.table = new ClassTable(sources.map(prepared), roots.map(preparing));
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
    if (what.kind !== "class") this.preparation?.beforeTyping(what);
    for (const symbol of what.kind === "class"
      ? [what.outermost]
      : what.classes.map((declaration) => declaration.symbol)) {
      if (!(symbol instanceof SourceClass) || this.attributed.has(symbol)) continue;
      this.attributed.add(symbol);
      surviving(symbol.declaration, symbol.unit.problems, () => {
        attributeClass(symbol);
        checkBodies(symbol.declaration);
      });
    }
  }
}
