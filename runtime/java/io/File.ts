import { asFunction, type OrObject } from "../../conversion/asFunction";
import { adaptSubclass, declareEntries } from "../../conversion/entries";
import type { char, int, long, Reference } from "../../primitives";
import type { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { atExit } from "../lang/process/shutdown";
import { compareTo, hashCode } from "../lang/strings/equality";
import { IllegalArgumentException } from "../lang/Throwable";
import { MalformedURLException } from "../net/exceptions";
import { fileNameOf } from "../net/fileUris";
import { URI } from "../net/URI";
import { URL } from "../net/URL";
import { Path } from "../nio/file/Path";
import { IOException } from "./exceptions";
import type { FileFilter, FilenameFilter } from "./fileFilters";
import { attempt, statsOf, succeeds } from "./host/failures";
import { setTimes, type VolumeStats } from "./host/fileSystem";
import { absoluteName, normalName, temporaryFolder, temporaryName, tidyName } from "./host/names";

const READ = 4;
const WRITE = 2;
const EXECUTE = 1;

/** As on Java 17, an empty parent is the root, and the child `/` leaves a slash at the end. */
function childName(parent: string, child: string): string {
  const tail = child === "" || child.startsWith("/") ? child : `/${child}`;
  return parent === "" || parent === "/" ? tail || "/" : parent + tail;
}

let doomed: Set<string> | undefined;

/** A file's name. What reaches the disk needs Node.js. */
export class File extends JavaObject implements Comparable<File> {
  protected static override readonly "~name": string = "java.io.File";
  static {
    declareEntries(this, {
      setReadable: ["setReadableByOwner", "setReadableBy"],
      setWritable: ["setWritableByOwner", "setWritableBy"],
      setExecutable: ["setExecutableByOwner", "setExecutableBy"],
      list: ["listAll", "listByName"],
      listFiles: ["listAllFiles", "listFilesBy"],
    });
  }
  protected static readonly "~serializable": boolean = true;

  static readonly separator: string = "/";
  static readonly separatorChar: char = 0x2f;
  static readonly pathSeparator: string = ":";
  static readonly pathSeparatorChar: char = 0x3a;

  #name: string;

  constructor(name: string | null);
  constructor(parent: string | null, child: string | null);
  constructor(parent: File | null, child: string | null);
  constructor(uri: URI | null);
  constructor(first: string | File | URI | null, child?: string | null) {
    super();
    adaptSubclass(new.target);
    const start = first instanceof File ? first.#name : first instanceof URI ? fileNameOf(first) : first;
    if (child === undefined) this.#name = tidyName(nonNull(start));
    else
      this.#name =
        start === null
          ? tidyName(nonNull(child))
          : childName(first instanceof File ? start : tidyName(start), tidyName(nonNull(child)));
  }

  static listRoots(): File[] {
    return [new File("/")];
  }

  static createTempFile(prefix: string | null, suffix: string | null): File;
  static createTempFile(prefix: string | null, suffix: string | null, folder: File | null): File;
  static createTempFile(prefix: string | null, suffix: string | null, folder: File | null = null): File {
    if (nonNull(prefix).length < 3)
      throw new IllegalArgumentException(`Prefix string "${prefix}" too short: length must be at least 3`);
    const name = temporaryName(new File(prefix).getName(), suffix ?? ".tmp");
    if (name.includes("/")) throw new IOException(`Unable to create temporary file, ${name}`);
    const file = new File(folder ?? new File(temporaryFolder()), name);
    return file.createNewFile() ? file : File.createTempFile(prefix, suffix, folder);
  }

  getPath(): string {
    return this.#name;
  }

  getName(): string {
    return this.#name.slice(this.#name.lastIndexOf("/") + 1);
  }

  getParent(): string | null {
    const slash = this.#name.lastIndexOf("/");
    return slash < 0 || this.#name === "/" ? null : this.#name.slice(0, slash || 1);
  }

  getParentFile(): File | null {
    const parent = this.getParent();
    if (parent === null) return null;
    const file = new File("");
    file.#name = parent;
    return file;
  }

  isAbsolute(): boolean {
    return this.#name.startsWith("/");
  }

  getAbsolutePath(): string {
    return absoluteName(this.#name);
  }

  getAbsoluteFile(): File {
    return new File(this.getAbsolutePath());
  }

  /** With links resolved in as much of it as exists. */
  getCanonicalPath(): string {
    const file = this.getAbsoluteFile();
    return attempt(
      (fs) => fs.realpathSync.native(file.#name),
      ({ code, reason }) => {
        if (!["ENOENT", "ENOTDIR", "EACCES", "ELOOP"].includes(code)) throw new IOException(reason);
        return normalName(`${file.getParentFile()!.getCanonicalPath()}/${file.getName()}`);
      },
    );
  }

  getCanonicalFile(): File {
    return new File(this.getCanonicalPath());
  }

  toPath(): Path {
    return Path.of(this.#name);
  }

  /** Absolute, and with a slash at the end if it is a folder. */
  #uriPath(): string {
    const name = this.getAbsolutePath();
    return this.isDirectory() && !name.endsWith("/") ? `${name}/` : name;
  }

  toURI(): URI {
    return new URI("file", null, this.#uriPath(), null);
  }

  /** Unlike `toURI().toURL()`, it escapes nothing. */
  toURL(): URL {
    if (this.#name.includes("\0")) throw new MalformedURLException("Invalid file path");
    return new URL("file", "", this.#uriPath());
  }

  exists(): boolean {
    return statsOf(this.#name) !== undefined;
  }

  isFile(): boolean {
    return statsOf(this.#name)?.isFile() ?? false;
  }

  isDirectory(): boolean {
    return statsOf(this.#name)?.isDirectory() ?? false;
  }

  isHidden(): boolean {
    return this.getName().startsWith(".");
  }

  length(): long {
    return BigInt(statsOf(this.#name)?.size ?? 0);
  }

  lastModified(): long {
    return BigInt(Math.floor(statsOf(this.#name)?.mtimeMs ?? 0));
  }

  setLastModified(time: long): boolean {
    if (time < 0n) throw new IllegalArgumentException("Negative time");
    return succeeds((fs) => setTimes(fs, this.#name, fs.statSync(this.#name).atimeMs, Number(time)));
  }

  /** In bytes; 0 if the file does not exist. */
  #space(kind: keyof VolumeStats): long {
    const bytesOf = (volume: VolumeStats): long => volume[kind] * volume.bsize;
    return attempt(
      (fs) => bytesOf(fs.statfsSync(this.#name, { bigint: true })),
      () => 0n,
    );
  }

  getTotalSpace(): long {
    return this.#space("blocks");
  }

  getFreeSpace(): long {
    return this.#space("bfree");
  }

  getUsableSpace(): long {
    return this.#space("bavail");
  }

  canRead(): boolean {
    return succeeds((fs) => fs.accessSync(this.#name, READ));
  }

  canWrite(): boolean {
    return succeeds((fs) => fs.accessSync(this.#name, WRITE));
  }

  canExecute(): boolean {
    return succeeds((fs) => fs.accessSync(this.#name, EXECUTE));
  }

  #permit(permission: number, isGiven: boolean, ownerOnly: boolean): boolean {
    const bits = permission * (ownerOnly ? 0o100 : 0o111);
    return succeeds((fs) =>
      fs.chmodSync(this.#name, (fs.statSync(this.#name).mode & 0o7777 & ~bits) | (isGiven ? bits : 0)),
    );
  }

  setReadOnly(): boolean {
    return this.#permit(WRITE, false, false);
  }

  /** @entry */
  setReadable(readable: boolean): boolean;
  setReadable(readable: boolean, ownerOnly: boolean): boolean;
  setReadable(readable: boolean, ownerOnly?: boolean): boolean {
    return ownerOnly === undefined ? this.setReadableByOwner(readable) : this.setReadableBy(readable, ownerOnly);
  }

  /** @javaName setReadable */
  setReadableByOwner(readable: boolean): boolean {
    return this.setReadableBy(readable, true);
  }

  /** @javaName setReadable */
  setReadableBy(readable: boolean, ownerOnly: boolean): boolean {
    return this.#permit(READ, readable, ownerOnly);
  }

  /** @entry */
  setWritable(writable: boolean): boolean;
  setWritable(writable: boolean, ownerOnly: boolean): boolean;
  setWritable(writable: boolean, ownerOnly?: boolean): boolean {
    return ownerOnly === undefined ? this.setWritableByOwner(writable) : this.setWritableBy(writable, ownerOnly);
  }

  /** @javaName setWritable */
  setWritableByOwner(writable: boolean): boolean {
    return this.setWritableBy(writable, true);
  }

  /** @javaName setWritable */
  setWritableBy(writable: boolean, ownerOnly: boolean): boolean {
    return this.#permit(WRITE, writable, ownerOnly);
  }

  /** @entry */
  setExecutable(executable: boolean): boolean;
  setExecutable(executable: boolean, ownerOnly: boolean): boolean;
  setExecutable(executable: boolean, ownerOnly?: boolean): boolean {
    return ownerOnly === undefined
      ? this.setExecutableByOwner(executable)
      : this.setExecutableBy(executable, ownerOnly);
  }

  /** @javaName setExecutable */
  setExecutableByOwner(executable: boolean): boolean {
    return this.setExecutableBy(executable, true);
  }

  /** @javaName setExecutable */
  setExecutableBy(executable: boolean, ownerOnly: boolean): boolean {
    return this.#permit(EXECUTE, executable, ownerOnly);
  }

  /** False if it exists. */
  createNewFile(): boolean {
    return attempt(
      (fs) => (fs.closeSync(fs.openSync(this.#name, "wx")), true),
      ({ code, reason }) => {
        if (code !== "EEXIST") throw new IOException(reason);
        return false;
      },
    );
  }

  mkdir(): boolean {
    return succeeds((fs) => fs.mkdirSync(this.#name));
  }

  mkdirs(): boolean {
    if (this.exists()) return false;
    if (this.mkdir()) return true;
    const file = succeeds(() => this.getCanonicalFile()) ? this.getCanonicalFile() : null;
    const parent = file?.getParentFile();
    return !!parent && (parent.mkdirs() || parent.exists()) && file!.mkdir();
  }

  renameTo(target: File | null): boolean {
    const name = nonNull(target).#name;
    return succeeds((fs) => fs.renameSync(this.#name, name));
  }

  delete(): boolean {
    return succeeds((fs) =>
      fs.lstatSync(this.#name).isDirectory() ? fs.rmdirSync(this.#name) : fs.unlinkSync(this.#name),
    );
  }

  /** Files go in the reverse order of these calls. */
  deleteOnExit(): void {
    if (!doomed) atExit("files", () => [...doomed!].reverse().forEach((name) => new File(name).delete()));
    (doomed ??= new Set()).add(this.#name);
  }

  /**
   * The names in this folder, in no certain order; null if it is none.
   * @entry
   */
  list(): string[] | null;
  list(filter: OrObject<FilenameFilter, "accept"> | null): string[] | null;
  list(filter?: OrObject<FilenameFilter, "accept"> | null): string[] | null {
    return filter === undefined ? this.listAll() : this.listByName(filter);
  }

  /** @javaName list */
  listAll(): string[] | null {
    return this.#names(null);
  }

  /** @javaName list */
  listByName(filter: OrObject<FilenameFilter, "accept"> | null): string[] | null {
    return this.#names(filter);
  }

  /** @entry */
  listFiles(): File[] | null;
  listFiles(filter: OrObject<FileFilter, "accept"> | null): File[] | null;
  listFiles(filter?: OrObject<FileFilter, "accept"> | null): File[] | null {
    return filter === undefined ? this.listAllFiles() : this.listFilesBy(filter);
  }

  /** @javaName listFiles */
  listAllFiles(): File[] | null {
    return this.#files(null);
  }

  /** @javaName listFiles */
  listFilesBy(filter: OrObject<FileFilter, "accept"> | null): File[] | null {
    return this.#files(null)?.filter((file) => !filter || asFunction(filter, "accept")(file)) ?? null;
  }

  /** @javaName listFiles */
  listFilesByName(filter: OrObject<FilenameFilter, "accept"> | null): File[] | null {
    return this.#files(filter);
  }

  #names(filter: OrObject<FilenameFilter, "accept"> | null): string[] | null {
    const names = attempt<string[] | null>(
      (fs) => fs.readdirSync(this.#name),
      () => null,
    );
    return names?.filter((name) => !filter || asFunction(filter, "accept")(this, name)) ?? null;
  }

  #files(filter: OrObject<FilenameFilter, "accept"> | null): File[] | null {
    return this.#names(filter)?.map((name) => new File(this, name)) ?? null;
  }

  compareTo(other: File | null): int {
    return compareTo(this.getPath(), comparand(other, File).getPath());
  }

  override equals(other: Reference | null): boolean {
    return other instanceof File && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return hashCode(this.getPath()) ^ 1234321;
  }

  override toString(): string {
    return this.getPath();
  }
}
