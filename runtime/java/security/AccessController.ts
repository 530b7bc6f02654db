// No security manager is ever installed, so every action is allowed.
import { asFunction, type OrObject } from "../../conversion/asFunction";
import { functionalInterface } from "../../conversion/functionalInterface";
import type { int, Reference } from "../../primitives";
import { SecurityException } from "../lang/exceptions";
import { JavaObject } from "../lang/Object";
import { Exception, RuntimeException } from "../lang/Throwable";

/** An action that throws no checked exception. */
export type PrivilegedAction<T> = () => T;
export const PrivilegedAction = /* @__PURE__ */ functionalInterface("java.security.PrivilegedAction");

/** An action that may throw a checked exception. */
export type PrivilegedExceptionAction<T> = () => T;
export const PrivilegedExceptionAction = /* @__PURE__ */ functionalInterface("java.security.PrivilegedExceptionAction");

/** Carries the checked exception of a `PrivilegedExceptionAction`. */
export class PrivilegedActionException extends Exception {
  protected static override readonly "~name": string = "java.security.PrivilegedActionException";

  constructor(exception: Exception | null) {
    super(null, exception);
  }

  getException(): Exception | null {
    return this.getCause() as Exception | null;
  }

  override toString(): string {
    const [name, cause] = [this.getClass().getName(), this.getCause()];
    return cause ? `${name}: ${cause}` : name;
  }
}

/** What `AccessController.getContext` gives. All are alike. */
export class AccessControlContext extends JavaObject {
  protected static override readonly "~name": string = "java.security.AccessControlContext";

  private constructor() {
    super();
  }

  static "~create"(): AccessControlContext {
    return new AccessControlContext();
  }

  override equals(other: Reference | null): boolean {
    return other instanceof AccessControlContext;
  }

  override hashCode(): int {
    return 0;
  }
}

/** Runs actions. */
export class AccessController extends JavaObject {
  protected static override readonly "~name": string = "java.security.AccessController";

  private constructor() {
    super();
  }

  static doPrivileged<T>(action: OrObject<PrivilegedAction<T>, "run"> | null): T;
  static doPrivileged<T>(action: OrObject<PrivilegedAction<T>, "run"> | null, context: AccessControlContext | null): T;
  static doPrivileged<T>(action: OrObject<PrivilegedAction<T>, "run"> | null): T {
    return asFunction(action, "run")();
  }

  /**
   * Wraps a checked exception in a `PrivilegedActionException`.
   * @javaName doPrivileged
   */
  static doPrivilegedChecked<T>(action: OrObject<PrivilegedExceptionAction<T>, "run"> | null): T;
  static doPrivilegedChecked<T>(
    action: OrObject<PrivilegedExceptionAction<T>, "run"> | null,
    context: AccessControlContext | null,
  ): T;
  static doPrivilegedChecked<T>(action: OrObject<PrivilegedExceptionAction<T>, "run"> | null): T {
    try {
      return asFunction(action, "run")();
    } catch (thrown) {
      const isChecked = thrown instanceof Exception && !(thrown instanceof RuntimeException);
      throw isChecked ? new PrivilegedActionException(thrown) : thrown;
    }
  }

  static doPrivilegedWithCombiner<T>(action: OrObject<PrivilegedAction<T>, "run"> | null): T {
    return AccessController.doPrivileged<T>(action);
  }

  /** @javaName doPrivilegedWithCombiner */
  static doPrivilegedCheckedWithCombiner<T>(action: OrObject<PrivilegedExceptionAction<T>, "run"> | null): T {
    return AccessController.doPrivilegedChecked<T>(action);
  }

  static getContext(): AccessControlContext {
    return AccessControlContext["~create"]();
  }
}

/** An access is not allowed. The runtime never throws it. */
export class AccessControlException extends SecurityException {
  protected static override readonly "~name": string = "java.security.AccessControlException";

  constructor(message: string | null) {
    super(message);
  }
}
