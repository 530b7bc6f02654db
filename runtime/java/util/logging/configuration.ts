// The properties of the log. They are apart from `LogManager`, which imports the handlers that read them.
import { caught } from "../../../caught";
import { ClassNotFoundException, InstantiationException } from "../../lang/exceptions";
import { classNamed } from "../../lang/namedClasses";
import { trim } from "../../lang/strings/whitespace";
import { Exception } from "../../lang/Throwable";
import { Properties } from "../Properties";
import { Level } from "./Level";

/** What the JDK's `logging.properties` sets. */
const DEFAULTS = {
  handlers: "java.util.logging.ConsoleHandler",
  ".level": "INFO",
  "java.util.logging.FileHandler.pattern": "%h/java%u.log",
  "java.util.logging.FileHandler.limit": "50000",
  "java.util.logging.FileHandler.count": "1",
  "java.util.logging.FileHandler.maxLocks": "100",
  "java.util.logging.FileHandler.formatter": "java.util.logging.XMLFormatter",
  "java.util.logging.ConsoleHandler.level": "INFO",
  "java.util.logging.ConsoleHandler.formatter": "java.util.logging.SimpleFormatter",
};

export function defaultConfiguration(): Properties {
  const properties = new Properties();
  for (const [name, value] of Object.entries(DEFAULTS)) properties.setProperty(name, value);
  return properties;
}

let current: Properties | undefined;

export function configuration(): Properties {
  return (current ??= defaultConfiguration());
}

export function configure(properties: Properties): void {
  current = properties;
}

/** What the action gives, or else what `recover` makes of its exception. An error passes. */
export function recovering<T>(action: () => T, recover: (exception: Exception) => T): T {
  try {
    return action();
  } catch (thrown) {
    const failure = caught(thrown);
    if (failure instanceof Exception) return recover(failure);
    throw failure;
  }
}

/** A property as `read` understands it. Undefined if it is missing, or if `read` throws. */
export function setting<T>(name: string, read: (text: string) => T): T | undefined {
  const text = configuration().getPropertyOrNull(name);
  return text === null
    ? undefined
    : recovering<T | undefined>(
        () => read(trim(text)),
        () => undefined,
      );
}

export function levelSetting(name: string): Level | undefined {
  return setting(name, Level.parse);
}

export function flagSetting(name: string): boolean | undefined {
  return setting(name, (text) => (/^(true|1)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : undefined));
}

/** Makes an instance of one of the runtime's classes, or of one that `addClasses` was given. */
export function instantiate<T>(name: string, builtIn: Record<string, new () => T>): T {
  const simpleName = /^java\.util\.logging\.([A-Z]\w+)$/.exec(name)?.[1];
  if (simpleName && builtIn[simpleName]) return new builtIn[simpleName]();
  const named = classNamed(name);
  if (!named) throw new ClassNotFoundException(name);
  if (!named.create) throw new InstantiationException(name);
  return named.create() as T;
}
