// Each method of `Files` that has variable arguments, with those in one array, as Java passes them.
import type { int, long } from "../../../../primitives";
import type { BufferedWriter } from "../../../io/BufferedWriter";
import type { InputStream } from "../../../io/InputStream";
import type { OutputStream } from "../../../io/OutputStream";
import type { CharSequence } from "../../../lang/CharSequence";
import type { Class } from "../../../lang/Class";
import type { Iterable } from "../../../lang/Iterable";
import type { BiPredicateLike } from "../../../util/function/like";
import type { Set as JavaSet } from "../../../util/Set";
import type { Stream } from "../../../util/stream/Stream";
import type { SeekableByteChannel } from "../../channels/interfaces";
import type { Charset } from "../../charset/Charset";
import type { BasicFileAttributes } from "../attribute/BasicFileAttributes";
import type { FileAttribute } from "../attribute/FileAttribute";
import type { FileTime } from "../attribute/FileTime";
import type { PosixFilePermission } from "../attribute/PosixFilePermission";
import { type CopyOption, type FileVisitOption, type LinkOption, type OpenOption, withOptions } from "../options";
import type { Path } from "../Path";
import { getLastModifiedTime, getPosixFilePermissions, readAttributes } from "./attributes";
import { newBufferedWriter, write, writeString } from "./content";
import {
  copy,
  createDirectories,
  createDirectory,
  createFile,
  createSymbolicLink,
  createTempDirectory,
  createTempFile,
  move,
} from "./entries";
import { exists, isDirectory, isRegularFile, notExists } from "./queries";
import { newByteChannel, newInputStream, newOutputStream } from "./streams";
import { find, walk } from "./walks";

/** @javaName readAttributes */
export function readAttributesArray<A extends BasicFileAttributes>(
  path: Path | null,
  type: Class | null,
  options: LinkOption[] | null,
): A {
  return withOptions(readAttributes<A>, [path, type, options]);
}

/** @javaName getLastModifiedTime */
export function getLastModifiedTimeArray(path: Path | null, options: LinkOption[] | null): FileTime {
  return withOptions(getLastModifiedTime, [path, options]);
}

/** @javaName getPosixFilePermissions */
export function getPosixFilePermissionsArray(
  path: Path | null,
  options: LinkOption[] | null,
): JavaSet<PosixFilePermission> {
  return withOptions(getPosixFilePermissions, [path, options]);
}

/** @javaName exists */
export function existsArray(path: Path | null, options: LinkOption[] | null): boolean {
  return withOptions(exists, [path, options]);
}

/** @javaName notExists */
export function notExistsArray(path: Path | null, options: LinkOption[] | null): boolean {
  return withOptions(notExists, [path, options]);
}

/** @javaName isDirectory */
export function isDirectoryArray(path: Path | null, options: LinkOption[] | null): boolean {
  return withOptions(isDirectory, [path, options]);
}

/** @javaName isRegularFile */
export function isRegularFileArray(path: Path | null, options: LinkOption[] | null): boolean {
  return withOptions(isRegularFile, [path, options]);
}

/** @javaName createFile */
export function createFileArray(path: Path | null, attributes: FileAttribute<unknown>[] | null): Path {
  return withOptions(createFile, [path, attributes]);
}

/** @javaName createDirectory */
export function createDirectoryArray(path: Path | null, attributes: FileAttribute<unknown>[] | null): Path {
  return withOptions(createDirectory, [path, attributes]);
}

/** @javaName createDirectories */
export function createDirectoriesArray(path: Path | null, attributes: FileAttribute<unknown>[] | null): Path {
  return withOptions(createDirectories, [path, attributes]);
}

/** @javaName createSymbolicLink */
export function createSymbolicLinkArray(
  link: Path | null,
  target: Path | null,
  attributes: FileAttribute<unknown>[] | null,
): Path {
  return withOptions(createSymbolicLink, [link, target, attributes]);
}

