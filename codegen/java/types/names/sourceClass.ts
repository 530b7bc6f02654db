import { Flag } from "../../syntax/flags";
import type { ClassDeclaration, ClassKind, CompilationUnit, TypeNode } from "../../syntax/tree";
import { invalid } from "../problems";
import { ClassSymbol, type FieldSymbol, type MethodSymbol } from "../symbols";
import { classType, ERROR, type ErrorType, type Type, type TypeVariable, typeVariable } from "../types";
import { jreClass } from "../../catalogue";
import { lang, OBJECT } from "../wellKnown";
import { qualify } from "./classTable";
import { localName } from "./localNames";
import { resolveBounds, resolveClassName, resolveType } from "./resolveType";
import type { Scope } from "./scope";
import { declareFields, declareMethods } from "./sourceMembers";

type Parent = ClassSymbol | ErrorType;

const IMPLICIT_PARENTS: Partial<Record<ClassKind, ClassSymbol>> = {
  class: OBJECT.symbol,
  enum: lang("Enum").symbol,
  record: lang("Record").symbol,
  annotation: jreClass("java.lang.annotation.Annotation"),
};

/** A class that is declared in the sources. */
export class SourceClass extends ClassSymbol {
  readonly classKind: ClassKind;
  readonly name: string;
  readonly packageName: string;
  readonly unit: CompilationUnit;
  readonly flags: number;
  readonly outer: SourceClass | undefined;
  readonly isLocal: boolean;
  readonly memberClasses: readonly SourceClass[];
  readonly headerScope: Scope;
  readonly bodyScope: Scope;
  private variables: readonly TypeVariable[] | undefined;
  private parentClasses: readonly Parent[] | undefined;
  private supertypes: readonly Type[] | undefined;
  private ownFields: readonly FieldSymbol[] | undefined;
  private callables: { methods: readonly MethodSymbol[]; constructors: readonly MethodSymbol[] } | undefined;

  constructor(
    readonly declaration: ClassDeclaration,
    /** The scope around the declaration. */
    readonly definingScope: Scope,
    /** What an anonymous class extends or implements. */
    base?: Type,
  ) {
    super();
    declaration.symbol = this;
    this.classKind = declaration.classKind;
    this.name = declaration.name;
    this.unit = definingScope.file.unit;
    this.packageName = this.unit.packageName;
    this.outer = definingScope.enclosingClass;
    this.isLocal = this.outer !== undefined && declaration.parent.kind !== "ClassDeclaration";
    this.flags = declaration.modifiers | this.implicitFlags();
    const around = this.isLocal && !base ? definingScope.with(this) : definingScope;
    this.headerScope = around.inside("header", this);
    this.bodyScope = around.inside("body", this);
    this.memberClasses = declaration.members.flatMap((member) =>
      member.kind === "ClassDeclaration" ? new SourceClass(member, this.bodyScope) : [],
    );
    if (base) {
      this.supertypes = base.kind === "class" && base.symbol.isInterface ? [OBJECT, base] : [base];
      this.parentClasses = this.supertypes.map((type) => (type.kind === "class" ? type.symbol : (type as ErrorType)));
    }
  }

  private implicitFlags(): number {
    const { classKind, constants, members } = this.declaration;
    let flags = this.isInterface ? Flag.abstract : 0;
    if (this.outer && classKind !== "class") flags |= Flag.static;
    if (this.outer?.isInterface && !this.isLocal) flags |= Flag.public | Flag.static;
    if (classKind === "record") flags |= Flag.final;
    if (classKind === "enum") {
      flags |= constants.some(({ body }) => body) ? Flag.sealed : Flag.final;
      if (members.some((member) => member.kind === "MethodDeclaration" && member.modifiers & Flag.abstract))
        flags |= Flag.abstract;
    }
    return flags;
  }

