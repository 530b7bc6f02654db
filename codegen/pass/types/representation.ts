import { ts } from "ts-morph";
import { candidatesFor, shapeOfType } from "./discriminants";
import { parameterCount, parameterType, resultType } from "./functions";
import {
  alternativesOf,
  holdsBoxes,
  HOST_BIGINT,
  HOST_NUMBER,
  isContainer,
  isHostNumeric,
  isJavaNumeric,
  isPrimitiveOrBox,
  isUntyped,
  primitiveOf,
  PRIMITIVES,
  type ArrayType,
  type Container,
  type JavaType,
} from "./javaType";
import { parameterBound } from "./literalSlots";
import { indexedTypes, typeOfMember } from "./members";
import { widensInPlace } from "./primitiveRules";
import { elementOf, genericOf, isForeign, isTuple, iteratedBy, propertyOf, typeArgumentsOf } from "./structure";
import { boundOf, inherits } from "./subtyping";
import type { Typer } from "./typer";
import { javaTypeWithin } from "./untyped";

/** Two types that meet inside containers or functions, where nothing can convert between them. */
export interface Mismatch {
  readonly from: JavaType;
  readonly to: JavaType;
}

type Pair = readonly [from: JavaType | undefined, to: JavaType | undefined];

/** Generic types can unfold without end, so a comparison stops at this many nested objects. */
const MAX_DEPTH = 12;
/** Between a class and its ancestor, type arguments show within a member and its result. */
const INHERITED_DEPTH = 2;

/** Finds a place where a `from`, used as it is, would be misread as a `to`. */
export function findMismatch(typer: Typer, from: JavaType, to: JavaType): Mismatch | undefined {
  return from === to ? undefined : new Comparison(typer, false).compare(from, to, 0);
}

/** Finds a place where an `any` or `unknown` in `from` would pass, unchecked, for one of Java's types. */
export function findUnchecked(typer: Typer, from: JavaType, to: JavaType): Mismatch | undefined {
  return from === to ? undefined : new Comparison(typer, true).compare(from, to, 0);
}

/** Walks two types side by side, through every way in which TypeScript lets one pass for the other. */
class Comparison {
  private seen: Map<ts.Type, Container[][]> | undefined;

  constructor(
    private readonly typer: Typer,
    private readonly seeksUntyped: boolean,
  ) {}

  compare(from: JavaType, to: JavaType, depth: number): Mismatch | undefined {
    if (from === to) return undefined;
    if (isUntyped(from)) {
      const held = this.seeksUntyped ? javaTypeWithin(this.typer, this.withinBound(to)) : undefined;
      return held && { from, to: held };
    }
    if (from.kind === "union") return this.first(depth, ...from.members.map((member): Pair => [member, to]));
    if (to.kind === "union") return this.intoUnion(from, to, depth);
    const [source, target] = [from, to].map((type) => this.withinBound(type));
    if (!isContainer(source) || !isContainer(target))
      return !this.seeksUntyped && needsConversion(from, to) ? { from, to } : undefined;
    if (depth >= MAX_DEPTH || this.isSettled(source, target)) return undefined;
    return target.kind === "array" ? this.intoArray(source, target, depth) : this.intoObject(source, target, depth + 1);
  }

  private first(depth: number, ...pairs: Pair[]): Mismatch | undefined {
    for (const [from, to] of pairs) {
      const mismatch = from && to && this.compare(from, to, depth);
      if (mismatch) return mismatch;
    }
    return undefined;
  }

  /** Generic code reads a type parameter's members as its bound declares them. */
  private withinBound(type: JavaType): JavaType {
    if (type.kind !== "variable") return type;
    return this.seeksUntyped ? (parameterBound(this.typer, type) ?? type) : boundOf(this.typer, type);
  }

  /** Whether the two are the same, or are being compared further up. */
  private isSettled(from: Container, to: Container): boolean {
    const isSame = (a: Container, b: Container): boolean => a.type === b.type && a.bindings === b.bindings;
    if (isSame(from, to)) return true;
    const pairs = (this.seen ??= new Map()).get(from.type) ?? [];
    if (pairs.some(([a, b]: Container[]) => isSame(a, from) && isSame(b, to))) return true;
    this.seen.set(from.type, [...pairs, [from, to]]);
    return false;
  }

