// JLS 6.3. A scope never changes, so a lambda's body can be typed later than the code around it.
import type { ClassSymbol, LocalSymbol } from "../symbols";
import type { TypeVariable } from "../types";
import type { FileScope } from "./fileScope";
import type { SourceClass } from "./sourceClass";

export type Entry =
  | LocalSymbol
  | ClassSymbol
  | TypeVariable
  /** A class's type parameters, and in its body also its members. */
  | { readonly kind: "header" | "body"; readonly symbol: SourceClass };

/** A `prologue` ends with the arguments of `this(…)` or `super(…)`. There, only enclosing instances exist. */
export type Mode = "instance" | "static" | "prologue";

export class Scope {
  private constructor(
    readonly file: FileScope,
    readonly parent: Scope | undefined,
    readonly entry: Entry | undefined,
    /** The class in whose declaration this is. */
    readonly enclosingClass: SourceClass | undefined,
    readonly mode: Mode,
  ) {}

  static of(file: FileScope): Scope {
    return new Scope(file, undefined, undefined, undefined, "static");
  }

  /** For code, which is always in a class. */
  get owner(): SourceClass {
    return this.enclosingClass!;
  }

  with(entry: LocalSymbol | ClassSymbol | TypeVariable): Scope {
    return new Scope(this.file, this, entry, this.enclosingClass, this.mode);
  }

  withAll(entries: readonly (LocalSymbol | TypeVariable)[]): Scope {
    return entries.reduce((scope: Scope, entry) => scope.with(entry), this);
  }

  inside(kind: "header" | "body", symbol: SourceClass): Scope {
    return new Scope(this.file, this, { kind, symbol }, symbol, "instance");
  }

  in(mode: Mode): Scope {
    return mode === this.mode ? this : new Scope(this.file, this, undefined, this.enclosingClass, mode);
  }

  /** Whether `symbol.this` exists here (JLS 8.1.3). */
  hasInstanceOf(symbol: ClassSymbol): boolean {
    const { enclosingClass: current, mode } = this;
    if (current === symbol) return mode === "instance";
    return (
      current !== undefined && mode !== "static" && !current.isStatic && current.definingScope.hasInstanceOf(symbol)
    );
  }
}
