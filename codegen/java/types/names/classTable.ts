import { findJreClass, isCataloguePackage } from "../../catalogue";
import { parse } from "../../syntax/parse";
import type { CompilationUnit, JavaSource } from "../../syntax/tree";
import { memoize } from "../memoize";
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
  /** Classes of one name, in modules of which neither depends on the other. */
  private readonly namesakes = new Map<string, ClassSymbol[]>();
  private readonly packages = new Set<string>();

  private readonly visibleOn = memoize((classPath: readonly string[]): VisibleClasses => {
    const nearest = (namesakes: readonly ClassSymbol[] | undefined): ClassSymbol | undefined =>
      namesakes && classPath.flatMap((entry) => namesakes.filter((one) => classPathOf(one)?.[0] === entry))[0];
    return {
      units: this.units,
      find: (name) => nearest(this.namesakes.get(name)) ?? this.find(name),
      hasPackage: (name) => this.hasPackage(name),
    };
  });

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
    const file = new FileScope(source.classPath ? this.visibleOn(source.classPath) : this, unit);
    this.units.push(unit);
    this.packages.add(unit.packageName);
    for (const declaration of unit.classes) {
      const symbol = new SourceClass(declaration, Scope.of(file));
      const other = this.classes.get(symbol.binaryName);
      if (!other) this.classes.set(symbol.binaryName, symbol);
      else if (isGiven) {
        const namesakes = this.namesakes.get(symbol.binaryName) ?? [other];
        const clash = namesakes.find((one) => sees(one, symbol) || sees(symbol, one));
        this.namesakes.set(symbol.binaryName, [...namesakes, symbol]);
        if (!clash) continue;
        invalid(
          declaration,
          `the class \`${symbol.binaryName}\` is declared twice, also in ${clash.unit?.source.path}`,
          "Leave out one of them.",
        );
      }
    }
  }
}

function classPathOf({ unit }: ClassSymbol): JavaSource["classPath"] {
  return unit?.source.classPath;
}

function sees(one: ClassSymbol, other: ClassSymbol): boolean {
  const [own, theirs] = [classPathOf(one), classPathOf(other)];
  return !own || !theirs || own.includes(theirs[0]);
}
