export * as function from "./function/index";
export * from "./library";
export * as regex from "./regex/index";
