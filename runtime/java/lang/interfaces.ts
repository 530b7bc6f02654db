/** An action without arguments or result. */
export interface Runnable {
  run(): void;
}

/** A resource that try-with-resources releases. */
export interface AutoCloseable {
  close(): void;
}

function hasMethod(value: unknown, name: string): boolean {
  return typeof Object(value)[name] === "function";
}

/** Answers `instanceof Runnable`: true for any object with a `run` method. */
export const Runnable = {
  [Symbol.hasInstance]: (value: unknown): value is Runnable => hasMethod(value, "run"),
};

/** Answers `instanceof AutoCloseable`: true for any object with a `close` method. */
export const AutoCloseable = {
  [Symbol.hasInstance]: (value: unknown): value is AutoCloseable => hasMethod(value, "close"),
};
