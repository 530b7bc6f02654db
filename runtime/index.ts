export type { byte, char, double, float, int, long, Printable, Reference, short } from "./primitives";
export * as java from "./java/index";
export * from "./java/io/index";
export * from "./java/lang/index";
export { JavaObject } from "./java/lang/Object";
export { OpenJdkByte } from "./java/lang/OpenJdkByte";
export { caught } from "./caught";
export * from "./library";
export * from "./lowering/index";
