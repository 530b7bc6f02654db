import { Class, classOf } from "./java/lang/Class";
import { Throwable } from "./java/lang/Throwable";

/** jree's classes know only their simple names. These are its throwables, by package. */
const PACKAGES: Record<string, string> = {
  "java.io": "FileNotFound IO InvalidClass ObjectStream UnsupportedEncoding",
  "java.nio": "BufferOverflow BufferUnderflow InvalidMark ReadOnlyBuffer",
  "java.util": "ConcurrentModification EmptyStack NoSuchElement",
  "java.lang":
    "Arithmetic ArrayIndexOutOfBounds ClassCast CloneNotSupported Exception IllegalArgument IllegalState " +
    "IndexOutOfBounds NegativeArraySize NullPointer NumberFormat Runtime UnsupportedOperation Throwable Error " +
    "IncompatibleClassChangeError LinkageError NoSuchMethodError OutOfMemoryError StackOverflowError",
};

const classes = /* @__PURE__ */ new WeakMap<object, Class>();

function javaClassOf({ constructor }: Throwable): Class {
  const name = constructor.name === "JavaError" ? "Error" : constructor.name;
  const stem = name.replace(/(?<=.)Exception$/, "");
  const home = Object.keys(PACKAGES).find((key) => PACKAGES[key].split(" ").includes(stem));
  if (!home) return classOf(constructor);
  if (!classes.has(constructor)) classes.set(constructor, new Class(`${home}.${name}`, constructor));
  return classes.get(constructor)!;
}

/** The prototype of jree's own Throwable, whose methods a user's subclass may have overridden. */
function jreeRootOf(thrown: Throwable): Throwable {
  let link = Object.getPrototypeOf(thrown);
  while (link.constructor.name !== "Throwable") link = Object.getPrototypeOf(link);
  return link;
}

/**
 * Gives one throwable of jree's, in place, native strings and Java's `toString` and class name.
 * It stays the same object, so `instanceof` one of jree's classes still holds.
 */
export function adoptJreeThrowable(thrown: Throwable): Throwable {
  const root = jreeRootOf(thrown);
  const methods: Partial<Throwable> = {
    getMessage() {
      const message = root.getMessage.call(thrown);
      return message == null ? null : `${message}`;
    },
    getCause() {
      const cause = root.getCause.call(thrown) ?? null;
      return cause instanceof Throwable && !((cause as object) instanceof Error) ? adoptJreeThrowable(cause) : cause;
    },
    getClass: () => javaClassOf(thrown),
    getLocalizedMessage: Throwable.prototype.getLocalizedMessage,
    printStackTrace: Throwable.prototype.printStackTrace,
    printTrace: Throwable.prototype.printTrace,
    printTraceTo: Throwable.prototype.printTraceTo,
    printTraceToWriter: Throwable.prototype.printTraceToWriter,
    toString: Throwable.prototype.toString,
  };
  for (const name of Object.keys(methods) as (keyof Throwable)[]) {
    if (thrown[name] === root[name]) Object.defineProperty(thrown, name, { value: methods[name] });
  }
  return thrown;
}
