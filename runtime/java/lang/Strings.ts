// The instance methods of `java.lang.String`, as functions that take the native string first.
export * from "./strings/access";
export * from "./strings/create";
export * from "./strings/equality";
export * from "./strings/letterCase";
export * from "./strings/patterns";
export * from "./strings/search";
export * from "./strings/streams";
export * from "./strings/transform";
export * from "./strings/whitespace";
