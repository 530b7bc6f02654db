/** Java's system properties. None is set at the start. */
export const systemProperties = /* @__PURE__ */ new Map<string | null, string>();

/** A property as `decode` reads it, or undefined if it is missing or no number. */
export function decodeProperty<T>(name: string | null, decode: (text: string) => T): T | undefined {
  try {
    return decode(systemProperties.get(name) ?? "");
  } catch {
    return undefined;
  }
}
