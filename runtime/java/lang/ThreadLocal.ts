import { asFunction } from "../../conversion/asFunction";
import type { SupplierLike } from "../util/function/like";
import { JavaObject } from "./Object";

/** A variable of the one thread. */
export class ThreadLocal<T> extends JavaObject {
  protected static override readonly "~name": string = "java.lang.ThreadLocal";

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
    return this.#value === undefined ? (this.#value = this.initialValue()) : this.#value;
  }

  set(value: T | null): void {
    this.#value = value as T;
  }

  remove(): void {
    this.#value = undefined;
  }
}

/** The same as `ThreadLocal`, since no thread has a child. */
export class InheritableThreadLocal<T> extends ThreadLocal<T> {
  protected static override readonly "~name": string = "java.lang.InheritableThreadLocal";

  protected childValue(parentValue: T): T {
    return parentValue;
  }
}
