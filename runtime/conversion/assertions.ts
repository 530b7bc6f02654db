let areEnabled = false;

/** Whether the `assert` statements of a ported library are evaluated. As on the JVM, they start off. */
export function assertionsEnabled(): boolean {
  return areEnabled;
}

/** The JVM's `-ea`. */
export function enableAssertions(enabled = true): void {
  areEnabled = enabled;
}
