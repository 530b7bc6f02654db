export * from "./index";
// Only under its package, since Node has a global of this name.
export { Buffer } from "./Buffer";
export * as channels from "./channels/index";
export * as charset from "./charset/index";
export * as file from "./file/package";
