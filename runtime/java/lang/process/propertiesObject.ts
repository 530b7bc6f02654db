// The system properties as a `Properties`. From the first call on, that object is where they are kept.
import { changedProperties, keepPropertiesIn } from "../../../systemProperties";
import { Properties } from "../../util/Properties";
import { STANDARD_PROPERTIES, standardProperty } from "./standardProperties";

let current: Properties | undefined;

function standardProperties(): Properties {
  const properties = new Properties();
  for (const name of Object.keys(STANDARD_PROPERTIES)) write(properties, name, standardProperty(name) ?? null);
  return properties;
}

function write(properties: Properties, name: string, value: string | null): void {
  if (value === null) properties.remove(name);
  else properties.setProperty(name, value);
}

/** The properties themselves: a change to them is a change to the system's. */
export function getProperties(): Properties {
  if (current) return current;
  const properties = standardProperties();
  for (const [name, value] of changedProperties) write(properties, name, value);
  setProperties(properties);
  return properties;
}

/** Replaces all the properties. Null brings back the standard ones. */
export function setProperties(given: Properties | null): void {
  const properties = (current = given ?? standardProperties());
  keepPropertiesIn({
    get: (name) => properties.getPropertyOrNull(name),
    set: (name, value) => write(properties, name, value),
  });
}
