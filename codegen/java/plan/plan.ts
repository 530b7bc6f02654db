// What spans files is decided here, by functions of the plan that remember their answers.
import type { Origin } from "../api";
import type { Library } from "../library/index";
import type { CompilationUnit } from "../syntax/tree";
import { walk } from "../syntax/walk";
import { ancestorsOf, type ClassSymbol, type JavaProgram } from "../types/index";
import type { Code } from "./classes";
import { addTo } from "./collections";

/** Where a Java file comes from, and where its module goes. */
export interface Placement {
  /** Of the module. Relative, with forward slashes. */
  readonly path: string;
  /** Whether code that is written later must be able to reach its private members. */
  readonly isExposed: boolean;
  readonly origin: Origin;
}

export interface PlanSettings {
  /** Whether nothing but the `main` of the first file is called from outside. */
  readonly isProgram?: boolean;
  /** The code that an earlier plan has shown to hold a gap. */
  readonly failing?: ReadonlySet<Code>;
  /** Whether `--reflect` names the class of this binary name. */
  readonly isKept?: (binaryName: string) => boolean;
}

export class Plan {
  /** Every class of the sources, local and anonymous ones too, outer ones first. */
  readonly classes: ClassSymbol[] = [];
  readonly isProgram: boolean;
  readonly failing: ReadonlySet<Code>;
  readonly isKept: (binaryName: string) => boolean;
  private readonly heirs = new Map<ClassSymbol, ClassSymbol[]>();

  constructor(
    readonly program: JavaProgram,
    readonly library: Library,
    readonly units: ReadonlyMap<CompilationUnit, Placement>,
    { isProgram = false, failing = new Set(), isKept = () => false }: PlanSettings = {},
  ) {
    this.isProgram = isProgram;
    this.failing = failing;
    this.isKept = isKept;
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
