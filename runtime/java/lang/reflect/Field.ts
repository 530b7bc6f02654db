import { unconverted } from "../../../conversion/unconverted";
import type { byte, char, double, float, int, long, Reference, short } from "../../../primitives";
import type { Class } from "../Class";
import { getTypeName, isRecord } from "../Classes";
import { IllegalAccessException, IllegalArgumentException } from "../exceptions";
import { getClass, hashCode } from "../References";
import { AccessibleObject, Member } from "./AccessibleObject";
import { genericType } from "./genericTypes";
import { ENUM, Modifier } from "./Modifier";
import type { FieldData } from "./tableFormat";
import { classNamed, holderNamed, initialize } from "./tables";
import { Type } from "./Type";
import { assignable, box, constantOf, type Primitive, widen } from "./values";

export class Field extends AccessibleObject implements Member {
  protected static override readonly "~name": string = "java.lang.reflect.Field";

  static {
    Member.mark(this);
  }

  /** For the runtime's own use. */
  constructor(
    owner: Class,
    protected readonly data: FieldData,
  ) {
    super(owner);
  }

  getName(): string {
    return this.data.name;
  }

  /** For the runtime's own use: the name that it has in TypeScript. */
  get property(): string {
    return this.data.access!.name;
  }

  getType(): Class {
    return classNamed(this.data.type);
  }

  getGenericType(): Type {
    return genericType(this.data.generic ?? this.data.type, this.owner);
  }

  isEnumConstant(): boolean {
    return (this.data.flags & ENUM) !== 0;
  }

  get(target: Reference | null): Reference | null {
    return box(this.read(target), this.data.type);
  }

  set(target: Reference | null, value: Reference | null): void {
    this.write(target, assignable(value, this.getType()), () =>
      value === null ? "null value" : getClass(value).getName(),
    );
  }

  getBoolean(target: Reference | null): boolean {
    return this.readAs(target, "boolean") as boolean;
  }

  setBoolean(target: Reference | null, value: boolean): void {
    this.writeAs(target, value, "boolean");
  }

  getByte(target: Reference | null): byte {
    return this.readAs(target, "byte") as byte;
  }

  setByte(target: Reference | null, value: byte): void {
    this.writeAs(target, value, "byte");
  }

  getChar(target: Reference | null): char {
    return this.readAs(target, "char") as char;
  }

  setChar(target: Reference | null, value: char): void {
    this.writeAs(target, value, "char");
  }

  getShort(target: Reference | null): short {
    return this.readAs(target, "short") as short;
  }

  setShort(target: Reference | null, value: short): void {
    this.writeAs(target, value, "short");
  }

  getInt(target: Reference | null): int {
    return this.readAs(target, "int") as int;
  }

  setInt(target: Reference | null, value: int): void {
    this.writeAs(target, value, "int");
  }

  getLong(target: Reference | null): long {
    return this.readAs(target, "long") as long;
  }

  setLong(target: Reference | null, value: long): void {
    this.writeAs(target, value, "long");
  }

  getFloat(target: Reference | null): float {
    return this.readAs(target, "float") as float;
  }

  setFloat(target: Reference | null, value: float): void {
    this.writeAs(target, value, "float");
  }

  getDouble(target: Reference | null): double {
    return this.readAs(target, "double") as double;
  }

  setDouble(target: Reference | null, value: double): void {
    this.writeAs(target, value, "double");
  }

  override equals(other: Reference | null): boolean {
    return other instanceof Field && other.data === this.data;
  }

  override hashCode(): int {
    return hashCode(this.owner.getName()) ^ hashCode(this.data.name);
  }

  override toString(): string {
    return this.declaration(getTypeName(this.getType()));
  }

  toGenericString(): string {
    return this.declaration(Type.getTypeName(this.getGenericType()));
  }

  private declaration(type: string): string {
    return `${Modifier.toString(this.data.flags)} ${type} ${this.qualifiedName()}`.trimStart();
  }

  private qualifiedName(): string {
    return `${this.owner.getName()}.${this.data.name}`;
  }

  /** The object or class that has the field. */
  private holderFor(target: Reference | null): Record<string, unknown> {
    this.checkAccess(target);
    const { owner } = this;
    if (this.needsTarget()) {
      if (owner.isInstance(target)) return target as Record<string, unknown>;
      throw new IllegalArgumentException(this.cannotSet(getClass(target).getName()));
    }
    initialize(owner);
    const holder = this.data.access?.holder;
    return holder ? holderNamed(holder) : (owner.type as unknown as Record<string, unknown>);
  }

  private read(target: Reference | null): unknown {
    const holder = this.holderFor(target);
    const { access, constant, type } = this.data;
    if (constant !== undefined) return constantOf(type, constant);
    return access ? holder[access.name] : unconverted(this.qualifiedName(), "the runtime lacks this field.");
  }

  private readAs(target: Reference | null, type: string): Primitive {
    const value = widen(this.read(target) as Primitive, this.data.type, type);
    if (value !== undefined) return value;
    const field = `${this.data.type} field "${this.qualifiedName()}"`;
    throw new IllegalArgumentException(`Attempt to get ${field} with illegal data type conversion to ${type}`);
  }

  /** @param value Undefined if it does not fit. */
  private write(target: Reference | null, value: unknown, describe: () => string): void {
    const holder = this.holderFor(target);
    const { flags, access } = this.data;
    const isFixed = Modifier.isStatic(flags) || isRecord(this.owner) || !this.isOverridden;
    if (Modifier.isFinal(flags) && isFixed) throw new IllegalAccessException(this.cannotSet(describe()));
    if (value === undefined) throw new IllegalArgumentException(this.cannotSet(describe()));
    holder[access!.name] = value;
  }

  private writeAs(target: Reference | null, value: Primitive, type: string): void {
    this.write(target, widen(value, type, this.data.type), () => `(${type})${box(value, type)}`);
  }

  private cannotSet(value: string): string {
    const modifiers = Modifier.toString(this.data.flags & (Modifier.STATIC | Modifier.FINAL));
    return `Can not set ${modifiers && `${modifiers} `}${this.data.type} field ${this.qualifiedName()} to ${value}`;
  }
}
