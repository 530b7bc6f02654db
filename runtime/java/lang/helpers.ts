// What serves `java.lang` under names that Java does not have.
export * as Classes from "./Classes";
export { addResourceFolder, addResources } from "./classPath";
export * as References from "./referenceMethods";
export { stringOf } from "./stringOf";
export * as Strings from "./Strings";
export { addClasses, withClasses } from "./namedClasses";
