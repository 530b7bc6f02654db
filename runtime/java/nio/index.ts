export { Buffer } from "./Buffer";
export * as channels from "./channels/index";
export * as charset from "./charset/index";
export * as file from "./file/index";
export * from "./library";
