import type { int, Reference } from "../../primitives";
import { identityHash } from "../../reference";

/** A JavaScript class, whatever its constructor's parameters and visibility. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- no signature matches a private constructor
export type Constructor = Function;

const classes = /* @__PURE__ */ new WeakMap<Constructor, Class>();
const primitives: Record<string, Class> = {};

/** Describes a class or a primitive type. There is one such object for each, so `===` compares them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a static `class` cannot name its subclass, so it fits any
export class Class<T = any> {
  protected static readonly "~name": string = "java.lang.Class";
  protected static readonly "~serializable": boolean = true;

  declare private readonly name: string;
  /** Undefined for a primitive. */
  declare readonly type: Constructor | undefined;

  /** For the runtime's own use: call `getClass()`, or read `X.class` or a box's `TYPE`. */
  constructor(name: string, type?: Constructor) {
    this.name = name;
    this.type = type;
  }

  /** Java's class literal, `Class.class`. */
  static get class(): Class {
    return classOf(this);
  }

  /** The qualified name, such as `java.lang.Byte`, or `byte` for the primitive. */
  getName(): string {
    return this.name;
  }

  /** The name as the source has it, which is empty for an anonymous class. */
  getSimpleName(): string {
    return declared(this.type, "~simpleName") ?? this.name.replace(/.*(\.|\$(?=.)\d*)/, "");
  }

  /** Whether this describes a primitive type. */
  isPrimitive(): boolean {
    return !this.type;
  }

  /** Whether this describes an array type. */
  isArray(): boolean {
    return this.name[0] === "[";
  }

  /** `instanceof`, with the class chosen at run time. */
  isInstance(value: Reference | null): value is T & Reference {
    return !!this.type && value instanceof this.type;
  }

  /** Identity. */
  equals(other: Reference | null): boolean {
    return this === other;
  }

  /** The identity hash. */
  hashCode(): int {
    return identityHash(this);
  }

  /** `class` or `interface` and the name, or the bare name of a primitive. */
  toString(): string {
    return (this.type ? ("~interface" in this.type ? "interface " : "class ") : "") + this.name;
  }
}

/** A name that a class declares in a static field of its own, where it survives minification. */
export function declared(type: Constructor | undefined, key: "~name" | "~simpleName"): string | undefined {
  return type && Object.getOwnPropertyDescriptor(type, key)?.value;
}

/** The one `Class` of a JavaScript class. */
export function classOf<T = unknown>(type: Constructor): Class<T> {
  if (!classes.has(type)) classes.set(type, new Class(declared(type, "~name") ?? type.name, type));
  return classes.get(type) as Class<T>;
}

/** The one `Class` of a primitive type or of `void`. */
export function primitiveClass<T = unknown>(name: string): Class<T> {
  return (primitives[name] ??= new Class(name)) as Class<T>;
}
