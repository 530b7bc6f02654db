export { ByteBuffer } from "./ByteBuffer";
export { ByteOrder } from "./ByteOrder";
export { CharBuffer } from "./CharBuffer";
export * from "./exceptions";
export * from "./numberBuffers";
