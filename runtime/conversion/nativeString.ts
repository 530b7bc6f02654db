/** The native string for a string object that a method of jree gives. Null stays null. */
export function nativeString(text: object | string | null): string | null {
  return text === null ? null : `${text}`;
}
