export * from "./digestStreams";
export * from "./exceptions";
export { MessageDigest } from "./MessageDigest";
export { MessageDigestSpi } from "./MessageDigestSpi";
export { SecureRandom } from "./SecureRandom";
