import { UnsupportedOperationException } from "../../lang/exceptions";
import { hostModule, hostProcess } from "../../lang/host";

/** What the runtime uses of Node's `fs.Stats`. */
export interface HostStats {
  readonly size: number;
  readonly mode: number;
  readonly dev: number;
  readonly ino: number;
  readonly atimeMs: number;
  readonly mtimeMs: number;
  isFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

/** The same of `fs.BigIntStats`, whose times and inode are exact. */
export interface ExactStats extends Pick<HostStats, "isFile" | "isDirectory" | "isSymbolicLink"> {
  readonly size: bigint;
  readonly mode: bigint;
  readonly dev: bigint;
  readonly ino: bigint;
  readonly atimeNs: bigint;
  readonly mtimeNs: bigint;
  readonly birthtimeNs: bigint;
}

/** The size of a volume's blocks, and their counts: all, the free ones, and those free to this user. */
export type VolumeStats = Readonly<Record<"bsize" | "blocks" | "bfree" | "bavail", bigint>>;

/** What the runtime uses of `node:fs`. */
export interface HostFileSystem {
  readonly constants: Record<
    `O_${"RDONLY" | "WRONLY" | "RDWR" | "CREAT" | "EXCL" | "TRUNC" | "APPEND" | "NOFOLLOW" | "SYNC"}`,
    number
  >;
  openSync(path: string, flags: string | number, mode?: number): number;
  closeSync(fd: number): void;
  readSync(fd: number, bytes: Int8Array, offset: number, count: number, position: number | null): number;
  writeSync(fd: number, bytes: Int8Array, offset: number, count: number, position: number | null): number;
  readFileSync(path: string): Uint8Array;
  fstatSync(fd: number): HostStats;
  fsyncSync(fd: number): void;
  ftruncateSync(fd: number, length: number): void;
  statSync(path: string): HostStats;
  statSync(path: string, options: { bigint: true }): ExactStats;
  lstatSync(path: string): HostStats;
  lstatSync(path: string, options: { bigint: true }): ExactStats;
  statfsSync(path: string, options: { bigint: true }): VolumeStats;
  accessSync(path: string, mode: number): void;
  chmodSync(path: string, mode: number): void;
  utimesSync(path: string, accessed: number | string, modified: number | string): void;
  mkdirSync(path: string, mode?: number): void;
  readdirSync(path: string): string[];
  rmdirSync(path: string): void;
  unlinkSync(path: string): void;
  renameSync(from: string, to: string): void;
  copyFileSync(from: string, to: string): void;
  linkSync(existing: string, link: string): void;
  symlinkSync(target: string, link: string): void;
  readlinkSync(path: string): string;
  readonly realpathSync: { native(path: string): string };
}

interface NodeProcess {
  cwd(): string;
}

let loaded: HostFileSystem | undefined;

/** Undefined in a browser. */
export function fileSystemIfAny(): HostFileSystem | undefined {
  return (loaded ??= hostModule("fs"));
}

export function fileSystem(): HostFileSystem {
  const found = fileSystemIfAny();
  if (!found) throw new UnsupportedOperationException("Files need Node.js; in a bundle of ES modules, 20.16 or later.");
  return found;
}

/** Node's `process`, for what goes with files. */
export function nodeProcess(): NodeProcess {
  fileSystem();
  return hostProcess() as NodeProcess;
}

/** Node takes seconds, and cuts them to microseconds. Half of one more keeps rounding from losing a millisecond. */
export function setTimes(fs: HostFileSystem, path: string, accessedMs: number, modifiedMs: number): void {
  // Given a negative number, Node would take the present time. It reads a string as it stands.
  const seconds = (time: number): string => `${(time + (time < 0 ? -0.0005 : 0.0005)) / 1000}`;
  fs.utimesSync(path, seconds(accessedMs), seconds(modifiedMs));
}
