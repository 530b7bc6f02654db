/** What `"".getClass()` describes. It is apart from `String`, so that asking for a class does not load formatting. */
export class StringClass {
  protected static readonly "~name": string = "java.lang.String";

  static [Symbol.hasInstance](value: unknown): value is string {
    return typeof value === "string";
  }
}
