import { setTimes } from "../../../io/host/fileSystem";
import type { Class } from "../../../lang/Class";
import { UnsupportedOperationException } from "../../../lang/exceptions";
import { nonNull } from "../../../lang/nonNull";
import { HashSet } from "../../../util/HashSet";
import type { Set as JavaSet } from "../../../util/Set";
import { type BasicFileAttributes, ReadAttributes } from "../attribute/BasicFileAttributes";
import type { FileTime } from "../attribute/FileTime";
import { modeOf, type PosixFilePermission, withMode } from "../attribute/PosixFilePermission";
import { onFile } from "../onFile";
import { followsLinks, type LinkOption } from "../options";
import type { Path } from "../Path";

/** Only `BasicFileAttributes` can be read. */
export function readAttributes<A extends BasicFileAttributes>(
  path: Path | null,
  type: Class | null,
  ...options: LinkOption[]
): A {
  if (nonNull(type).getName() !== "java.nio.file.attribute.BasicFileAttributes")
    throw new UnsupportedOperationException();
  return new ReadAttributes(path, followsLinks(options)) as BasicFileAttributes as A;
}

export function getLastModifiedTime(path: Path | null, ...options: LinkOption[]): FileTime {
  return new ReadAttributes(path, followsLinks(options)).lastModifiedTime();
}

/** Node keeps whole microseconds. */
export function setLastModifiedTime(path: Path | null, time: FileTime | null): Path {
  const milliseconds = Number(nonNull(time)["~nanoseconds"] / 1000n) / 1000;
  onFile(path, (fs, name) => setTimes(fs, name, fs.statSync(name).atimeMs, milliseconds));
  return path!;
}

export function getPosixFilePermissions(path: Path | null, ...options: LinkOption[]): JavaSet<PosixFilePermission> {
  return withMode(new HashSet(), Number(new ReadAttributes(path, followsLinks(options)).stats.mode));
}

export function setPosixFilePermissions(path: Path | null, permissions: JavaSet<PosixFilePermission> | null): Path {
  const mode = modeOf(permissions);
  onFile(path, (fs, name) => fs.chmodSync(name, mode));
  return path!;
}
