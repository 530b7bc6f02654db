import { caught } from "../caught";
import { classOf } from "../java/lang/Class";
import { ExceptionInInitializerError, NoClassDefFoundError } from "../java/lang/errors";
import { Exception } from "../java/lang/Throwable";
import { define, type Prototyped } from "./interfaces";
import { UnconvertedError } from "./unconverted";

/** The classes whose initialisation has ended well. */
const finished = /* @__PURE__ */ new WeakSet<object>();

/**
 * JLS 12.4.2: gives a function that runs a class's static initialisers on its first call, and returns the class. A
 * constructor that subclasses call gives it `new.target`.
 * @param variables The static fields that hold a primitive or a string, and are no constants.
 */
export function classInitializer<C extends Prototyped>(
  type: C,
  initialize: () => void,
  variables: readonly string[] = [],
): (created?: object) => C {
  let hasBegun = false;
  let fail: (() => never) | undefined;
  const begin = (created: object | undefined): void => {
    // A subclass that was initialised along the way outlives the failure.
    if (fail) return created && hasFinished(created, type) ? undefined : fail();
    hasBegun = true;
    try {
      initialize();
      finished.add(type);
    } catch (thrown) {
      hasBegun = false;
      fail = () => {
        if (thrown instanceof UnconvertedError) throw thrown;
        const error = new NoClassDefFoundError(
          `Could not initialize class ${classOf(type.prototype.constructor).getName()}`,
        );
        throw error.initCause(new ExceptionInInitializerError(`Exception ${caught(thrown)} [in thread "main"]`));
      };
      disable(type, variables, fail, initializer);
      const error = caught(thrown);
      throw error instanceof Exception ? new ExceptionInInitializerError(error) : error;
    }
  };
  const initializer = (created?: object): C => {
    if (!hasBegun) begin(created);
    return type;
  };
  return initializer;
}

/** Whether a class from `subclass` up to below `type` is initialised. */
function hasFinished(subclass: object, type: object): boolean {
  return subclass !== type && (finished.has(subclass) || hasFinished(Object.getPrototypeOf(subclass), type));
}

/** A class's own code does not test whether it is initialised, yet an instance may outlive a failed initialisation. */
function disable(type: object, variables: readonly string[], fail: () => never, initializer: unknown): void {
  for (const [key, { value, enumerable: isField }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
    if (key === "prototype" || key.startsWith("~") || value === initializer) continue;
    if (!isField && typeof value === "function") define(type, key, fail);
    else if (typeof value === "object" || typeof value === "function" || variables.includes(key))
      Object.defineProperty(type, key, { get: fail, set: fail });
  }
}
