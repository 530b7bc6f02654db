import type { int, Reference } from "../../../primitives";
import { castFailure } from "../../lang/castFailure";
import type { Class } from "../../lang/Class";
import { Enum } from "../../lang/Enum";
import { ClassCastException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { getClass } from "../../lang/References";

const universes = /* @__PURE__ */ new WeakMap<Class, Universe<unknown>>();

/** The constants of an enum class. */
export class Universe<E> {
  private constructor(
    private readonly type: Class<E>,
    readonly constants: readonly E[],
  ) {}

  static of<E>(type: Class<E>): Universe<E> {
    const host = nonNull(type).type as { prototype: object; values(): E[] } | undefined;
    if (!(host?.prototype instanceof Enum)) throw new ClassCastException(`${type} not an enum`);
    if (!universes.has(type)) universes.set(type, new Universe(type, host.values()));
    return universes.get(type) as Universe<E>;
  }

  static around<E>(constant: E): Universe<E> {
    if (!(nonNull(constant) instanceof Enum)) throw castFailure(getClass(constant as Reference), "java.lang.Enum");
    return Universe.of((constant as unknown as Enum<E>).getDeclaringClass());
  }

  /** The ordinal of one of the constants, and -1 for anything else. */
  indexOf(value: unknown): int {
    const ordinal = (value as Partial<Enum> | null)?.ordinal?.();
    return ordinal !== undefined && this.constants[ordinal] === value ? ordinal : -1;
  }

  /** The ordinal of what must be one of the constants. */
  ordinalOf(value: E): int {
    const ordinal = this.indexOf(value);
    if (ordinal < 0) throw new ClassCastException(`${getClass(value as Reference)} != ${this.type}`);
    return ordinal;
  }
}
