export * from "./index";
export * as attribute from "./attribute/index";
