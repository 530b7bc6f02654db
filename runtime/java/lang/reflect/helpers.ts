// What serves reflection under names that Java does not have.
export * as Reflection from "./Reflection";
export { describeClasses } from "./tables";