  private intoUnion(from: JavaType, to: JavaType & { kind: "union" }, depth: number): Mismatch | undefined {
    const every = (members: readonly JavaType[]): Mismatch | undefined =>
      this.first(depth, ...members.map((member): Pair => [from, member]));
    if (to.isUndetermined) return every(to.members);
    let members = to.members.filter((member) => mayReceive(member, from));
    if (isContainer(from)) {
      const { candidates, isCertain } = candidatesFor(this.typer, members, shapeOfType(this.typer, from));
      if (!isCertain) return every(candidates);
      members = candidates;
    }
    const mismatches = members.map((member) => this.compare(from, member, depth));
    return mismatches.includes(undefined) ? undefined : mismatches[0];
  }

  private intoArray(from: Container, to: ArrayType, depth: number): Mismatch | undefined {
    const { typer } = this;
    if (from.kind === "array" ? from.typed !== to.typed : to.typed) return this.seeksUntyped ? undefined : { from, to };
    if (isTuple(typer, to)) {
      const count = Math.max(...[from, to].map((type) => typeArgumentsOf(typer, type).length));
      const at = (index: number): Pair => [iteratedBy(typer, from, index), elementOf(typer, to, index)];
      return this.first(depth + 1, ...Array.from({ length: count }, (_, index) => at(index)));
    }
    const [source, target] = [iteratedBy(typer, from), elementOf(typer, to)];
    // JLS 4.10.3: an int could be stored into a byte[] that passed for an int[].
    const isMutable = to.type.getProperty("push") !== undefined;
    if (isMutable && !this.seeksUntyped && source && areOtherPrimitives(source, target))
      return { from: source, to: target };
    return this.first(depth + 1, [source, target]);
  }

  private intoObject(from: Container, to: Container, depth: number): Mismatch | undefined {
    const { typer } = this;
    const [sources, targets] = [from, to].map((type) => typeArgumentsOf(typer, type));
    const typeArguments = targets.map((target, index): Pair => [sources[index], target]);
    if (genericOf(from.type) && genericOf(from.type) === genericOf(to.type)) {
      // Whether one primitive may pass for another depends on what the members do with it.
      if (!targets.some((target, index) => areOtherPrimitives(sources[index], target)))
        return this.first(depth, ...typeArguments);
      return this.members(from, to, Math.max(depth, MAX_DEPTH - INHERITED_DEPTH), true);
    }
    const iterated = this.first(depth, [iteratedBy(typer, from), iteratedBy(typer, to)]);
    if (iterated || from.kind === "array") return iterated;
    const ancestor = genericOf(to.type) || to.type.isClassOrInterface() ? to.type.getSymbol() : undefined;
    if (!ancestor || !inherits(typer, from.type.getSymbol(), ancestor))
      return this.signatures(from, to, depth, true) ?? this.members(from, to, depth, false);
    // A class is checked against what it overrides where it is declared.
    const isPlain = (type: JavaType): boolean => !isJavaNumeric(type) && !isHostNumeric(type) && type.kind !== "array";
    const mayDiffer = ![...sources, ...targets].every(isPlain) && typeArguments.some(([a, b]) => a !== b);
    return mayDiffer ? this.members(from, to, Math.max(depth, MAX_DEPTH - INHERITED_DEPTH), false) : undefined;
  }

