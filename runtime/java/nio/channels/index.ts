export * from "./exceptions";
export { FileChannel } from "./FileChannel";
export * from "./interfaces";
