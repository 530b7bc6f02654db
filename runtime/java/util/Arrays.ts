// `java.util.Arrays`, as a module so that a bundle holds only the methods it calls.
export { compare, compareUnsigned } from "./arrays/compare";
export * from "./arrays/content";
export * from "./arrays/copying";
export { deepEquals, equals, mismatch } from "./arrays/equals";
export * from "./arrays/sorting";
export * from "./arrays/asList";
export { setAll as parallelSetAll } from "./arrays/copying";
export * from "./arrays/prefix";
export { sort as parallelSort } from "./arrays/sorting";
export * from "./arrays/streams";
