import { OutOfMemoryError, StackOverflowError } from "./java/lang/errors";
import { NullPointerException, Throwable } from "./java/lang/Throwable";
import { adoptJreeThrowable } from "./jreeThrowable";

// How V8, SpiderMonkey and JavaScriptCore word their errors, each after the error's name.

/** V8 does not say which value "is not iterable" or "is not a function", but in well-typed code it can only be null. */
const NULL_DEREFERENCE =
  /^TypeError: (can.* (of|from|convert|in) (null|undefined)\b|.*(\b(is|be|got) (null|undefined)\b|\b(null|undefined) is not | is not (iterable|a function)))/i;
/** The last is V8's, when it has no room to compile a regular expression. */
const STACK_OVERFLOW =
  /^(RangeError: Maximum call stack size|InternalError: too much recursion|SyntaxError: .*: Stack overflow$)/;
const TOO_LARGE =
  /^(RangeError: (Invalid string length|Invalid typed array length: \d|Array buffer allocation failed|Maximum BigInt size|Out of memory|invalid array length|repeat count must be less|BigInt is too large)|InternalError: allocation size overflow)/;

/** Errors are told by name, not by `instanceof`, since one may come from another realm. */
function javaCounterpart({ name, message }: Error): Throwable | undefined {
  if (typeof name !== "string" || typeof message !== "string") return undefined;
  const text = `${name}: ${message}`;
  if (NULL_DEREFERENCE.test(text)) return new NullPointerException(message);
  if (STACK_OVERFLOW.test(text)) return new StackOverflowError();
  return TOO_LARGE.test(text) ? new OutOfMemoryError("Java heap space") : undefined;
}

/**
 * What Java would have caught in place of `thrown`: the engine's error for a null dereference becomes a
 * NullPointerException, its stack overflow a StackOverflowError, and too large a value an OutOfMemoryError.
 * A throwable of jree's is taught to answer as ours do. Anything else is returned as it is.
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
