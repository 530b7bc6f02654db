// A set of bounds on inference variables, closed under incorporation (JLS 18.1.3 and 18.3).
import { capture } from "../relations/capture";
import { isReifiable, isUnchecked } from "../relations/conversions";
import { mapVariables, partsOf, someType, substitute } from "../relations/substitution";
import { type Assumptions, type BoundKind, isSameType, isSubtype } from "../relations/subtyping";
import { ancestorsOf, asSuper, isSubclass, missingSupertype } from "../relations/supertypes";
import {
  type ClassType,
  type ErrorType,
  type Type,
  type TypeVariable,
  typeVariable,
  unknownAfter,
  wildcard,
} from "../types";
import { OBJECT } from "../wellKnown";

export interface VariableBounds extends Record<BoundKind, readonly Type[]> {
  /** Its value, once it is resolved. */
  instance: Type | undefined;
  /** Variables that are equal are merged into one, which keeps a call with many generic arguments cheap. */
  alias: TypeVariable | undefined;
  isThrown: boolean;
}

const OPPOSITE = { equal: "equal", upper: "lower", lower: "upper" } as const;
/** Bounds on recursive types can imply ever larger ones. */
const MAX_DEPTH = 200;

/** JLS 5.1.10: nothing is below two classes of which neither extends the other, nor below a class and an array. */
function areDisjoint(a: Type, b: Type): boolean {
  const isWholeClass = (type: Type): type is ClassType =>
    type.kind === "class" &&
    !type.symbol.isInterface &&
    type.symbol !== OBJECT.symbol &&
    !missingSupertype(type.symbol);
  if (isWholeClass(a) && isWholeClass(b)) return !isSubclass(a.symbol, b.symbol) && !isSubclass(b.symbol, a.symbol);
  return (isWholeClass(a) && b.kind === "array") || (isWholeClass(b) && a.kind === "array");
}

export class Bounds implements Assumptions {
  /** A missing class on which some relation depended. */
  doubted: ErrorType | undefined;
  /** How often a raw type has met a bound only by unchecked conversion. */
  uncheckedCount = 0;
  private variables: Map<Type, VariableBounds> | undefined;
  private captures: Map<Type, Type> | undefined;
  private instantiatedCaptures: Map<Type, Type> | undefined;
  private depth = 0;

  /** JLS 18.1.3: a new variable for each type parameter. */
  declare(parameters: readonly TypeVariable[], uppers: readonly Type[]): TypeVariable[] {
    const variables = parameters.map(({ name, owner }) => ({ ...typeVariable(name, owner), upper: OBJECT }));
    for (const variable of variables) {
      const bounds = { equal: [], upper: [], lower: [], instance: undefined, alias: undefined, isThrown: false };
      (this.variables ??= new Map()).set(variable, bounds);
    }
    variables.forEach((variable, index) => {
      for (const upper of partsOf(uppers[index]))
        this.bound(variable, "upper", substitute(upper, parameters, variables));
    });
    return variables;
  }

  /** Takes copies of another set's variables, in place of any that it has of them. */
  include(other: Bounds): this {
    for (const [variable, bounds] of other.variables ?? []) (this.variables ??= new Map()).set(variable, { ...bounds });
    this.doubted ??= other.doubted;
    return this;
  }

  get all(): TypeVariable[] {
    return [...(this.variables?.keys() ?? [])] as TypeVariable[];
  }

  isVariable(type: Type): boolean {
    return type.kind === "variable" && this.variables !== undefined && this.variables.has(type);
  }

  representative(variable: TypeVariable): TypeVariable {
    for (let alias; (alias = this.variables!.get(variable)!.alias);) variable = alias;
    return variable;
  }

  of(variable: TypeVariable): VariableBounds {
    return this.variables!.get(this.representative(variable))!;
  }

  /** The variables that a type mentions, also through a wildcard that has been captured. */
  variablesIn(type: Type, found: TypeVariable[] = []): TypeVariable[] {
    if (!this.variables) return found;
    someType(type, (part) => {
      if (this.isVariable(part)) found.push(this.representative(part as TypeVariable));
      else if (part.kind === "variable" && part.captured) this.variablesIn(part.captured, found);
      return false;
    });
    return found;
  }

  unresolvedIn(type: Type): TypeVariable[] {
    return this.variablesIn(type).filter((variable) => !this.of(variable).instance);
  }

  /** Replaces the variables that are resolved. */
  instantiate(type: Type): Type {
    return this.variables ? mapVariables(type, this.valueFor) : type;
  }