  get binaryName(): string {
    const { outer, declaration, name } = this;
    if (!outer) return qualify(this.packageName, name);
    return `${outer.binaryName}$${this.isLocal ? localName(declaration, outer.declaration) : name}`;
  }

  get outerInstance(): ClassSymbol | undefined {
    const { mode } = this.definingScope;
    return this.isStatic || mode === "static"
      ? undefined
      : mode === "prologue"
        ? this.outer?.outerInstance
        : this.outer;
  }

  get typeParameters(): readonly TypeVariable[] {
    if (!this.variables) {
      const nodes = this.declaration.typeParameters;
      this.variables = nodes.map(({ name }) => ({ ...typeVariable(name, this), upper: OBJECT }));
      resolveBounds(nodes, this.variables, this.headerScope);
    }
    return this.variables;
  }

  /** The written supertypes, after an undefined where the first is implicit. */
  private get parentNodes(): readonly (TypeNode | undefined)[] {
    const { superclass, interfaces } = this.declaration;
    return this.classKind === "interface" ? interfaces : [superclass, ...interfaces];
  }

  override get parents(): readonly Parent[] {
    if (!this.parentClasses) {
      // Resolving a name may come back here, in search of a member class.
      this.parentClasses = [];
      this.parentClasses = this.parentNodes.map((node) =>
        node ? this.resolveParent(node) : IMPLICIT_PARENTS[this.classKind]!,
      );
    }
    return this.parentClasses;
  }

  private resolveParent(node: TypeNode): Parent {
    const found = node.kind === "NamedType" ? resolveClassName(node, this.headerScope) : undefined;
    if (!found || found.kind === "variable") return invalid(node, "a class or an interface is expected here");
    if (found.kind === "error") return found;
    if (found.isInterface === (node === this.declaration.superclass)) {
      return invalid(node, `${found.isInterface ? "a class" : "an interface"} is expected here`);
    }
    const reached = new Set<Parent>([found]);
    for (const one of reached) if (one.kind === "class") for (const parent of one.parents) reached.add(parent);
    return reached.has(this) ? invalid(node, `\`${this.name}\` inherits from itself`) : found;
  }

  private get directSupertypes(): readonly Type[] {
    if (!this.supertypes) {
      const erased = this.parents.map((parent) => (parent.kind === "class" ? parent.rawType : parent));
      this.supertypes = erased;
      this.supertypes = this.parentNodes.map((node, index) => {
        if (!node) return this.classKind === "enum" ? classType(IMPLICIT_PARENTS.enum!, [this.rawType]) : erased[index];
        const type = erased[index] === ERROR ? ERROR : resolveType(node, this.headerScope);
        return type === ERROR ? erased[index] : type;
      });
    }
    return this.supertypes;
  }

  get superclass(): Type | undefined {
    return this.isInterface ? undefined : this.directSupertypes[0];
  }

  get interfaces(): readonly Type[] {
    return this.directSupertypes.slice(this.isInterface ? 0 : 1);
  }

  get permitted(): readonly ClassSymbol[] {
    const { permits, modifiers } = this.declaration;
    if (!(modifiers & Flag.sealed)) return [];
    const listed = permits
      .map((node) => resolveType(node, this.headerScope))
      .flatMap((type) => (type.kind === "class" ? type.symbol : []));
    const withMembers = (symbol: ClassSymbol): ClassSymbol[] => [symbol, ...symbol.memberClasses.flatMap(withMembers)];
    return permits.length > 0
      ? listed
      : this.unit.classes.flatMap(({ symbol }) => withMembers(symbol)).filter(({ parents }) => parents.includes(this));
  }

  get fields(): readonly FieldSymbol[] {
    return (this.ownFields ??= declareFields(this));
  }

  get methods(): readonly MethodSymbol[] {
    return (this.callables ??= declareMethods(this)).methods;
  }

  get constructors(): readonly MethodSymbol[] {
    return (this.callables ??= declareMethods(this)).constructors;
  }
}
