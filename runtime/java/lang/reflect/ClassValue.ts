import type { Class } from "../Class";
import { nonNull } from "../nonNull";
import { JavaObject } from "../Object";

/** A value for each class, computed when it is first asked for. */
export abstract class ClassValue<T> extends JavaObject {
  protected static override readonly "~name": string = "java.lang.ClassValue";

  readonly #values = new WeakMap<Class, T>();

  protected abstract computeValue(type: Class): T;

  get(type: Class | null): T {
    if (!this.#values.has(nonNull(type))) {
      const value = this.computeValue(type!);
      // The computation may have asked for the same class.
      if (!this.#values.has(type!)) this.#values.set(type!, value);
    }
    return this.#values.get(type!)!;
  }

  remove(type: Class | null): void {
    this.#values.delete(nonNull(type));
  }
}
