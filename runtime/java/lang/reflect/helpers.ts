// What serves reflection under names that Java does not have, and the classes of other packages that rest on it.
export { ClassValue } from "./ClassValue";
export * from "./fieldUpdaters";
export * as Reflection from "./Reflection";
export { describeClasses } from "./tables";
