export * from "./index";
export { Deprecated, FunctionalInterface, SafeVarargs } from "./annotation/standard";
export { ClassValue } from "./reflect/ClassValue";
export { Module, Package } from "./reflect/places";
export * as annotation from "./annotation/index";
export * as ref from "./ref/package";
export * as reflect from "./reflect/package";
