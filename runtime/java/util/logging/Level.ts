import type { int, Reference } from "../../../primitives";
import { NumberFormatException } from "../../lang/exceptions";
import { Integer } from "../../lang/Integer";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import { textIn } from "./localization";

const JDK_BUNDLE = "sun.util.logging.resources.logging";

/** Every level that has been made, for `parse`. */
const known: Level[] = [];

/** How much a message matters. */
export class Level extends JavaObject {
  protected static override readonly "~name": string = "java.util.logging.Level";
  protected static readonly "~serializable": boolean = true;

  static readonly OFF: Level = /* @__PURE__ */ new Level("OFF", 0x7fffffff, JDK_BUNDLE);
  static readonly SEVERE: Level = /* @__PURE__ */ new Level("SEVERE", 1000, JDK_BUNDLE);
  static readonly WARNING: Level = /* @__PURE__ */ new Level("WARNING", 900, JDK_BUNDLE);
  static readonly INFO: Level = /* @__PURE__ */ new Level("INFO", 800, JDK_BUNDLE);
  static readonly CONFIG: Level = /* @__PURE__ */ new Level("CONFIG", 700, JDK_BUNDLE);
  static readonly FINE: Level = /* @__PURE__ */ new Level("FINE", 500, JDK_BUNDLE);
  static readonly FINER: Level = /* @__PURE__ */ new Level("FINER", 400, JDK_BUNDLE);
  static readonly FINEST: Level = /* @__PURE__ */ new Level("FINEST", 300, JDK_BUNDLE);
  static readonly ALL: Level = /* @__PURE__ */ new Level("ALL", -0x80000000, JDK_BUNDLE);

  readonly #name: string;
  readonly #value: int;
  readonly #bundleName: string | null;

  protected constructor(name: string | null, value: int);
  protected constructor(name: string | null, value: int, bundleName: string | null);
  protected constructor(name: string | null, value: int, bundleName: string | null = null) {
    super();
    [this.#name, this.#value, this.#bundleName] = [nonNull(name), value, bundleName];
    known.push(this);
  }

  /** The level of this name or number. A number that none has gets a new one. */
  static parse(name: string | null): Level {
    const named = known.find((level) => level.#name === nonNull(name));
    if (named) return named;
    try {
      const value = Integer.parseInt(name);
      return known.find((level) => level.#value === value) ?? new Level(name, value);
    } catch (thrown) {
      if (!(thrown instanceof NumberFormatException)) throw thrown;
    }
    const localized = known.find((level) => level.getLocalizedName() === name);
    if (!localized) throw new IllegalArgumentException(`Bad level "${name}"`);
    return localized;
  }

  getName(): string {
    return this.#name;
  }

  /** The standard levels have their English names in every locale. */
  getLocalizedName(): string {
    return (this.#bundleName !== JDK_BUNDLE && textIn(this.#bundleName, this.#name)) || this.#name;
  }

  getResourceBundleName(): string | null {
    return this.#bundleName;
  }

  intValue(): int {
    return this.#value;
  }

  override equals(other: Reference | null): boolean {
    return other instanceof Level && other.#value === this.#value;
  }

  override hashCode(): int {
    return this.#value;
  }

  override toString(): string {
    return this.#name;
  }
}

/** Whether a logger or handler that is set to `threshold` takes a message of this level. */
export function reaches(level: Level | null, threshold: Level): boolean {
  return nonNull(level).intValue() >= threshold.intValue() && !threshold.equals(Level.OFF);
}
