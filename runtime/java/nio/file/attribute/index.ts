export { BasicFileAttributes } from "./BasicFileAttributes";
export { FileAttribute } from "./FileAttribute";
export { FileTime } from "./FileTime";
export { PosixFilePermission } from "./PosixFilePermission";
export * as PosixFilePermissions from "./PosixFilePermissions";
