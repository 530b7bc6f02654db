// What a compilation unit's package and imports bring into scope (JLS 6.4.1 and 7.5).
import { jdkModuleOf } from "../../catalogue";
import type { CompilationUnit, Import } from "../../syntax/tree";
import { memoize } from "../memoize";
import { fieldsNamed, memberClassesNamed, methodsNamed } from "../relations/members";
import { preferOlder } from "../relations/releases";
import { missingSupertype } from "../relations/supertypes";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../symbols";
import type { ErrorType } from "../types";
import { qualify, type VisibleClasses } from "./classTable";
import { classesOfModule } from "./moduleImports";

export interface Imported<Member> {
  readonly members: readonly Member[];
  /** A missing class from which the name is imported, or may be if no member is found. */
  readonly missing: ErrorType | undefined;
}

const lastPart = (name: string): string => name.slice(name.lastIndexOf(".") + 1);
const qualifierOf = (name: string): string => name.slice(0, name.lastIndexOf("."));

export const missingType = (cause: string): ErrorType => ({ kind: "error", cause, isClass: true });

/** An import shows that a class exists, though it may be missing. */
const importedClasses = memoize(({ units }: VisibleClasses): ReadonlySet<string> => {
  const naming = units.flatMap(({ imports }) => imports).filter(({ isStatic, isOnDemand }) => isStatic || !isOnDemand);
  return new Set(naming.map(({ name, isStatic, isOnDemand }) => (isStatic && !isOnDemand ? qualifierOf(name) : name)));
});

export class FileScope {
  private readonly classes = new Map<string, readonly (ClassSymbol | ErrorType)[]>();
  private readonly single = new Map<string, Import[]>();
  private readonly onDemand: Import[] = [];

  constructor(
    readonly table: VisibleClasses,
    readonly unit: CompilationUnit,
  ) {
    for (const one of unit.imports) {
      const name = lastPart(one.name);
      if (one.isOnDemand) this.onDemand.push(one);
      else this.single.set(name, [...(this.single.get(name) ?? []), one]);
    }
  }

  /** More than one where the name is ambiguous. An error type where it is imported, but missing. */
  classesNamed(name: string): readonly (ClassSymbol | ErrorType)[] {
    let found = this.classes.get(name);
    if (!found) {
      found = this.searchClasses(name);
      // While supertypes are being resolved, an inherited member class may be overlooked.
      if (found.length > 0) this.classes.set(name, found);
    }
    return found;
  }

  private searchClasses(name: string): readonly (ClassSymbol | ErrorType)[] {
    const own = this.unit.classes.find((declaration) => declaration.name === name);
    if (own) return [own.symbol];
    for (const { name: imported, isStatic } of this.single.get(name) ?? []) {
      const symbol = this.canonical(imported);
      if (symbol || !isStatic) return [symbol ?? missingType(imported)];
    }
    const siblingName = qualify(this.unit.packageName, name);
    const sibling = this.table.find(siblingName);
    if (sibling || importedClasses(this.table).has(siblingName)) return [sibling ?? missingType(siblingName)];
    const found = this.onDemand.flatMap(({ name: container, isStatic }) => {
      const outer = this.canonical(container);
      if (!outer) return this.table.find(`${container}.${name}`) ?? [];
      return (isStatic ? memberClassesNamed(outer, name) : outer.memberClasses).filter(
        (member) => member.name === name && (member.isStatic || !isStatic),
      );
    });
    const all = new Set([...found, this.table.find(`java.lang.${name}`)]);
    const isImported = (symbol?: ClassSymbol): symbol is ClassSymbol => symbol !== undefined && this.mayImport(symbol);
    if ([...all].some(isImported)) return preferOlder([...all].filter(isImported));
    const ofModules = new Set(this.unit.importedModules.flatMap((module) => classesOfModule(module, name)));
    return [...ofModules].map((one) => this.table.find(one)).filter(isImported);
  }

  private mayImport(member: ClassSymbol | FieldSymbol | MethodSymbol): boolean {
    const { packageName } = member.kind === "class" ? member : member.owner;
    return member.isPublic || (!member.isPrivate && packageName === this.unit.packageName);
  }

  /** The class of a fully qualified name. */
  canonical(name: string): ClassSymbol | undefined {
    if (!name.includes(".")) return undefined;
    const outer = this.canonical(qualifierOf(name));
    return outer ? memberClassesNamed(outer, lastPart(name))[0] : this.table.find(name);
  }

  /** The likeliest qualified name of a class that is not found by its simple name. */
  guessName(name: string): string {
    const imported = this.single.get(name)?.[0];
    if (imported) return imported.name;
    const unknown = this.onDemand.filter(
      (one) => !one.isStatic && !this.table.hasPackage(one.name) && !this.canonical(one.name),
    );
    const packages = unknown.map((one) => one.name);
    // The catalogue lacks the classes of the JDK's other modules, so any of these packages may have it.
    if (packages.length > 1 && packages.every(jdkModuleOf)) return `{${packages.join(",")}}.${name}`;
    return unknown.length > 1 ? name : qualify(unknown[0]?.name ?? this.unit.packageName, name);
  }

  staticFields(name: string): Imported<FieldSymbol> {
    return this.staticMembers(name, fieldsNamed);
  }

  staticMethods(name: string): Imported<MethodSymbol> {
    return this.staticMembers(name, methodsNamed);
  }

  private staticMembers<Member extends FieldSymbol | MethodSymbol>(
    name: string,
    membersNamed: (symbol: ClassSymbol, name: string) => readonly Member[],
  ): Imported<Member> {
    const from = (imports: readonly Import[]): Imported<Member> => {
      const members = new Set<Member>();
      let missing: ErrorType | undefined;
      for (const one of imports) {
        if (!one.isStatic) continue;
        const className = one.isOnDemand ? one.name : qualifierOf(one.name);
        const symbol = this.canonical(className);
        const found = symbol
          ? membersNamed(symbol, name).filter((member) => member.isStatic && this.mayImport(member))
          : [];
        for (const member of found) members.add(member);
        if (found.length === 0) missing ??= symbol ? missingSupertype(symbol) : missingType(className);
      }
      return { members: [...members], missing };
    };
    const named = from(this.single.get(name) ?? []);
    if (named.members.length > 0 || named.missing) return named;
    return from(this.onDemand);
  }
}
