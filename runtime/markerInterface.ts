import { define, JavaInterface } from "./conversion/interfaces";
import type { InterfaceValue } from "./conversion/openInterfaces";
import { isJavaArray } from "./reference";

/** The run-time side of an interface without members. Arrays implement every such interface, as in Java. */
export type MarkerInterface<T> = InterfaceValue<T>;

/** The mark is a static property, so subclasses inherit it and the runtime's classes can simply declare it. */
export function markerInterface<T>(name: string, key: string, includesStrings: boolean): MarkerInterface<T> {
  abstract class Marker extends JavaInterface {
    protected static override readonly "~name": string = name;

    static override [Symbol.hasInstance](value: unknown): boolean {
      if (typeof value === "string") return includesStrings;
      if (typeof value === "function" && key in value) return true;
      return isJavaArray(value) || (value as { constructor?: Record<string, unknown> })?.constructor?.[key] === true;
    }
  }
  define(Marker, key, true);
  return Marker as unknown as MarkerInterface<T>;
}
