// The public and protected API of Java 17's java.base. A class is read when it is first asked for.
export { findJreClass, jreClass } from "./catalogueClass";
export { catalogueNames, isCataloguePackage } from "./entries";
