// What the eight boxes have in common.
import { NullPointerException } from "./java/lang/Throwable";

interface Box {
  readonly value: unknown;
}

/** Every box inherits this property. No JSON text can give an object a symbol. */
export const IS_BOX: unique symbol = /* @__PURE__ */ Symbol.for("javashim.box");

/**
 * Makes the constants declared so far read-only, and teaches a box class to print in JavaScript's own contexts.
 * Call it in the last static field, marked pure: a static block would keep an unused class in a bundle.
 * There is deliberately no instance `valueOf`: immutable.js would take a Byte 1 and an Integer 1 for equal keys.
 */
export function finishBox<T extends Box>(type: { prototype: T }, json = (box: T): unknown => box.value): true {
  for (const constant of Object.keys(type)) Object.defineProperty(type, constant, { writable: false });
  const define = (key: PropertyKey, value: (this: T, hint: string) => unknown): unknown =>
    Object.defineProperty(type.prototype, key, { value });
  Object.defineProperty(type.prototype, IS_BOX, { value: true });
  define(Symbol.toPrimitive, function (hint) {
    return hint === "number" ? this.value : this.toString();
  });
  define(Symbol.for("nodejs.util.inspect.custom"), type.prototype.toString);
  define("toJSON", function () {
    return json(this);
  });
  return true;
}

/**
 * Room for a class's shared boxes, which are made on first use to keep loading quick.
 * They are not frozen: freezing only these would slow every call on a box.
 */
export function boxCache<T extends Box>(count: number): (T | undefined)[] {
  return new Array<T | undefined>(count);
}

/** For the constructor of a final class to call when it runs for a subclass. */
export function refuseSubclass(name: string): never {
  throw new TypeError(`${name} is final`);
}

/** For the right of `??`, where Java would dereference null. */
export function nullPointer(): never {
  throw new NullPointerException();
}
