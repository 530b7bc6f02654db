// Each module named here is a part that `require` loads on its own. A package's `index.ts` lists its classes, and its
// `package.ts`, if it has one, adds what is reached only through `java`.
export type { byte, char, double, float, int, long, Printable, Reference, short } from "./primitives";
export * from "./core";
export * from "./conversion/index";
export * from "./java/lang/helpers";
export * from "./java/io/index";
export * from "./java/lang/index";
export * from "./java/lang/ref/index";
export * from "./java/math/index";
export * from "./java/net/index";
export * from "./java/nio/index";
export * from "./java/nio/channels/index";
export * from "./java/nio/charset/index";
export * from "./java/nio/file/index";
export * from "./java/nio/file/attribute/index";
export * from "./java/security/index";
export * from "./java/util/index";
export * from "./java/util/concurrent/index";
export * from "./java/util/concurrent/atomic/index";
export * from "./java/util/concurrent/locks/index";
export * from "./java/util/function/index";
export * from "./java/util/regex/index";
export * from "./java/util/stream/index";
export * from "./java/util/zip/index";
export * from "./packages";
