import { asFunction } from "../../conversion/asFunction";
import type { SupplierLike } from "../util/function/like";
import { JavaObject } from "./Object";
import { current, main } from "./threads/current";

/** A variable with a value for each thread. */
export class ThreadLocal<T> extends JavaObject {
  protected static override readonly "~name": string = "java.lang.ThreadLocal";

  /** That of `main`. */
  #value: T | undefined;
  #supplier: (() => T) | undefined;

  static withInitial<S>(supplier: SupplierLike<S> | null): ThreadLocal<S> {
    const local = new ThreadLocal<S>();
    local.#supplier = asFunction(supplier, "get");
    return local;
  }

  protected initialValue(): T {
    return this.#supplier ? this.#supplier.call(undefined) : (null as T);
  }

  get(): T {
    let value = this["~read"]();
    if (value === undefined) this["~write"]((value = this.initialValue()));
    return value;
  }

  set(value: T | null): void {
    this["~write"](value as T);
  }

  remove(): void {
    this["~write"](undefined);
  }

  protected "~read"(): T | undefined {
    return current === main ? this.#value : (current.locals?.get(this) as T | undefined);
  }

  protected "~write"(value: T | undefined): void {
    if (current === main) this.#value = value;
    else (current.locals ??= new WeakMap()).set(this, value);
  }
}

/** A thread begins with the values of the one that made it. */
export class InheritableThreadLocal<T> extends ThreadLocal<T> {
  protected static override readonly "~name": string = "java.lang.InheritableThreadLocal";

  protected childValue(parentValue: T): T {
    return parentValue;
  }

  "~forChild"(value: unknown): unknown {
    return this.childValue(value as T);
  }

  protected override "~read"(): T | undefined {
    return current.inheritable?.get(this) as T | undefined;
  }

  protected override "~write"(value: T | undefined): void {
    if (value === undefined) current.inheritable?.delete(this);
    else (current.inheritable ??= new Map()).set(this, value);
  }
}
