// The public and protected API of Java 17's java.base, java.logging and java.sql. A class is read when it is first asked for.
export { findJreClass, jreClass } from "./catalogueClass";
export { catalogueNames, isCataloguePackage, jdkModuleOf } from "./entries";
