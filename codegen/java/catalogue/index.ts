// The public and protected API of java.base, java.logging and java.sql, in Java 17 and with what came up to Java 25.
// A class is read when it is first asked for.
export { findJreClass, jreClass } from "./catalogueClass";
export { catalogueNames, isCataloguePackage, jdkModuleOf } from "./entries";
