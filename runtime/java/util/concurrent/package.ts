export * from "./index";
export * as atomic from "./atomic/index";
export * as locks from "./locks/index";