/** @javaName createTempFile */
export function createTempFileArray(
  prefix: string | null,
  suffix: string | null,
  attributes: FileAttribute<unknown>[] | null,
): Path;
export function createTempFileArray(
  folder: Path | null,
  prefix: string | null,
  suffix: string | null,
  attributes: FileAttribute<unknown>[] | null,
): Path;
export function createTempFileArray(...args: unknown[]): Path {
  return withOptions(createTempFile, args);
}

/** @javaName createTempDirectory */
export function createTempDirectoryArray(prefix: string | null, attributes: FileAttribute<unknown>[] | null): Path;
export function createTempDirectoryArray(
  folder: Path | null,
  prefix: string | null,
  attributes: FileAttribute<unknown>[] | null,
): Path;
export function createTempDirectoryArray(...args: unknown[]): Path {
  return withOptions(createTempDirectory, args);
}

/** @javaName copy */
export function copyArray(source: Path | null, target: Path | null, options: CopyOption[] | null): Path;
export function copyArray(source: InputStream | null, target: Path | null, options: CopyOption[] | null): long;
export function copyArray(...args: unknown[]): Path | long {
  return withOptions(copy, args);
}

/** @javaName move */
export function moveArray(source: Path | null, target: Path | null, options: CopyOption[] | null): Path {
  return withOptions(move, [source, target, options]);
}

/** @javaName newInputStream */
export function newInputStreamArray(path: Path | null, options: OpenOption[] | null): InputStream {
  return withOptions(newInputStream, [path, options]);
}

/** @javaName newOutputStream */
export function newOutputStreamArray(path: Path | null, options: OpenOption[] | null): OutputStream {
  return withOptions(newOutputStream, [path, options]);
}

/** @javaName newByteChannel */
export function newByteChannelArray(path: Path | null, options: OpenOption[] | null): SeekableByteChannel;
export function newByteChannelArray(
  path: Path | null,
  options: JavaSet<OpenOption> | null,
  attributes: FileAttribute<unknown>[] | null,
): SeekableByteChannel;
export function newByteChannelArray(...args: unknown[]): SeekableByteChannel {
  return withOptions(newByteChannel, args);
}

/** @javaName newBufferedWriter */
export function newBufferedWriterArray(path: Path | null, options: OpenOption[] | null): BufferedWriter;
export function newBufferedWriterArray(
  path: Path | null,
  charset: Charset | null,
  options: OpenOption[] | null,
): BufferedWriter;
export function newBufferedWriterArray(...args: unknown[]): BufferedWriter {
  return withOptions(newBufferedWriter, args);
}

/** @javaName write */
export function writeArray(
  path: Path | null,
  content: Int8Array | Iterable<CharSequence | null> | null,
  options: OpenOption[] | null,
): Path;
export function writeArray(
  path: Path | null,
  lines: Iterable<CharSequence | null> | null,
  charset: Charset | null,
  options: OpenOption[] | null,
): Path;
export function writeArray(...args: unknown[]): Path {
  return withOptions(write, args);
}

/** @javaName writeString */
export function writeStringArray(path: Path | null, text: CharSequence | null, options: OpenOption[] | null): Path;
export function writeStringArray(
  path: Path | null,
  text: CharSequence | null,
  charset: Charset | null,
  options: OpenOption[] | null,
): Path;
export function writeStringArray(...args: unknown[]): Path {
  return withOptions(writeString, args);
}

/** @javaName find */
export function findArray(
  start: Path | null,
  maxDepth: int,
  test: BiPredicateLike<Path, BasicFileAttributes> | null,
  options: FileVisitOption[] | null,
): Stream<Path> {
  return withOptions(find, [start, maxDepth, test, options]);
}

/** @javaName walk */
export function walkArray(start: Path | null, options: FileVisitOption[] | null): Stream<Path>;
export function walkArray(start: Path | null, maxDepth: int, options: FileVisitOption[] | null): Stream<Path>;
export function walkArray(...args: unknown[]): Stream<Path> {
  return withOptions(walk, args);
}
