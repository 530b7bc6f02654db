// A part of its own, so that `require` of a checksum does not load zlib.
export * from "./checkedStreams";
export { Checksum } from "./Checksum";
export * from "./checksums";