  readonly valueFor = (variable: TypeVariable): Type => {
    if (this.isVariable(variable)) return this.of(variable).instance ?? variable;
    const { captured } = variable;
    if (!captured || this.variablesIn(captured).length === 0 || this.unresolvedIn(captured).length > 0) return variable;
    const known = this.instantiatedCaptures?.get(variable);
    if (known) return known;
    const copy = typeVariable("?", undefined, wildcard(captured.variance!, this.instantiate(captured.bound!)));
    (this.instantiatedCaptures ??= new Map()).set(variable, copy);
    copy.upper = this.instantiate(variable.upper);
    copy.lower = variable.lower && this.instantiate(variable.lower);
    return copy;
  };

  /** A bound is compared many times, and must have the same captures each time. */
  capture(type: Type): Type {
    let captured = this.captures?.get(type);
    if (!captured) (this.captures ??= new Map()).set(type, (captured = capture(type)));
    return captured;
  }

  doubt(error: ErrorType, a: Type, b: Type): void {
    this.doubted ??= error;
    for (const variable of [...this.unresolvedIn(a), ...this.unresolvedIn(b)]) {
      const bounds = this.of(variable);
      if (bounds.equal.length === 0) bounds.instance = unknownAfter(error);
    }
  }

  bound(written: TypeVariable, kind: BoundKind, other: Type): boolean {
    const variable = this.representative(written);
    const type = this.isVariable(other) ? this.representative(other as TypeVariable) : other;
    const bounds = this.of(variable);
    if (type === variable || (kind === "upper" && type === OBJECT) || this.depth > MAX_DEPTH) return true;
    if (type.kind === "error" && !type.isClass) {
      this.doubt(type, variable, type);
      return true;
    }
    if (bounds[kind].some((known) => isSameType(known, type))) return true;
    this.depth++;
    const holds =
      kind === "equal" && this.isVariable(type)
        ? this.merge(variable, type as TypeVariable)
        : this.add(variable, kind, type);
    this.depth--;
    return holds;
  }

  private merge(a: TypeVariable, b: TypeVariable): boolean {
    const size = ({ equal, upper, lower }: VariableBounds): number => equal.length + upper.length + lower.length;
    const [from, to] = size(this.of(a)) <= size(this.of(b)) ? [a, b] : [b, a];
    const bounds = this.of(from);
    bounds.alias = to;
    this.of(to).isThrown ||= bounds.isThrown;
    this.of(to).instance ??= bounds.instance;
    return (["equal", "lower", "upper"] as const).every((kind) =>
      bounds[kind].every((type) => this.bound(to, kind, type)),
    );
  }

  /** JLS 18.3.1. The lists are never changed in place, so copies of the set may share them. */
  private add(variable: TypeVariable, kind: BoundKind, type: Type): boolean {
    const bounds = this.of(variable);
    const { equal, upper, lower } = bounds;
    bounds[kind] = [...bounds[kind], type];
    if (this.isVariable(type) && !this.bound(type as TypeVariable, OPPOSITE[kind], variable)) return false;
    const below = (sub: Type, sup: Type): boolean => {
      // Other bounds pass along a chain of variables link by link, so the chain needs no shortcuts.
      if (this.isVariable(sub) && this.isVariable(sup)) return true;
      if (!isUnchecked(sub, sup)) return isSubtype(sub, sup, this);
      if (!isReifiable(sup)) this.uncheckedCount++;
      return true;
    };
    if (kind !== "upper" && !upper.every((other) => below(type, other))) return false;
    if (kind !== "lower" && !lower.every((other) => below(other, type))) return false;
    if (kind === "equal")
      return equal.every((other) => isSameType(this.instantiate(other), this.instantiate(type), this));
    if (kind === "lower") return equal.every((other) => below(type, other));
    const agrees = (other: Type): boolean => !areDisjoint(type, other) && this.agreeOnArguments(type, other);
    return equal.every((other) => below(other, type)) && upper.every(agrees);
  }

  /** Two upper bounds cannot give one generic class different arguments. */
  private agreeOnArguments(a: Type, b: Type): boolean {
    if (a.kind !== "class" || b.kind !== "class") return true;
    return ancestorsOf(a.symbol).every((symbol) => {
      const others = symbol.typeParameters.length > 0 ? asSuper(b, symbol)?.args : undefined;
      if (!others?.length) return true;
      return asSuper(a, symbol)!.args.every(
        (arg, index) =>
          arg.kind === "wildcard" || others[index].kind === "wildcard" || isSameType(arg, others[index], this),
      );
    });
  }
}
