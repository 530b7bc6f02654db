import { caught } from "../caught";
import { classOf } from "../java/lang/Class";
import { ExceptionInInitializerError, NoClassDefFoundError } from "../java/lang/errors";
import { Exception } from "../java/lang/Throwable";

/** JLS 12.4.2: gives a function that runs a class's static initialisers on its first call, and returns the class. */
export function classInitializer<C extends abstract new (...parameters: never[]) => unknown>(
  type: C,
  initialize: () => void,
): () => C {
  let state: "new" | "begun" | "failed" = "new";
  return () => {
    if (state === "begun") return type;
    if (state === "failed") throw new NoClassDefFoundError(`Could not initialize class ${classOf(type).getName()}`);
    state = "begun";
    try {
      initialize();
    } catch (thrown) {
      state = "failed";
      const error = caught(thrown);
      throw error instanceof Exception ? new ExceptionInInitializerError(error) : error;
    }
    return type;
  };
}
