import { caught } from "../caught";
import { classOf } from "../java/lang/Class";
import { ExceptionInInitializerError, NoClassDefFoundError } from "../java/lang/errors";
import { Exception } from "../java/lang/Throwable";
import { define, type Prototyped } from "./interfaces";
import { UnconvertedError } from "./unconverted";

/**
 * JLS 12.4.2: gives a function that runs a class's static initialisers on its first call, and returns the class.
 * @param variables The static fields that hold a primitive or a string, and are no constants.
 */
export function classInitializer<C extends Prototyped>(
  type: C,
  initialize: () => void,
  variables: readonly string[] = [],
): () => C {
  let hasBegun = false;
  let fail: (() => never) | undefined;
  const begin = (): void => {
    fail?.();
    hasBegun = true;
    try {
      initialize();
    } catch (thrown) {
      hasBegun = false;
      fail = () => {
        if (thrown instanceof UnconvertedError) throw thrown;
        throw new NoClassDefFoundError(`Could not initialize class ${classOf(type.prototype.constructor).getName()}`);
      };
      disable(type, variables, fail);
      const error = caught(thrown);
      throw error instanceof Exception ? new ExceptionInInitializerError(error) : error;
    }
  };
  return () => {
    if (!hasBegun) begin();
    return type;
  };
}

/** A class's own code does not test whether it is initialised, yet an instance may outlive a failed initialisation. */
function disable(type: object, variables: readonly string[], fail: () => never): void {
  for (const [key, { value, enumerable: isField }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
    if (key === "prototype" || key.startsWith("~")) continue;
    if (!isField && typeof value === "function") define(type, key, fail);
    else if (typeof value === "object" || typeof value === "function" || variables.includes(key))
      Object.defineProperty(type, key, { get: fail, set: fail });
  }
}
