export { BasicFileAttributes } from "./BasicFileAttributes";
export { FileTime } from "./FileTime";
export { PosixFilePermission } from "./PosixFilePermission";
export * as PosixFilePermissions from "./PosixFilePermissions";
