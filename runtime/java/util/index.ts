export * from "./library";
export * as regex from "./regex/index";
