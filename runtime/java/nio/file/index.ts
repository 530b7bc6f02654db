export { DirectoryStream } from "./DirectoryStream";
export * from "./exceptions";
export * as Files from "./Files";
export { FileSystem, PathMatcher } from "./FileSystem";
export * as FileSystems from "./FileSystems";
export * from "./options";
export { Path } from "./Path";
export * as Paths from "./Paths";
export * from "./visitors";
