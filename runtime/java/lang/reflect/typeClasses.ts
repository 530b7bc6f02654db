// The classes behind the interfaces of generic types.
import { arrayOf } from "../../../conversion/arrays";
import type { int, Reference } from "../../../primitives";
import { Class } from "../Class";
import { JavaObject } from "../Object";
import { equals, hashCode } from "../References";
import { Element } from "./AnnotatedElement";
import type { Annotated } from "./tableFormat";
import { GenericArrayType, ParameterizedType, Type, TypeVariable, WildcardType } from "./Type";

const PACKAGE = "sun.reflect.generics.reflectiveObjects";

const copy = (types: readonly Type[]): Type[] => arrayOf(Type, [...types]);
const areEqual = (a: Type | null, b: Type | null): boolean => a === b || (a !== null && equals(a, b));
const allEqual = (a: readonly Type[], b: readonly Type[]): boolean =>
  a.length === b.length && a.every((type, index) => areEqual(type, b[index]));
const hashOfAll = (types: readonly Type[]): int =>
  types.reduce<int>((hash, type) => (Math.imul(hash, 31) + hashCode(type)) | 0, 1);

export class Parameterized extends JavaObject implements ParameterizedType {
  protected static override readonly "~name": string = `${PACKAGE}.ParameterizedTypeImpl`;

  static {
    ParameterizedType.mark(this);
  }

  constructor(
    private readonly raw: Class,
    private readonly owner: Type | null,
    private readonly args: readonly Type[],
  ) {
    super();
  }

  getActualTypeArguments(): Type[] {
    return copy(this.args);
  }

  getRawType(): Type {
    return this.raw;
  }

  getOwnerType(): Type | null {
    return this.owner;
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof ParameterizedType)) return false;
    const isSameClass = areEqual(this.owner, other.getOwnerType()) && areEqual(this.raw, other.getRawType());
    return isSameClass && allEqual(this.args, other.getActualTypeArguments());
  }

  override hashCode(): int {
    return hashOfAll(this.args) ^ (this.owner ? hashCode(this.owner) : 0) ^ this.raw.hashCode();
  }

  override toString(): string {
    const { raw, owner, args } = this;
    const name =
      owner === null || owner instanceof Class ? raw.getName() : `${Type.getTypeName(owner)}$${raw.getSimpleName()}`;
    return args.length > 0 ? `${name}<${args.map(Type.getTypeName).join(", ")}>` : name;
  }
}

export class ArrayOfGeneric extends JavaObject implements GenericArrayType {
  protected static override readonly "~name": string = `${PACKAGE}.GenericArrayTypeImpl`;

  static {
    GenericArrayType.mark(this);
  }

  constructor(private readonly component: Type) {
    super();
  }

  getGenericComponentType(): Type {
    return this.component;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof GenericArrayType && areEqual(this.component, other.getGenericComponentType());
  }

  override hashCode(): int {
    return hashCode(this.component);
  }

  override toString(): string {
    return `${Type.getTypeName(this.component)}[]`;
  }
}

export class Wildcard extends JavaObject implements WildcardType {
  protected static override readonly "~name": string = `${PACKAGE}.WildcardTypeImpl`;

  static {
    WildcardType.mark(this);
  }

  constructor(
    private readonly upper: Type,
    private readonly lower: Type | undefined,
  ) {
    super();
  }

  getUpperBounds(): Type[] {
    return copy([this.upper]);
  }

  getLowerBounds(): Type[] {
    return copy(this.lower ? [this.lower] : []);
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof WildcardType)) return false;
    return allEqual(this.getLowerBounds(), other.getLowerBounds()) && allEqual([this.upper], other.getUpperBounds());
  }

  override hashCode(): int {
    return hashOfAll(this.getLowerBounds()) ^ hashOfAll([this.upper]);
  }

  override toString(): string {
    if (this.lower) return `? super ${Type.getTypeName(this.lower)}`;
    return this.upper === JavaObject.class ? "?" : `? extends ${Type.getTypeName(this.upper)}`;
  }
}

export class Variable<D extends Reference> extends Element implements TypeVariable<D> {
  protected static override readonly "~name": string = `${PACKAGE}.TypeVariableImpl`;

  static {
    TypeVariable.mark(this);
  }

  protected readonly data: Annotated = {};

  /** @param bounds They may mention the variable, so they are made later. */
  constructor(
    private readonly name: string,
    private readonly declaration: D,
    private readonly bounds: () => Type[],
  ) {
    super();
  }

  getName(): string {
    return this.name;
  }

  getBounds(): Type[] {
    return copy(this.bounds());
  }

  getGenericDeclaration(): D {
    return this.declaration;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof Variable && other.name === this.name && equals(this.declaration, other.declaration);
  }

  override hashCode(): int {
    return hashCode(this.declaration) ^ hashCode(this.name);
  }

  override toString(): string {
    return this.name;
  }
}
