import { JavaInterface } from "../../../../conversion/interfaces";
import type { int, long, Reference } from "../../../../primitives";
import type { ExactStats } from "../../../io/host/fileSystem";
import { JavaObject } from "../../../lang/Object";
import { TimeUnit } from "../../../util/concurrent/TimeUnit";
import { onFile } from "../onFile";
import type { Path } from "../Path";
import { FileTime } from "./FileTime";

/** What every file system says of a file. */
export abstract class BasicFileAttributes extends JavaInterface {
  protected static override readonly "~name": string = "java.nio.file.attribute.BasicFileAttributes";

  abstract lastModifiedTime(): FileTime;
  abstract lastAccessTime(): FileTime;
  abstract creationTime(): FileTime;
  abstract isRegularFile(): boolean;
  abstract isDirectory(): boolean;
  abstract isSymbolicLink(): boolean;
  abstract isOther(): boolean;
  abstract size(): long;
  /** Equal for all names of one file. */
  abstract fileKey(): Reference | null;
}

class FileKey extends JavaObject {
  protected static override readonly "~name": string = "sun.nio.fs.UnixFileKey";

  constructor(
    private readonly device: bigint,
    private readonly inode: bigint,
  ) {
    super();
  }

  override equals(other: Reference | null): boolean {
    return other instanceof FileKey && other.device === this.device && other.inode === this.inode;
  }

  override hashCode(): int {
    return Number(BigInt.asIntN(32, this.device + this.inode));
  }

  override toString(): string {
    return `(dev=${this.device.toString(16)},ino=${this.inode})`;
  }
}

/** The attributes of a file at the time when they were read. */
export class ReadAttributes extends BasicFileAttributes {
  static {
    BasicFileAttributes.mark(this);
  }

  readonly stats: ExactStats;

  constructor(path: Path | null, followsLinks: boolean) {
    super();
    const exact = { bigint: true } as const;
    this.stats = onFile(path, (fs, name) => (followsLinks ? fs.statSync(name, exact) : fs.lstatSync(name, exact)));
  }

  lastModifiedTime(): FileTime {
    return FileTime.from(this.stats.mtimeNs, TimeUnit.NANOSECONDS);
  }

  lastAccessTime(): FileTime {
    return FileTime.from(this.stats.atimeNs, TimeUnit.NANOSECONDS);
  }

  /** The time of the last change, on a file system that keeps no other. */
  creationTime(): FileTime {
    return FileTime.from(this.stats.birthtimeNs || this.stats.mtimeNs, TimeUnit.NANOSECONDS);
  }

  isRegularFile(): boolean {
    return this.stats.isFile();
  }

  isDirectory(): boolean {
    return this.stats.isDirectory();
  }

  isSymbolicLink(): boolean {
    return this.stats.isSymbolicLink();
  }

  isOther(): boolean {
    return !this.isRegularFile() && !this.isDirectory() && !this.isSymbolicLink();
  }

  size(): long {
    return this.stats.size;
  }

  fileKey(): FileKey {
    return new FileKey(this.stats.dev, this.stats.ino);
  }
}
