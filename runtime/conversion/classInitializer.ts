import { caught } from "../caught";
import { classOf } from "../java/lang/Class";
import { ExceptionInInitializerError, NoClassDefFoundError } from "../java/lang/errors";
import { Exception } from "../java/lang/Throwable";
import { UnconvertedError } from "./unconverted";

/** JLS 12.4.2: gives a function that runs a class's static initialisers on its first call, and returns the class. */
export function classInitializer<C extends abstract new (...parameters: never[]) => unknown>(
  type: C,
  initialize: () => void,
): () => C {
  let state: "new" | "begun" | "failed" = "new";
  let gap: UnconvertedError | undefined;
  return () => {
    if (state === "begun") return type;
    if (gap) throw gap;
    if (state === "failed") throw new NoClassDefFoundError(`Could not initialize class ${classOf(type).getName()}`);
    state = "begun";
    try {
      initialize();
    } catch (thrown) {
      state = "failed";
      if (thrown instanceof UnconvertedError) gap = thrown;
      const error = caught(thrown);
      throw error instanceof Exception ? new ExceptionInInitializerError(error) : error;
    }
    return type;
  };
}
