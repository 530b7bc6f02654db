export * as Channels from "./Channels";
export * from "./exceptions";
export { FileChannel } from "./FileChannel";
export * from "./interfaces";
