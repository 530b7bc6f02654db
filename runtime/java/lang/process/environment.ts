import { HashMap } from "../../util/HashMap";
import type { Map } from "../../util/Map";
import { unmodifiableMap } from "../../util/wrappers/factories";
import { hostProcess } from "../host";
import { nonNull } from "../nonNull";

/** An environment variable, or null. */
export function getenv(name: string | null): string | null {
  const value = hostProcess().env?.[nonNull(name)];
  return typeof value === "string" ? value : null;
}

/**
 * All the environment variables. Its own name keeps the maps out of a bundle that reads only one.
 * @javaName getenv
 */
export function getenvAll(): Map<string, string> {
  const variables = new HashMap<string, string>();
  for (const [name, value] of Object.entries(hostProcess().env ?? {})) variables.put(name, value!);
  return unmodifiableMap(variables);
}
