// `java.nio.file.Paths`.
import { Path } from "./Path";

/** The same as `Path.of`. */
export function get(first: string | null, ...more: (string | null)[]): Path {
  return Path.of(first, ...more);
}

/** @javaName get */
export function getArray(first: string | null, more: (string | null)[] | null): Path {
  return Path.ofArray(first, more);
}
