export * from "./library";
export * as atomic from "./atomic/index";
export * as locks from "./locks/index";
export { TimeUnit } from "./TimeUnit";
