import { classInitializer } from "../classInitializer";

type AnyClass = abstract new (...parameters: never[]) => unknown;

/**
 * JLS 12.4.1: runs a class's static initialisers as its module loads. Java would run them on first use, so a failure
 * is kept until then: the class's fields, static methods and constructor throw it. Its constants stay readable.
 * @param variables The static fields that hold a primitive or a string, and are no constants.
 */
export function initializeAtLoad(type: AnyClass, initialize: () => void, variables: readonly string[] = []): void {
  try {
    initialize();
  } catch (thrown) {
    const fail = classInitializer(type, () => {
      throw thrown;
    });
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      const isMember = typeof value === "object" || typeof value === "function" || variables.includes(key);
      if (isMember && key !== "prototype" && !key.startsWith("~"))
        Object.defineProperty(type, key, { get: fail, set: fail });
    }
    // An enum's `values` and `valueOf` are inherited.
    for (const key of ["values", "valueOf"]) if ("values" in type) Object.defineProperty(type, key, { get: fail });
    Object.setPrototypeOf(type, new Proxy(Object.getPrototypeOf(type), { construct: fail }));
  }
}
