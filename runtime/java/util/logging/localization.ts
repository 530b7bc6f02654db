import { ResourceBundle } from "../resources/bundles";
import { MissingResourceException } from "../resources/MissingResourceException";

function unlessMissing<T>(find: () => T): T | null {
  try {
    return find();
  } catch (thrown) {
    if (thrown instanceof MissingResourceException) return null;
    throw thrown;
  }
}

export function bundleNamed(name: string | null): ResourceBundle | null {
  return name === null ? null : unlessMissing(() => ResourceBundle.getBundle(name));
}

/** Null without the bundle, or if it lacks the key. */
export function textIn(given: ResourceBundle | string | null, key: string | null): string | null {
  const bundle = typeof given === "string" ? bundleNamed(given) : given;
  return bundle && unlessMissing(() => bundle.getString(key));
}
