// `java.nio.file.Files`, as a module so that a bundle holds only the members it uses.
export * from "./files/arrayForms";
export * from "./files/attributes";
export * from "./files/content";
export * from "./files/entries";
export * from "./files/folders";
export * from "./files/queries";
export { newByteChannel, newInputStream, newOutputStream } from "./files/streams";
export * from "./files/walks";
