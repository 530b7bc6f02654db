import { functionalInterface } from "../../conversion/functionalInterface";
import type { File } from "./File";

/** Chooses files. */
export type FileFilter = (file: File) => boolean;
export const FileFilter = /* @__PURE__ */ functionalInterface("java.io.FileFilter");

/** Chooses the names in a folder. */
export type FilenameFilter = (folder: File, name: string) => boolean;
export const FilenameFilter = /* @__PURE__ */ functionalInterface("java.io.FilenameFilter");
