export * from "./checksumsOnly";
export { Deflater } from "./Deflater";
export { DeflaterInputStream } from "./DeflaterInputStream";
export { DeflaterOutputStream } from "./DeflaterOutputStream";
export * from "./exceptions";
export * from "./gzip";
export { Inflater } from "./Inflater";
export { InflaterInputStream } from "./InflaterInputStream";
export { InflaterOutputStream } from "./InflaterOutputStream";
