export * from "./AccessController";
export * from "./digestStreams";
export * from "./exceptions";
export { Key } from "./Key";
export { MessageDigest } from "./MessageDigest";
export { MessageDigestSpi } from "./MessageDigestSpi";
export { SecureRandom } from "./SecureRandom";
