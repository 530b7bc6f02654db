// What serves `java.lang` under names that Java does not have.
export * as Classes from "./Classes";
export { addResources } from "./ClassLoader";
export * as References from "./referenceMethods";
export { stringOf } from "./stringOf";
export * as Strings from "./Strings";
