// `java.nio.file.Paths`.
import type { URI } from "../../net/URI";
import { Path } from "./Path";

/** The same as `Path.of`. */
export function get(first: string | null, ...more: (string | null)[]): Path;
export function get(uri: URI | null): Path;
export function get(first: string | URI | null, ...more: (string | null)[]): Path {
  return Path.of(first as string | null, ...more);
}

/** @javaName get */
export function getArray(first: string | null, more: (string | null)[] | null): Path {
  return Path.ofArray(first, more);
}
