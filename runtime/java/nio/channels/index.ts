export * from "./exceptions";
export { FileChannel } from "./FileChannel";
