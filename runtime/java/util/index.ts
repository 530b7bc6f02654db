export * from "./binary";
export * as function from "./function/index";
export * from "./library";
export * as regex from "./regex/index";
export * as concurrent from "./concurrent/index";
export * as stream from "./stream/index";
export * as zip from "./zip/index";
export * from "./text";
