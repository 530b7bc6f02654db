import { StackOverflowError } from "./java/lang/errors";
import { NullPointerException, Throwable } from "./java/lang/Throwable";
import { adoptJreeThrowable } from "./jreeThrowable";

/**
 * How V8, SpiderMonkey and JavaScriptCore word a use of null or undefined as an object.
 * V8 does not say which value "is not iterable" or "is not a function", but in well-typed code it can only be null.
 */
const NULL_DEREFERENCE =
  /^can.* (of|from) (null|undefined)\b|\bis (null|undefined)\b|\b(null|undefined) is not | is not (iterable|a function)/i;
const STACK_OVERFLOW = /^Maximum call stack size exceeded|^too much recursion/;

/** Errors are told by name, not by `instanceof`, since one may come from another realm. */
function javaCounterpart({ name, message }: Error): Throwable | undefined {
  if (name === "TypeError" && NULL_DEREFERENCE.test(message)) return new NullPointerException(message);
  if ((name === "RangeError" || name === "InternalError") && STACK_OVERFLOW.test(message)) {
    return new StackOverflowError();
  }
  return undefined;
}

/**
 * What Java would have caught in place of `thrown`: the engine's error for a null dereference becomes a
 * NullPointerException, and its stack overflow a StackOverflowError. A throwable of jree's is taught to answer
 * as ours do. Anything else is returned as it is.
 */
export function caught(thrown: unknown): unknown {
  if (typeof thrown !== "object" || thrown === null) return thrown;
  const error = thrown as Error;
  if (thrown instanceof Throwable) return error instanceof Error ? thrown : adoptJreeThrowable(thrown);
  const counterpart = javaCounterpart(error);
  if (!counterpart) return thrown;
  counterpart.stack = error.stack?.replace(`${error.name}: ${error.message}`, () => counterpart.toString());
  return counterpart;
}
