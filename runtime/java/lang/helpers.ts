// What serves `java.lang` under names that Java does not have.
export * as Classes from "./Classes";
export { addResourceFolder, addResources } from "./classPath";
export * as References from "./referenceMethods";
export { stringOf } from "./stringOf";
export * as Strings from "./Strings";
export { enterMonitor, monitorNotify, monitorNotifyAll, monitorWait } from "./threads/monitors";
export { busyWait } from "./threads/scheduler";
export { addClasses, withClasses } from "./namedClasses";
