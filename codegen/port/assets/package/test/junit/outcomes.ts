import { caught, Throwable, UnconvertedError } from "javashim";
import { javaPlacesOf } from "./javaLines";

export type Action = () => void;

const ABORTS = ["TestAbortedException", "AssumptionViolatedException"];

/** What the action throws, if anything. Reaching unconverted code counts even if a `finally` dropped the error. */
export function failureOf(action: Action): unknown {
  UnconvertedError.latest = undefined;
  try {
    action();
    return UnconvertedError.latest;
  } catch (thrown) {
    return UnconvertedError.latest ?? caught(thrown);
  }
}

/** Runs every action, and throws the first failure. A failed assumption does not hide one. */
export function runEach(actions: readonly Action[]): void {
  const failures: unknown[] = [];
  for (const action of actions) {
    try {
      action();
    } catch (thrown) {
      failures.push(thrown);
    }
  }
  if (failures.length > 0) throw failures.find((failure) => !isAbort(failure)) ?? failures[0];
}

/** Tells Jest the outcome. environment.mjs counts a test as skipped if an assumption of it failed. */
export function reporting(action: Action): void {
  const failure = failureOf(action);
  if (isAbort(failure)) Object.assign(globalThis, { assumptionFailed: true });
  else if (failure instanceof Error) throw explained(failure);
  else if (failure) throw failure;
}

function isAbort(failure: unknown): boolean {
  for (let link = failure; link; link = Object.getPrototypeOf(link)) {
    if (ABORTS.includes(link.constructor.name)) return true;
  }
  return false;
}

/** The failure and its causes as Java would show them, above the frames in TypeScript. */
function explained(failure: Error): Error {
  const chain = new Set([failure]);
  for (const link of chain) if (link instanceof Throwable && link.getCause()) chain.add(link.getCause()!);
  const error = new Error(
    [...chain].map((link) => [link, ...javaPlacesOf(link)].join("\n  in ")).join("\nCaused by: "),
  );
  const frames = failure.stack
    ?.match(/^ +at .*/gm)
    ?.filter((frame) => !/[\\/](junit|javashim[\\/]dist)[\\/]/.test(frame));
  error.stack = [error.message, ...(frames ?? [])].join("\n");
  return error;
}
