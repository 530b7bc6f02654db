import type { int, Reference } from "../../primitives";
import { identityHash } from "../../reference";

/** A JavaScript class, whatever its constructor's parameters and visibility. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- no signature matches a private constructor
type Constructor = Function;

const classes = /* @__PURE__ */ new WeakMap<Constructor, Class>();

/** Describes a class or a primitive type. There is one such object for each, so `===` compares them. */
export class Class<T = unknown> {
  protected static readonly "~name": string = "java.lang.Class";
  protected static readonly "~serializable": boolean = true;

  /** For the runtime's own use: call `getClass()`, or read `X.class` or a box's `TYPE`. */
  constructor(
    private readonly name: string,
    private readonly type?: Constructor,
  ) {}

  /** The qualified name, such as `java.lang.Byte`, or `byte` for the primitive. */
  getName(): string {
    return this.name;
  }

  /** The name without its package or enclosing classes. */
  getSimpleName(): string {
    return this.name.replace(/.*[.$](?=.)/, "");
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

  /** `class` and the name, or the bare name of a primitive. */
  toString(): string {
    return (this.type ? "class " : "") + this.name;
  }
}

/** The name that a class declares in its own static `"~name"`, which survives minification. */
export function declaredName(type: Constructor): string | undefined {
  return Object.getOwnPropertyDescriptor(type, "~name")?.value;
}

/** The one `Class` of a JavaScript class. */
export function classOf<T = unknown>(type: Constructor): Class<T> {
  if (!classes.has(type)) classes.set(type, new Class(declaredName(type) ?? type.name, type));
  return classes.get(type) as Class<T>;
}
