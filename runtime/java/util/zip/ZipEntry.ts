import type { int, long, Reference } from "../../../primitives";
import { required } from "../../io/bounds";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { hashCode } from "../../lang/strings/equality";
import { IllegalArgumentException } from "../../lang/Throwable";
import { FileTime } from "../../nio/file/attribute/FileTime";
import { LocalDateTime } from "../../time/LocalDateTime";
import { ZoneId } from "../../time/ZoneId";
import { dosFields, lenientTime, localTimeAt, millisecondsAt, setDosTime } from "./archive/dosTimes";
import { readTimes } from "./archive/extraFields";
import { DEFLATED, type EntryData, STORED } from "./archive/format";

/** The JVM gives a later time an extra field as well. */
const LAST_PLAIN_YEAR = 2099;

const UNKNOWN = {
  ...{ method: -1, crc: -1n, size: -1n, compressedSize: -1n, isCompressedSizeSet: false, dosTime: -1, milliseconds: 0 },
  ...{ modified: null, accessed: null, created: null, extra: null, comment: null },
};

/** A file or folder in an archive. A number that is not known is -1. */
export class ZipEntry extends JavaObject {
  protected static override readonly "~name": string = "java.util.zip.ZipEntry";
  protected static readonly "~cloneable": boolean = true;

  static readonly STORED: int = STORED;
  static readonly DEFLATED: int = DEFLATED;

  // No `#private` field, which a clone would lack.
  "~data": EntryData;

  constructor(name: string | null);
  constructor(entry: ZipEntry | null);
  constructor(source: string | ZipEntry | null) {
    super();
    this["~data"] =
      source instanceof ZipEntry ? { ...source["~data"] } : { ...UNKNOWN, name: required(source, "name") };
    if (!(source instanceof ZipEntry) && source!.length > 0xffff)
      throw new IllegalArgumentException("entry name too long");
  }

  getName(): string {
    return this["~data"].name;
  }

  isDirectory(): boolean {
    return this["~data"].name.endsWith("/");
  }

  /** An archive holds the local time, so the default time zone counts. */
  getTime(): long {
    const { modified, dosTime, milliseconds } = this["~data"];
    if (modified) return modified.toMillis();
    return dosTime === -1 ? -1n : millisecondsAt(lenientTime(dosTime)) + BigInt(milliseconds);
  }

  setTime(time: long): void {
    const local = localTimeAt(time);
    const isHeld = local.getYear() >= 1980 && local.getYear() <= LAST_PLAIN_YEAR;
    setDosTime(this["~data"], local);
    this["~data"].modified = isHeld ? null : FileTime.fromMillis(time);
  }

  /** @throws DateTimeException if it has no time, as on the JVM. */
  getTimeLocal(): LocalDateTime {
    const { modified, dosTime, milliseconds } = this["~data"];
    if (modified) return LocalDateTime.ofInstant(modified.toInstant(), ZoneId.systemDefault());
    return LocalDateTime.of(...dosFields(dosTime)).plusNanos(BigInt(milliseconds * 1e6));
  }

  setTimeLocal(time: LocalDateTime | null): void {
    const isHeld = setDosTime(this["~data"], nonNull(time)) && time!.getYear() <= 2107;
    this["~data"].modified = isHeld ? null : FileTime.from(time!.atZone(ZoneId.systemDefault()).toInstant());
  }

  getLastModifiedTime(): FileTime | null {
    const { modified, dosTime } = this["~data"];
    return modified ?? (dosTime === -1 ? null : FileTime.fromMillis(this.getTime()));
  }

  setLastModifiedTime(time: FileTime | null): ZipEntry {
    this["~data"].modified = required(time, "lastModifiedTime");
    setDosTime(this["~data"], localTimeAt(time!.toMillis()));
    return this;
  }

  getLastAccessTime(): FileTime | null {
    return this["~data"].accessed;
  }

  setLastAccessTime(time: FileTime | null): ZipEntry {
    this["~data"].accessed = required(time, "lastAccessTime");
    return this;
  }

  getCreationTime(): FileTime | null {
    return this["~data"].created;
  }

  setCreationTime(time: FileTime | null): ZipEntry {
    this["~data"].created = required(time, "creationTime");
    return this;
  }

  getSize(): long {
    return this["~data"].size;
  }

  setSize(size: long): void {
    if (size < 0n) throw new IllegalArgumentException("invalid entry size");
    this["~data"].size = size;
  }

  getCompressedSize(): long {
    return this["~data"].compressedSize;
  }

  setCompressedSize(size: long): void {
    this["~data"].compressedSize = size;
    this["~data"].isCompressedSizeSet = true;
  }

  getCrc(): long {
    return this["~data"].crc;
  }

  setCrc(crc: long): void {
    if (crc < 0n || crc > 0xffffffffn) throw new IllegalArgumentException("invalid entry crc-32");
    this["~data"].crc = crc;
  }

  getMethod(): int {
    return this["~data"].method;
  }

  setMethod(method: int): void {
    if (method !== STORED && method !== DEFLATED) throw new IllegalArgumentException("invalid compression method");
    this["~data"].method = method;
  }

  getExtra(): Int8Array | null {
    return this["~data"].extra;
  }

  /** Times that the bytes hold become the entry's. */
  setExtra(extra: Int8Array | null): void {
    if (extra && extra.length > 0xffff) throw new IllegalArgumentException("invalid extra field length");
    readTimes(this["~data"], extra);
    this["~data"].extra = extra;
  }

  getComment(): string | null {
    return this["~data"].comment;
  }

  setComment(comment: string | null): void {
    this["~data"].comment = comment;
  }

  override hashCode(): int {
    return hashCode(this["~data"].name);
  }

  override clone(): Reference {
    const copy = super.clone() as ZipEntry;
    copy["~data"] = { ...this["~data"], extra: this["~data"].extra?.slice() ?? null };
    return copy;
  }

  override toString(): string {
    return this.getName();
  }
}
