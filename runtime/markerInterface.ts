import { isJavaArray } from "./reference";

/** The run-time side of an interface without members. Arrays implement every such interface, as in Java. */
export interface MarkerInterface<T> {
  /** Records that a class, and so each of its subclasses, implements the interface. */
  mark(type: abstract new (...parameters: never[]) => unknown): void;
  [Symbol.hasInstance](value: unknown): value is T;
}

/** The mark is a static property, so subclasses inherit it and the runtime's classes can simply declare it. */
export function markerInterface<T>(key: string, includesStrings: boolean): MarkerInterface<T> {
  return {
    mark(type): void {
      Object.defineProperty(type, key, { value: true });
    },
    [Symbol.hasInstance](value): value is T {
      if (typeof value === "string") return includesStrings;
      return isJavaArray(value) || (value as { constructor?: Record<string, unknown> })?.constructor?.[key] === true;
    },
  };
}
