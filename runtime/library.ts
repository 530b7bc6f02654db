export * from "./java/math/index";
export * as References from "./java/lang/References";
export { stringOf } from "./java/lang/stringOf";
export * as Strings from "./java/lang/Strings";
export * from "./java/nio/charset/index";
export * from "./java/util/library";
export * from "./java/util/regex/index";
export * from "./java/util/function/index";
