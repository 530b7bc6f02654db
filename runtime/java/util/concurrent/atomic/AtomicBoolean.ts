import { JavaObject } from "../../../lang/Object";
import { type AccessModes, addAccessModes } from "./accessModes";

export interface AtomicBoolean extends AccessModes<AtomicBoolean> {
  // These two are not final, and only a method can be overridden by one.
  weakCompareAndSet(expected: boolean, value: boolean): boolean;
  weakCompareAndSetPlain(expected: boolean, value: boolean): boolean;
}

export class AtomicBoolean extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.AtomicBoolean";
  protected static readonly "~serializable": boolean = true;

  static {
    addAccessModes(this);
  }

  #value: boolean;

  constructor();
  constructor(value: boolean);
  constructor(value: boolean = false) {
    super();
    this.#value = value;
  }

  get(): boolean {
    return this.#value;
  }

  set(value: boolean): void {
    this.#value = value;
  }

  getAndSet(value: boolean): boolean {
    return this.compareAndExchange(this.get(), value);
  }

  compareAndSet(expected: boolean, value: boolean): boolean {
    return this.compareAndExchange(expected, value) === expected;
  }

  compareAndExchange(expected: boolean, value: boolean): boolean {
    const previous = this.get();
    if (previous === expected) this.set(value);
    return previous;
  }

  override toString(): string {
    return `${this.#value}`;
  }
}