  private members(from: Container, to: Container, depth: number, isStrict: boolean): Mismatch | undefined {
    const { typer } = this;
    for (const property of to.type.getProperties()) {
      const own = propertyOf(typer, from, property.name);
      if (own === property && from.bindings === to.bindings) continue;
      const [source, target] = [from, to].map((owner) => typeOfMember(typer, owner, property.name));
      // JavaScript's collections take a key of a wider type to look it up, not to keep it.
      const takesAnything = !isStrict && property.flags & ts.SymbolFlags.Method && isForeign(typer, property);
      const mismatch =
        takesAnything && source && target && isContainer(source) && isContainer(target)
          ? this.signatures(source, target, depth, false)
          : this.first(depth, [source, target]);
      if (mismatch) return mismatch;
    }
    const values = indexedTypes(typer, to);
    if (values.length === 0) return undefined;
    const others = from.type
      .getProperties()
      .filter(({ name }) => !propertyOf(typer, to, name) && (to.type.getStringIndexType() || /^\d/.test(name)))
      .map(({ name }) => typeOfMember(typer, from, name));
    const given = [...indexedTypes(typer, from), ...others];
    return this.first(depth, ...given.flatMap((source) => values.map((target): Pair => [source, target])));
  }

  /** Each signature that is expected must be met by one of those that are given. */
  private signatures(from: Container, to: Container, depth: number, withParameters: boolean): Mismatch | undefined {
    const { typer } = this;
    const compare = (given: ts.Signature, expected: ts.Signature): Mismatch | undefined => {
      const count = withParameters ? Math.max(parameterCount(typer, given), parameterCount(typer, expected)) : 0;
      return this.first(
        depth,
        [resultType(typer, given, from.bindings), resultType(typer, expected, to.bindings)],
        ...Array.from({ length: count }, (_, index): Pair => [
          parameterType(typer, expected, index, to.bindings),
          parameterType(typer, given, index, from.bindings),
        ]),
      );
    };
    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
      const given = typer.checker.getSignaturesOfType(from.type, kind);
      for (const expected of typer.checker.getSignaturesOfType(to.type, kind)) {
        const mismatches = given.map((signature) => compare(signature, expected));
        if (mismatches.length > 0 && !mismatches.includes(undefined)) return mismatches[0];
      }
    }
    return undefined;
  }
}

function areOtherPrimitives(a: JavaType, b: JavaType): boolean {
  return a.kind === "primitive" && b.kind === "primitive" && a.name !== b.name;
}

/** Whether a reader of a union could take a `from` for this member, rightly or wrongly. */
function mayReceive(member: JavaType, from: JavaType): boolean {
  if (isContainer(from)) return isContainer(member);
  if (!isPrimitiveOrBox(from) && !isHostNumeric(from)) return false;
  if (member.kind === "variable" || holdsBoxes(member)) return true;
  const isBoolean = (type: JavaType): boolean => primitiveOf(type) === "boolean";
  return (isPrimitiveOrBox(member) || isHostNumeric(member)) && isBoolean(member) === isBoolean(from);
}

/** Whether a value of JavaScript's, even an `any`, has to be narrowed or boxed to become a `to`. */
export function narrowsHost(from: JavaType, to: JavaType): boolean {
  return from.kind === "host" && from.name !== "void" && isJavaNumeric(to) && primitiveOrSelf(to) !== PRIMITIVES.double;
}

function primitiveOrSelf(type: JavaType): JavaType {
  return type.kind === "primitive" ? PRIMITIVES[type.name] : type;
}

/** Whether a union holds a Java number whose type its reader could not tell. */
export function hidesJavaNumber(type: JavaType): boolean {
  return type.kind === "union" && alternativesOf(type).some(isJavaNumeric);
}

function needsConversion(from: JavaType, to: JavaType): boolean {
  const boxes = to.kind !== "variable" && holdsBoxes(to);
  if (isHostNumeric(from))
    return boxes || (isJavaNumeric(to) && !(from === HOST_NUMBER && primitiveOrSelf(to) === PRIMITIVES.double));
  if (from.kind === "reference") return to.kind === "primitive" || isHostNumeric(to);
  if (from.kind === "box")
    return to.kind === "primitive" || isHostNumeric(to) || (to.kind === "box" && to.name !== from.name);
  if (from.kind !== "primitive") return false;
  if (to.kind === "primitive") return !widensInPlace(from.name, to.name);
  if (to.kind === "printable") return from.name === "char" || from.name === "float" || from.name === "double";
  return boxes || to.kind === "box" || to === (from.name === "long" ? HOST_NUMBER : HOST_BIGINT);
}
