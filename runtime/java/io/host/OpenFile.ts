import type { int } from "../../../primitives";
import { checkRangeBriefly } from "../bounds";
import { IOException } from "../exceptions";
import { FileNotFoundException } from "../streamExceptions";
import { attempt, type Failure, orIOException, statsOf } from "./failures";
import type { HostFileSystem } from "./fileSystem";

/** A file that is open, or was. Node cannot seek, so the position is kept here. */
export class OpenFile {
  position = 0;
  isClosed = false;

  /** A pipe, a terminal and a file that is appended to have no position to choose. */
  constructor(
    readonly fd: number,
    readonly isSeekable: boolean,
  ) {}

  /** @throws FileNotFoundException for whatever reason it cannot be opened. */
  static open(path: string, flagsOf: (flags: HostFileSystem["constants"]) => number): OpenFile {
    const refuse = ({ reason }: Pick<Failure, "reason">): never => {
      throw new FileNotFoundException(path.includes("\0") ? "Invalid file path" : `${path} (${reason})`);
    };
    if (statsOf(path)?.isDirectory()) refuse({ reason: "Is a directory" });
    return attempt((fs) => OpenFile.openWith(fs, path, flagsOf(fs.constants)), refuse);
  }

  static openWith(fs: HostFileSystem, path: string, flags: number, mode?: number): OpenFile {
    const fd = fs.openSync(path, flags, mode);
    return new OpenFile(fd, fs.fstatSync(fd).isFile() && !(flags & fs.constants.O_APPEND));
  }

  use<T>(calls: (fs: HostFileSystem, fd: number) => T): T {
    if (this.isClosed) throw new IOException("Stream Closed");
    return orIOException((fs) => calls(fs, this.fd));
  }

  /** -1 at the end. */
  read(bytes: Int8Array, offset: int, count: int): int {
    checkRangeBriefly(offset, count, bytes.length);
    if (count === 0) return 0;
    const size = this.#transfer((fs, position) => fs.readSync(this.fd, bytes, offset, count, position));
    return size || -1;
  }

  readByte(): int {
    const one = new Int8Array(1);
    return this.read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  write(bytes: Int8Array, offset: int, count: int): void {
    checkRangeBriefly(offset, count, bytes.length);
    for (let done = 0; done < count;) {
      done += this.#transfer((fs, position) => fs.writeSync(this.fd, bytes, offset + done, count - done, position));
    }
  }

  #transfer(call: (fs: HostFileSystem, position: number | null) => number): number {
    const size = this.use((fs) => whenReady(() => call(fs, this.isSeekable ? this.position : null)));
    this.position += size;
    return size;
  }

  size(): number {
    return this.use((fs, fd) => fs.fstatSync(fd).size);
  }

  /** Node cannot ask a pipe or a terminal, whose size is 0. */
  available(): int {
    return Math.max(0, Math.min(this.size() - this.position, 0x7fffffff));
  }

  /** Moves by a distance, even beyond the end. Where it cannot seek, it reads. */
  skip(distance: number): number {
    if (!this.isSeekable) return Math.max(0, this.read(new Int8Array(8192), 0, Math.max(0, Math.min(distance, 8192))));
    this.size();
    if (this.position + distance < 0) throw new IOException("Invalid argument");
    this.position += distance;
    return distance;
  }

  close(): void {
    // Node keeps the three standard descriptors for itself.
    if (!this.isClosed && this.fd > 2) this.use((fs, fd) => fs.closeSync(fd));
    this.isClosed = true;
  }
}

/** Shared by `System.in` and `FileDescriptor.in`. */
export const standardInput = /* @__PURE__ */ new OpenFile(0, false);

/** Waits for a descriptor that does not block, as standard input may be. */
function whenReady(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (thrown) {
      const { code } = thrown as { code?: string };
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
