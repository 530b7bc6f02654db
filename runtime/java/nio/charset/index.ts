export { Charset, StandardCharsets } from "./Charset";
export { CharsetDecoder } from "./CharsetDecoder";
export { CharsetEncoder } from "./CharsetEncoder";
export { CoderResult } from "./CoderResult";
export { CodingErrorAction } from "./CodingErrorAction";
export * from "./codingExceptions";
export * from "./exceptions";
