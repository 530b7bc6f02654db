import type { long } from "../../../../primitives";
import { File } from "../../../io/File";
import { attempt, statsOf } from "../../../io/host/failures";
import type { HostStats } from "../../../io/host/fileSystem";
import { nonNull } from "../../../lang/nonNull";
import { NotLinkException } from "../exceptions";
import { nameOf, onFile } from "../onFile";
import { followsLinks, type LinkOption } from "../options";
import { Path } from "../Path";

function statsWith(path: Path | null, options: LinkOption[]): HostStats | undefined {
  return statsOf(nameOf(path), followsLinks(options));
}

export function exists(path: Path | null, ...options: LinkOption[]): boolean {
  return statsWith(path, options) !== undefined;
}

/** False too if it cannot be told. */
export function notExists(path: Path | null, ...options: LinkOption[]): boolean {
  const name = nameOf(path);
  return attempt(
    (fs) => !(followsLinks(options) ? fs.statSync(name) : fs.lstatSync(name)),
    ({ code }) => code === "ENOENT",
  );
}

export function isDirectory(path: Path | null, ...options: LinkOption[]): boolean {
  return statsWith(path, options)?.isDirectory() ?? false;
}

export function isRegularFile(path: Path | null, ...options: LinkOption[]): boolean {
  return statsWith(path, options)?.isFile() ?? false;
}

export function isSymbolicLink(path: Path | null): boolean {
  return statsOf(nameOf(path), false)?.isSymbolicLink() ?? false;
}

export function isHidden(path: Path | null): boolean {
  return nonNull(path).toAbsolutePath().toFile().isHidden();
}

export function isReadable(path: Path | null): boolean {
  return new File(nameOf(path)).canRead();
}

export function isWritable(path: Path | null): boolean {
  return new File(nameOf(path)).canWrite();
}

export function isExecutable(path: Path | null): boolean {
  return new File(nameOf(path)).canExecute();
}

export function isSameFile(path: Path | null, other: Path | null): boolean {
  if (nonNull(path).equals(other)) return true;
  const [first, second] = [path, other].map((one) => onFile(one, (fs, name) => fs.statSync(name)));
  return first.dev === second.dev && first.ino === second.ino;
}

export function size(path: Path | null): long {
  return onFile(path, (fs, name) => BigInt(fs.statSync(name).size));
}

export function readSymbolicLink(link: Path | null): Path {
  return onFile(link, (fs, name) => Path.of(fs.readlinkSync(name)), { special: { EINVAL: NotLinkException } });
}
