import type { int } from "../../primitives";
import { type Class, classOf } from "./Class";
import type { Comparable } from "./Comparable";
import { comparand } from "./comparand";
import { ClassCastException, CloneNotSupportedException } from "./exceptions";
import { nonNull } from "./nonNull";
import { JavaObject } from "./Object";
import { IllegalArgumentException, NullPointerException } from "./Throwable";

/** An enum class, whatever its constructor's parameters and visibility. */
interface EnumType<E> {
  readonly prototype: E;
}

const constantsByClass = /* @__PURE__ */ new WeakMap<Class, Enum[]>();

function constantsOf(type: Class): Enum[] {
  if (!constantsByClass.has(type)) constantsByClass.set(type, []);
  return constantsByClass.get(type)!;
}

/** The class that extends `Enum` directly; a constant with a body belongs to a subclass of it. */
function declaringClass(prototype: object): Class {
  const parent: object = Object.getPrototypeOf(prototype);
  return parent === Enum.prototype ? classOf(prototype.constructor) : declaringClass(parent);
}

/** Null if it is no enum class, or is still creating its constants. A converted one does that on first use. */
export function enumConstants(type: Class): Enum[] | null {
  if (Object.getPrototypeOf(type.type ?? {}) !== Enum) return null;
  try {
    return (type.type as unknown as { values(): Enum[] }).values();
  } catch (thrown) {
    if (thrown instanceof NullPointerException) return null;
    throw thrown;
  }
}

/** The base of enum classes. Each constant joins `values()` as it is constructed. */
export abstract class Enum<E = unknown> extends JavaObject implements Comparable<E> {
  protected static override readonly "~name": string = "java.lang.Enum";
  protected static readonly "~serializable": boolean = true;

  // Truly private, since enums often declare a field called `name` or `ordinal`.
  readonly #name: string;
  readonly #ordinal: int;
  readonly #type: Class;

  constructor(name: string, ordinal: int) {
    super();
    this.#name = name;
    this.#ordinal = ordinal;
    this.#type = declaringClass(new.target.prototype);
    constantsOf(this.#type)[ordinal] = this;
  }

  /** A new array of the constants, in the order of their declaration. */
  static values<T extends object>(this: EnumType<T>): T[] {
    return [...constantsOf(declaringClass(this.prototype))] as T[];
  }

  /**
   * The constant of this name.
   * @throws IllegalArgumentException if there is none.
   */
  static override valueOf<T extends object>(this: EnumType<T>, name: string | null): T;
  static override valueOf<T>(type: Class<T> | null, name: string | null): T;
  static override valueOf(this: EnumType<object>, ...args: [string | null] | [Class | null, string | null]): unknown {
    const [type, name] = args.length === 1 ? [declaringClass(this.prototype), args[0]] : [nonNull(args[0]), args[1]];
    const constants = enumConstants(type);
    if (!constants) throw new IllegalArgumentException(`${type.getName()} is not an enum class`);
    if (name === null) throw new NullPointerException("Name is null");
    const constant = constants.find((candidate) => candidate.#name === name);
    if (constant) return constant;
    throw new IllegalArgumentException(`No enum constant ${type.getName().replaceAll("$", ".")}.${name}`);
  }

  /** The name as declared. */
  name(): string {
    return this.#name;
  }

  /** The position in the declaration, from 0. */
  ordinal(): int {
    return this.#ordinal;
  }

  /** The enum class, even for a constant with a body of its own. */
  getDeclaringClass(): Class<E> {
    return this.#type as Class<E>;
  }

  /** The difference of the ordinals. */
  compareTo(other: E | null): int {
    const constant = comparand(other as Enum | null, Enum);
    if (constant.#type !== this.#type) throw new ClassCastException();
    return this.#ordinal - constant.#ordinal;
  }

  /** @throws CloneNotSupportedException always. */
  protected override clone(): never {
    throw new CloneNotSupportedException();
  }

  /** The name, unless overridden. */
  override toString(): string {
    return this.#name;
  }
}
