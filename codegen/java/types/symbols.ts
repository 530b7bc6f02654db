// What names refer to. There is one symbol for each declaration, so they compare by identity.
import { Flag } from "../syntax/flags";
import type {
  ClassDeclaration,
  ClassKind,
  CompilationUnit,
  EnumConstant,
  MethodDeclaration,
  Variable,
} from "../syntax/tree";
import type { Constant, ImplicitReceiver, Invocation, Signature } from "./resolved";
import {
  type ClassType,
  classType,
  ERROR,
  type ErrorType,
  NO_TYPES,
  type Type,
  type TypeVariable,
  VOID,
} from "./types";

export type JavaSymbol = PackageSymbol | ClassSymbol | MethodSymbol | FieldSymbol | LocalSymbol;

export interface PackageSymbol {
  readonly kind: "package";
  readonly name: string;
}

abstract class Modified {
  /** The written and the implicit `Flag`s. */
  abstract readonly flags: number;
  /** Whether it is of the JRE, and came after Java 17. */
  isNewer = false;

  get isPublic(): boolean {
    return (this.flags & Flag.public) !== 0;
  }
  get isProtected(): boolean {
    return (this.flags & Flag.protected) !== 0;
  }
  get isPrivate(): boolean {
    return (this.flags & Flag.private) !== 0;
  }
  get isStatic(): boolean {
    return (this.flags & Flag.static) !== 0;
  }
  get isFinal(): boolean {
    return (this.flags & Flag.final) !== 0;
  }
  get isAbstract(): boolean {
    return (this.flags & Flag.abstract) !== 0;
  }
}

/** A class from the sources or from the catalogue. Its parts are worked out when they are first read. */
export abstract class ClassSymbol extends Modified {
  readonly kind = "class";
  /** Its erasure. */
  readonly rawType: ClassType = { kind: "class", symbol: this, args: NO_TYPES, outer: undefined };
  private ownType: ClassType | undefined;

  abstract readonly classKind: ClassKind;
  /** Empty for an anonymous class. */
  abstract readonly name: string;
  /** As `Class.getName` gives it: `a.b.Outer$1Local`. */
  abstract readonly binaryName: string;
  abstract readonly packageName: string;
  /** Undefined for a class of the catalogue, as is `unit`. */
  abstract readonly declaration: ClassDeclaration | undefined;
  abstract readonly unit: CompilationUnit | undefined;
  /** The lexically enclosing class. */
  abstract readonly outer: ClassSymbol | undefined;
  /** Local or anonymous. */
  abstract readonly isLocal: boolean;
  /**
   * The class of its immediately enclosing instance (JLS 8.1.3), if it has one. Within the arguments of `this(…)` or
   * `super(…)`, that is the constructor's own enclosing instance.
   */
  abstract readonly outerInstance: ClassSymbol | undefined;
  abstract readonly typeParameters: readonly TypeVariable[];
  /** A class type or an error type. Undefined for Object and for an interface. */
  abstract readonly superclass: Type | undefined;
  abstract readonly interfaces: readonly Type[];
  /** The direct subclasses of a sealed class from the sources. */
  abstract readonly permitted: readonly ClassSymbol[];
  /** Declared here, with enum constants and a record's fields. */
  abstract readonly fields: readonly FieldSymbol[];
  /** Declared here, with an enum's and a record's implicit ones. */
  abstract readonly methods: readonly MethodSymbol[];
  /** With the default or canonical one. An anonymous class has none: see `New.invocation`. */
  abstract readonly constructors: readonly MethodSymbol[];
  abstract readonly memberClasses: readonly ClassSymbol[];

  /** The classes of its direct supertypes, which are known before their type arguments are. */
  get parents(): readonly (ClassSymbol | ErrorType)[] {
    const types = this.superclass ? [this.superclass, ...this.interfaces] : this.interfaces;
    return types.map((type) => (type.kind === "class" ? type.symbol : (type as ErrorType)));
  }

  get isInterface(): boolean {
    return this.classKind === "interface" || this.classKind === "annotation";
  }

  get isAnonymous(): boolean {
    return this.name === "";
  }

  /** `a.b.Outer.Inner`. A local class has its simple name. */
  get qualifiedName(): string {
    const prefix = this.isLocal ? "" : (this.outer?.qualifiedName ?? this.packageName);
    return prefix ? `${prefix}.${this.name}` : this.name;
  }

  get outermost(): ClassSymbol {
    return this.outer?.outermost ?? this;
  }

  /** The type of `this`: the class with its own type parameters as arguments. */
  get type(): ClassType {
    if (!this.ownType) {
      const outer = this.outerInstance?.type;
      this.ownType = classType(this, this.typeParameters, outer === outer?.symbol.rawType ? undefined : outer);
    }
    return this.ownType;
  }
}

export class MethodSymbol extends Modified implements Signature {
  readonly kind = "method";
  typeParameters: readonly TypeVariable[] = [];
  parameters: readonly Type[] = NO_TYPES;
  /** Void for a constructor. */
  result: Type = VOID;
  thrown: readonly Type[] = NO_TYPES;
  isVarargs = false;
  /** Of a method from the sources, also of a compact or an implicit canonical constructor. */
  parameterSymbols: readonly LocalSymbol[] = [];
  /** For a constructor that begins with neither `this(…)` nor `super(…)`, but not an enum's. Set by attribution. */
  implicitSuper: { readonly invocation: Invocation; readonly outerInstance: ImplicitReceiver | undefined } | undefined;

  constructor(
    readonly owner: ClassSymbol,
    /** `<init>` for a constructor. */
    readonly name: string,
    readonly flags: number,
    /** Undefined if it is implicit, or from the catalogue. */
    readonly declaration?: MethodDeclaration,
  ) {
    super();
  }

  get isConstructor(): boolean {
    return this.name === "<init>";
  }
}

export class FieldSymbol extends Modified {
  readonly kind = "field";
  isEnumConstant = false;
  /** Gives the value of a constant variable, once. */
  evaluate: (() => Constant | undefined) | undefined;
  private value: Constant | undefined;

  constructor(
    readonly owner: ClassSymbol,
    readonly name: string,
    readonly flags: number,
    readonly type: Type,
    readonly declaration?: Variable | EnumConstant,
  ) {
    super();
  }

  /** The value of a constant variable (JLS 4.12.4), in the field's type. */
  get constant(): Constant | undefined {
    const { evaluate } = this;
    this.evaluate = undefined;
    if (evaluate) this.value = evaluate();
    return this.value;
  }
}

export class LocalSymbol extends Modified {
  readonly kind = "local";
  type: Type = ERROR;
  constant: Constant | undefined;
  /** Whether anything assigns it, other than its initialiser. Final once its class is attributed. */
  isAssigned = false;

  constructor(
    readonly name: string,
    readonly role: "variable" | "parameter" | "resource" | "exception" | "binding",
    readonly flags: number,
    /** The class in whose code it is declared. Code of another class captures it. */
    readonly owner: ClassSymbol,
    /** For the parameter of a compact or implicit constructor, the record's component. */
    readonly declaration: Variable,
  ) {
    super();
  }
}
