import { attempt } from "../../io/host/failures";
import type { HostFileSystem } from "../../io/host/fileSystem";
import { nonNull } from "../../lang/nonNull";
import {
  AccessDeniedException,
  DirectoryNotEmptyException,
  FileAlreadyExistsException,
  FileSystemException,
  NoSuchFileException,
} from "./exceptions";
import type { Path } from "./Path";

type ExceptionType = new (file: string, other: string | null, reason: string | null) => FileSystemException;

const exceptionTypes: Partial<Record<string, ExceptionType>> = {
  ENOENT: NoSuchFileException,
  EEXIST: FileAlreadyExistsException,
  EACCES: AccessDeniedException,
  ENOTEMPTY: DirectoryNotEmptyException,
};

/** The name to give Node. The empty path is the current folder. */
export function nameOf(path: Path | null): string {
  return nonNull(path).toString() || ".";
}

/** Runs calls of `node:fs` on a file, and throws what Java would if one fails. `special` adds to the usual types. */
export function onFile<T>(
  path: Path | null,
  calls: (fs: HostFileSystem, name: string) => T,
  { other, special }: { other?: Path | null; special?: typeof exceptionTypes } = {},
): T {
  const name = nameOf(path);
  return attempt(
    (fs) => calls(fs, name),
    ({ code, reason }) => {
      const type = special?.[code] ?? exceptionTypes[code];
      const words = code === "ELOOP" ? `${reason} or unable to access attributes of symbolic link` : reason;
      throw new (type ?? FileSystemException)(`${path}`, other?.toString() ?? null, type ? null : words);
    },
  );
}
