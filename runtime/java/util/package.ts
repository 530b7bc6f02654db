export * from "./index";
export * from "./dates/index";
export * from "./resources/index";
export * as concurrent from "./concurrent/package";
export * as function from "./function/index";
export * as logging from "./logging/index";
export * as regex from "./regex/index";
export * as stream from "./stream/index";
export * as zip from "./zip/index";
