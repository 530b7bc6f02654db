import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import type { File } from "./File";
import { succeeds } from "./host/failures";
import type { HostFileSystem } from "./host/fileSystem";
import { tidyName } from "./host/names";
import { OpenFile, standardInput } from "./host/OpenFile";
import { SyncFailedException } from "./streamExceptions";

/** An open file, or one of the three standard streams. */
export class FileDescriptor extends JavaObject {
  protected static override readonly "~name": string = "java.io.FileDescriptor";

  static readonly in: FileDescriptor = /* @__PURE__ */ FileDescriptor["~of"](standardInput);
  static readonly out: FileDescriptor = /* @__PURE__ */ FileDescriptor["~of"](/* @__PURE__ */ new OpenFile(1, false));
  static readonly err: FileDescriptor = /* @__PURE__ */ FileDescriptor["~of"](/* @__PURE__ */ new OpenFile(2, false));

  "~file" = Object.assign(new OpenFile(-1, false), { isClosed: true }) as OpenFile;

  static "~of"(file: OpenFile): FileDescriptor {
    return Object.assign(new FileDescriptor(), { "~file": file });
  }

  valid(): boolean {
    return !this["~file"].isClosed;
  }

  sync(): void {
    if (!this.valid() || !succeeds((fs) => fs.fsyncSync(this["~file"].fd)))
      throw new SyncFailedException("sync failed");
  }
}

/** The descriptor that a file stream was given, or that of the file, opened. */
export function descriptorOf(
  source: string | File | FileDescriptor | null,
  flagsOf: (flags: HostFileSystem["constants"]) => number,
): FileDescriptor {
  if (source instanceof FileDescriptor) return source;
  return FileDescriptor["~of"](
    OpenFile.open(typeof source === "string" ? tidyName(source) : nonNull(source).getPath(), flagsOf),
  );
}
