/** The native string for a string object that a method of jree gives. Null stays null. */
export function nativeString(text: object | string | null): string | null {
  return text === null ? null : `${text}`;
}

/** `Set.add` with Java's result. jree's answers true for an element that is equal to one in the set. */
export function addIfAbsent<T>(set: { add(element: T): boolean; contains(element: T): boolean }, element: T): boolean {
  if (set.contains(element)) return false;
  set.add(element);
  return true;
}
