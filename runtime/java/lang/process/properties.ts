import { systemProperties } from "../../../systemProperties";
import { nonNull } from "../nonNull";
import { IllegalArgumentException, NullPointerException } from "../Throwable";
import { standardProperty } from "./standardProperties";

/** A standard property, or one that was set. */
export function getProperty(key: string | null): string | null;
export function getProperty(key: string | null, fallback: string | null): string | null;
export function getProperty(key: string | null, fallback: string | null = null): string | null {
  if (key === null) throw new NullPointerException("key can't be null");
  if (key === "") throw new IllegalArgumentException("key can't be empty");
  const value = systemProperties.get(key);
  return (value === undefined ? standardProperty(key) : value) ?? fallback;
}

/** Sets a property, and returns what it was before. */
export function setProperty(key: string | null, value: string | null): string | null {
  const previous = getProperty(key);
  systemProperties.set(key!, nonNull(value));
  return previous;
}

/** Removes a property, and returns what it was. */
export function clearProperty(key: string | null): string | null {
  const previous = getProperty(key);
  systemProperties.set(key!, null);
  return previous;
}
