/**
 * Whether a method can be given this many arguments. A short overload calls the long one, as on the JVM, unless a
 * hand-written override declares the short one alone: that would drop the added arguments, and call back for ever.
 */
export function takes(method: (...args: never[]) => unknown, count: number): boolean {
  return method.length === 0 || method.length >= count;
}
