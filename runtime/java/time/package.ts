export * from "./index";
export * as chrono from "./chrono/index";
export * as format from "./format/index";
export * as temporal from "./temporal/index";
export * as zone from "./zone/index";
