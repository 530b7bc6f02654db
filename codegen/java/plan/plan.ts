// What spans files is decided here, by functions of the plan that remember their answers.
import type { Library } from "../library/index";
import type { CompilationUnit } from "../syntax/tree";
import { walk } from "../syntax/walk";
import { ancestorsOf, type ClassSymbol, type JavaProgram } from "../types/index";
import { addTo } from "./collections";

/** Where a Java file comes from, and where its module goes. */
export interface Placement {
  /** Of the module. Relative, with forward slashes. */
  readonly path: string;
  /** Whether code that is written later must be able to reach its private members. */
  readonly isExposed: boolean;
}

export class Plan {
  /** Every class of the sources, local and anonymous ones too, outer ones first. */
  readonly classes: ClassSymbol[] = [];
  private readonly heirs = new Map<ClassSymbol, ClassSymbol[]>();

  constructor(
    readonly program: JavaProgram,
    readonly library: Library,
    readonly units: ReadonlyMap<CompilationUnit, Placement>,
  ) {
    for (const unit of units.keys()) this.collect(unit);
    for (const symbol of this.classes) for (const ancestor of ancestorsOf(symbol)) addTo(this.heirs, ancestor, symbol);
  }

  /** The classes of the sources that are, extend or implement this one. */
  descendantsOf(symbol: ClassSymbol): readonly ClassSymbol[] {
    return this.heirs.get(symbol) ?? [];
  }

  jreClass(binaryName: string): ClassSymbol {
    return this.program.findClass(binaryName)!;
  }

  private collect(unit: CompilationUnit): void {
    walk(unit, (node) => {
      if (node.kind !== "ClassDeclaration") return true;
      // An anonymous class that cannot be created is never mentioned.
      const { parent, symbol } = node;
      if (!symbol || ((parent.kind === "New" || parent.kind === "EnumConstant") && !parent.invocation)) return false;
      this.classes.push(symbol);
      return true;
    });
  }
}
