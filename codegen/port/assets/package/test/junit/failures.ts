import { caught, java, Throwable, UnconvertedError } from "javashim";
import { javaPlacesOf } from "./javaLines";

export type Action = () => void;

/** The first error of the running test that Java does not have. It fails the test, whatever becomes of it. */
let fault: unknown;

/** Fails the running test for something that is not supported. */
export function refuse(cause: string): never {
  throw (UnconvertedError.latest = new UnconvertedError(cause));
}

/** What the action throws, as something that JUnit can hand on, or null. */
export function failureOf(action: Action): Throwable | null {
  try {
    action();
    return null;
  } catch (thrown) {
    const failure = caught(thrown);
    if (failure instanceof Throwable) return failure;
    fault ??= UnconvertedError.latest ?? failure;
    return new java.lang.Error(`${failure}`);
  }
}

/** Why the action fails, if it does. Reaching unconverted code counts even if a `finally` dropped the error. */
export function outcomeOf(action: Action): unknown {
  const outer = { fault, latest: UnconvertedError.latest };
  fault = UnconvertedError.latest = undefined;
  try {
    const failure = failureOf(action);
    return fault ?? UnconvertedError.latest ?? failure;
  } finally {
    ({ fault, latest: UnconvertedError.latest } = outer);
  }
}

/** The failure and its causes as Java would show them, above the frames in TypeScript. */
export function explained(failure: unknown): unknown {
  if (!(failure instanceof Error)) return failure;
  const chain = new Set([failure]);
  for (const link of chain) if (link instanceof Throwable && link.getCause()) chain.add(link.getCause()!);
  const error = new Error(
    [...chain].map((link) => [link, ...javaPlacesOf(link)].join("\n  in ")).join("\nCaused by: "),
  );
  const frames = failure.stack
    ?.match(/^ +at .*/gm)
    ?.filter((frame) => !/[\\/](junit|javashim[\\/]dist|node_modules)[\\/]/.test(frame));
  error.stack = [error.message, ...(frames ?? [])].join("\n");
  return error;
}
