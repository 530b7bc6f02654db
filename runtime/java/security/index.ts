export * from "./digestStreams";
export * from "./exceptions";
export { MessageDigest } from "./MessageDigest";
export { SecureRandom } from "./SecureRandom";
