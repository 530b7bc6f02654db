export * from "./checkedStreams";
export { Checksum } from "./Checksum";
export * from "./checksums";
