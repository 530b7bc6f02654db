export * from "./index";
export * as spec from "./spec/index";
