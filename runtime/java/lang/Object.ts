import type { int, long, Reference } from "../../primitives";
import { identityHash, isReference } from "../../reference";
import { classOf, type Class } from "./Class";
import { CloneNotSupportedException, IllegalMonitorStateException } from "./exceptions";

/** `java.lang.Object`, the class that converted classes extend. */
export class JavaObject {
  protected static readonly "~name": string = "java.lang.Object";

  /** Java's class literal, `X.class`. */
  static get class(): Class {
    return classOf(this);
  }

  /** Strings, arrays and throwables cannot extend this class, yet each is an `Object` in Java. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return this === JavaObject ? isReference(value) : Object[Symbol.hasInstance].call(this, value);
  }

  /** The class of this object at run time. */
  getClass(): Class {
    return classOf(this.constructor);
  }

  /** Identity, unless overridden. */
  equals(other: Reference | null): boolean {
    return this === other;
  }

  /** The identity hash, unless overridden. */
  hashCode(): int {
    return identityHash(this);
  }

  /** The class name, `@`, and the hash code in hexadecimal. */
  toString(): string {
    return `${this.getClass().getName()}@${(this.hashCode() >>> 0).toString(16)}`;
  }

  /** @throws IllegalMonitorStateException always, since no monitor is ever held. */
  notify(): void {
    throw new IllegalMonitorStateException("current thread is not owner");
  }

  /** @throws IllegalMonitorStateException always, since no monitor is ever held. */
  notifyAll(): void {
    throw new IllegalMonitorStateException("current thread is not owner");
  }

  /** @throws IllegalMonitorStateException always, since no monitor is ever held. */
  wait(): void;
  wait(timeoutMillis: long): void;
  wait(timeoutMillis: long, nanos: int): void;
  wait(): void {
    throw new IllegalMonitorStateException("current thread is not owner");
  }

  /**
   * A shallow copy, made without running a constructor, so `#private` fields are not part of it.
   * @throws CloneNotSupportedException unless the class is `Cloneable`.
   */
  protected clone(): Reference {
    if (!("~cloneable" in this.constructor)) throw new CloneNotSupportedException(this.getClass().getName());
    return Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
  }

  /** Does nothing, and the runtime never calls it. */
  protected finalize(): void {}
}

/** `java.lang.Object`. As a type it admits strings and arrays too; as a value it is the class `JavaObject`. */
export type ObjectAlias = Reference;
export const ObjectAlias: typeof JavaObject = JavaObject;
