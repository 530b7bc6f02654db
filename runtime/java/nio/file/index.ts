export * as attribute from "./attribute/index";
export * from "./library";
