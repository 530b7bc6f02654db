/** Where system properties are kept. Null marks one that was cleared. */
export interface PropertyStore {
  get(name: string): string | null | undefined;
  set(name: string, value: string | null): unknown;
}

/** The properties that were set or cleared. The standard ones that are numbers are here too, for `Integer.getInteger`. */
export const changedProperties = /* @__PURE__ */ new Map<string, string | null>([
  ["java.version", "17"],
  ["java.specification.version", "17"],
  ["java.vm.specification.version", "17"],
]);

export let systemProperties: PropertyStore = changedProperties;

/** For a program that holds the properties as a `Properties`, which few do. */
export function keepPropertiesIn(store: PropertyStore): void {
  systemProperties = store;
}

/** A property as `decode` reads it, or undefined if it is missing or no number. */
export function decodeProperty<T>(name: string | null, decode: (text: string) => T): T | undefined {
  try {
    return decode(systemProperties.get(name!) ?? "");
  } catch {
    return undefined;
  }
}
