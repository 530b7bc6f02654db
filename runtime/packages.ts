// The tree of packages, as in `java.lang.Byte`.
export * as java from "./java/index";
export * as javax from "./javax/index";
