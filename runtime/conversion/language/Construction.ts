import type { Prototyped } from "../interfaces";

/**
 * JLS 12.5: a creation in the making, for a class whose overloaded constructors end in one that takes arguments. It
 * holds those arguments, and the constructors' bodies that are to run once every field is there.
 */
export class Construction {
  private readonly bodies: ((instance: never) => void)[] = [];
  private surroundings: Record<string, unknown> | undefined;

  constructor(readonly superArguments: readonly unknown[]) {}

  /** Notes the enclosing instance and the captured variables. */
  keeping(fields: Record<string, unknown>): this {
    this.surroundings = { ...this.surroundings, ...fields };
    return this;
  }

  andThen<T>(body: (instance: T) => void): this {
    this.bodies.push(body);
    return this;
  }

  /** The finished instance. A method that the real constructor calls finds the surroundings on the prototype. */
  create<T>(type: Prototyped & { readonly prototype: T }): T {
    const prototype = type.prototype as Record<string, unknown>;
    const lent = Object.keys(this.surroundings ?? {}).map((key) => [key, prototype[key]] as const);
    Object.assign(prototype, this.surroundings);
    let instance: T & object;
    try {
      instance = new (type as unknown as new (steps: Construction) => T & object)(this);
    } finally {
      for (const [key, earlier] of lent) prototype[key] = earlier;
    }
    this.finish(instance);
    return instance;
  }

  finish(instance: object): void {
    Object.assign(instance, this.surroundings);
    for (const body of this.bodies) body(instance as never);
  }
}
