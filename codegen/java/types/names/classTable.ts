import { findJreClass, isCataloguePackage } from "../../catalogue";
import { parse } from "../../syntax/parse";
import type { CompilationUnit, JavaSource } from "../../syntax/tree";
import { invalid } from "../problems";
import type { ClassSymbol } from "../symbols";
import { FileScope } from "./fileScope";
import { Scope } from "./scope";
import { SourceClass } from "./sourceClass";

/** Sources that are read only when a name leads to them. */
export interface SourceRoot {
  /** The file at a path such as `a/b/C.java`, if there is one. */
  read(relativePath: string): JavaSource | undefined;
}

export function qualify(packageName: string, name: string): string {
  return packageName ? `${packageName}.${name}` : name;
}

/** The top-level classes that one file sees. */
export type VisibleClasses = Pick<ClassTable, "units" | "find" | "hasPackage">;

/** The top-level classes of a program. */
export class ClassTable {
  readonly units: CompilationUnit[] = [];
  private readonly classes = new Map<string, ClassSymbol | undefined>();
  private readonly packages = new Set<string>();

  constructor(
    sources: readonly JavaSource[],
    private readonly roots: readonly SourceRoot[],
  ) {
    for (const source of sources) this.enter(source, true);
  }

  find(qualifiedName: string): ClassSymbol | undefined {
    if (!this.classes.has(qualifiedName)) {
      const path = `${qualifiedName.replaceAll(".", "/")}.java`;
      for (const root of this.roots) {
        const source = root.read(path);
        if (!source) continue;
        this.enter(source, false);
        break;
      }
      if (!this.classes.has(qualifiedName)) this.classes.set(qualifiedName, findJreClass(qualifiedName));
    }
    return this.classes.get(qualifiedName);
  }

  hasPackage(name: string): boolean {
    return this.packages.has(name) || isCataloguePackage(name);
  }

  /** A file of a root never takes the place of a class that is known. */
  private enter(source: JavaSource, isGiven: boolean): void {
    const unit = parse(source);
    const file = new FileScope(this, unit);
    this.units.push(unit);
    this.packages.add(unit.packageName);
    for (const declaration of unit.classes) {
      const symbol = new SourceClass(declaration, Scope.of(file));
      const other = this.classes.get(symbol.binaryName);
      if (!other) this.classes.set(symbol.binaryName, symbol);
      else if (isGiven) {
        invalid(
          declaration,
          `the class \`${symbol.binaryName}\` is declared twice, also in ${other.unit?.source.path}`,
          "Leave out one of them.",
        );
      }
    }
  }
}
