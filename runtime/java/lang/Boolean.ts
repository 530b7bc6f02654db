import { finishBox, refuseSubclass } from "../../boxing";
import type { int, Reference } from "../../primitives";
import { systemProperties } from "../../systemProperties";
import type { Serializable } from "../io/Serializable";
import { sameBox, valueIn } from "./boxArguments";
import { type Class, primitiveClass } from "./Class";
import type { Comparable } from "./Comparable";
import { JavaObject } from "./Object";

/**
 * `java.lang.Boolean`, the box of a `boolean`.
 * @final
 */
export class JavaBoolean extends JavaObject implements Comparable<JavaBoolean>, Serializable {
  // These two have no type annotation, since TypeScript would drop the purity comment after one.
  /** The box of `true`. */
  static readonly TRUE = /* @__PURE__ */ new JavaBoolean(true);
  /** The box of `false`. */
  static readonly FALSE = /* @__PURE__ */ new JavaBoolean(false);
  /** The class of the primitive `boolean`. */
  static readonly TYPE: Class<JavaBoolean> = primitiveClass("boolean");
  protected static override readonly "~name": string = "java.lang.Boolean";
  protected static readonly "~serializable": boolean = true;
  private static readonly "~box" = /* @__PURE__ */ finishBox(this);

  /** For lowered code to read. Not part of Java's API: call `booleanValue()`. */
  declare readonly value: boolean;
  declare private readonly "~nominal": never;

  /** A fresh box, never `TRUE` or `FALSE`. A string is read as by `parseBoolean`. */
  constructor(value: boolean);
  constructor(text: string | null);
  constructor(source: boolean | string | null) {
    if (new.target !== JavaBoolean) refuseSubclass("Boolean");
    super();
    this.value =
      typeof source === "string" ? JavaBoolean.parseBoolean(source) : !!(valueIn<boolean>(source as null) ?? source);
    Object.freeze(this);
  }

  /** `TRUE` or `FALSE`, for a value or for what `parseBoolean` reads. */
  static override valueOf(value: boolean): JavaBoolean;
  static override valueOf(text: string | null): JavaBoolean;
  static override valueOf(source: boolean | string | null): JavaBoolean {
    const value =
      typeof source === "string" ? JavaBoolean.parseBoolean(source) : (valueIn<boolean>(source as null) ?? source);
    return value ? JavaBoolean.TRUE : JavaBoolean.FALSE;
  }

  /** Whether the text is `true`, in any case. */
  static parseBoolean(text: string | null): boolean {
    return text?.length === 4 && text.toLowerCase() === "true";
  }

  /** Whether the system property of this name is `true`, in any case. */
  static getBoolean(name: string | null): boolean {
    return JavaBoolean.parseBoolean(systemProperties.get(name ?? "") ?? null);
  }

  /** `true` or `false`. */
  static override toString(value: boolean): string {
    return value ? "true" : "false";
  }

  /** 1231 for true and 1237 for false. */
  static hashCode(value: boolean): int {
    return value ? 1231 : 1237;
  }

  /** -1, 0 or 1, with false before true. */
  static compare(x: boolean, y: boolean): int {
    return x === y ? 0 : x ? 1 : -1;
  }

  /** `x && y`. */
  static logicalAnd(x: boolean, y: boolean): boolean {
    return x && y;
  }

  /** `x || y`. */
  static logicalOr(x: boolean, y: boolean): boolean {
    return x || y;
  }

  /** `x ^ y`. */
  static logicalXor(x: boolean, y: boolean): boolean {
    return x !== y;
  }

  /** The value. */
  booleanValue(): boolean {
    return this.value;
  }

  /**
   * Orders this box and the other as `compare` does.
   * @throws NullPointerException for null.
   */
  compareTo(other: JavaBoolean | null): int {
    return JavaBoolean.compare(this.value, sameBox<JavaBoolean>(this, other).value);
  }

  /** True only for a `Boolean` of the same value. */
  override equals(other: Reference | null): boolean {
    return (other?.constructor as unknown) === JavaBoolean && (other as JavaBoolean).value === this.value;
  }

  /** The static `hashCode` of the value. */
  override hashCode(): int {
    return JavaBoolean.hashCode(this.value);
  }

  /** The static `toString` of the value. */
  override toString(): string {
    return JavaBoolean.toString(this.value);
  }
}
