export * from "./index";
export * as atomic from "./atomic/package";
export * as locks from "./locks/index";
