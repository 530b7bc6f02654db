// `java.nio.file.Files`, as a module so that a bundle holds only the members it uses.
export * from "./files/content";
export * from "./files/entries";
export * from "./files/folders";
export * from "./files/queries";
export { newInputStream, newOutputStream } from "./files/streams";
