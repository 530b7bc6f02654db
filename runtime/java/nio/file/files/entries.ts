// Creating, moving and deleting.
import type { int, long } from "../../../../primitives";
import { using } from "../../../io/closing";
import { statsOf } from "../../../io/host/failures";
import { type HostStats, setTimes } from "../../../io/host/fileSystem";
import { temporaryFolder, temporaryName } from "../../../io/host/names";
import { InputStream } from "../../../io/InputStream";
import { OutputStream } from "../../../io/OutputStream";
import { UnsupportedOperationException } from "../../../lang/exceptions";
import { nonNull } from "../../../lang/nonNull";
import { IllegalArgumentException } from "../../../lang/Throwable";
import { type Attributes, FileAttribute, initialMode } from "../attribute/FileAttribute";
import { FileAlreadyExistsException } from "../exceptions";
import { nameOf, onFile } from "../onFile";
import { type CopyOption, LinkOption, StandardCopyOption, StandardOpenOption } from "../options";
import { Path } from "../Path";
import { isDirectory, notExists, readSymbolicLink } from "./queries";
import { newInputStream, newOutputStream } from "./streams";

export function createFile(path: Path | null, ...attributes: Attributes): Path {
  onFile(path, (fs, name) => fs.closeSync(fs.openSync(name, "wx", initialMode(attributes, 0o666))));
  return path!;
}

export function createDirectory(path: Path | null, ...attributes: Attributes): Path {
  onFile(path, (fs, name) => fs.mkdirSync(name, initialMode(attributes, 0o777)));
  return path!;
}

/** Creates a folder and those above it, unless they exist. */
export function createDirectories(path: Path | null, ...attributes: Attributes): Path {
  if (isDirectory(path)) return path!;
  const absolute = path!.toAbsolutePath();
  if (!notExists(absolute.getParent())) return createDirectory(path, ...attributes);
  createDirectories(absolute.getParent(), ...attributes);
  return isDirectory(absolute) ? absolute : createDirectory(absolute, ...attributes);
}

export function createSymbolicLink(link: Path | null, target: Path | null, ...attributes: Attributes): Path {
  if (attributes.length > 0) {
    throw new UnsupportedOperationException("Initial file attributesnot supported when creating symbolic link");
  }
  onFile(link, (fs, name) => fs.symlinkSync(nameOf(target), name));
  return link!;
}

export function createLink(link: Path | null, existing: Path | null): Path {
  onFile(link, (fs, name) => fs.linkSync(nameOf(existing), name), { other: existing });
  return link!;
}

type Naming = (Path | string | FileAttribute<unknown> | null)[];

/** The attributes are taken off the end of the arguments. */
function attributesIn(rest: Naming): Attributes {
  const start = rest.findIndex((one) => one instanceof FileAttribute);
  return start < 0 ? [] : (rest.splice(start) as Attributes);
}

function temporaryPath(rest: Naming, count: int, suffix: string): Path {
  const folder = rest.length > count ? nonNull(rest.shift() as Path) : Path.of(temporaryFolder());
  const name = temporaryName(`${rest[0] ?? ""}`, `${rest[1] ?? suffix}`);
  if (name.includes("/")) throw new IllegalArgumentException("Invalid prefix or suffix");
  return folder.resolve(name);
}

export function createTempFile(prefix: string | null, suffix: string | null, ...attributes: Attributes): Path;
export function createTempFile(
  folder: Path | null,
  prefix: string | null,
  suffix: string | null,
  ...attributes: Attributes
): Path;
export function createTempFile(...rest: Naming): Path {
  const mode = initialMode(attributesIn(rest), 0o600);
  const path = temporaryPath(rest, 2, ".tmp");
  onFile(path, (fs, name) => fs.closeSync(fs.openSync(name, "wx", mode)));
  return path;
}

export function createTempDirectory(prefix: string | null, ...attributes: Attributes): Path;
export function createTempDirectory(folder: Path | null, prefix: string | null, ...attributes: Attributes): Path;
export function createTempDirectory(...rest: Naming): Path {
  const mode = initialMode(attributesIn(rest), 0o700);
  const path = temporaryPath(rest, 1, "");
  onFile(path, (fs, name) => fs.mkdirSync(name, mode));
  return path;
}

function remove(path: Path | null): void {
  onFile(path, (fs, name) => (fs.lstatSync(name).isDirectory() ? fs.rmdirSync(name) : fs.unlinkSync(name)));
}

export { remove as delete };

export function deleteIfExists(path: Path | null): boolean {
  if (notExists(path, LinkOption.NOFOLLOW_LINKS)) return false;
  remove(path);
  return true;
}

/** Clears the way for a copy or a move. False if the target is the source itself. */
function makeWay(source: HostStats, target: Path | null, options: CopyOption[]): boolean {
  const present = statsOf(nameOf(target), false);
  if (!present) return true;
  if (present.dev === source.dev && present.ino === source.ino) return false;
  if (!options.includes(StandardCopyOption.REPLACE_EXISTING)) throw new FileAlreadyExistsException(`${target}`);
  remove(target);
  return true;
}

function copyFile(source: Path | null, target: Path | null, options: CopyOption[]): Path {
  if (options.includes(StandardCopyOption.ATOMIC_MOVE))
    throw new UnsupportedOperationException("Unsupported copy option: ATOMIC_MOVE");
  const follows = !options.includes(LinkOption.NOFOLLOW_LINKS);
  const stats = onFile(source, (fs, name) => (follows ? fs.statSync(name) : fs.lstatSync(name)));
  if (!makeWay(stats, target, options)) return target!;
  if (stats.isSymbolicLink()) return createSymbolicLink(target, readSymbolicLink(source));
  if (!stats.isDirectory()) onFile(source, (fs, name) => fs.accessSync(name, 4));
  onFile(target, (fs, name) => {
    if (stats.isDirectory()) fs.mkdirSync(name, stats.mode);
    else fs.copyFileSync(nameOf(source), name);
    if (options.includes(StandardCopyOption.COPY_ATTRIBUTES)) setTimes(fs, name, stats.atimeMs, stats.mtimeMs);
  });
  return target!;
}

/** Copies a file, or a folder without its entries. With a stream on one side, it returns the number of bytes. */
export function copy(source: Path | null, target: Path | null, ...options: CopyOption[]): Path;
export function copy(source: InputStream | null, target: Path | null, ...options: CopyOption[]): long;
export function copy(source: Path | null, target: OutputStream | null): long;
export function copy(
  source: Path | InputStream | null,
  target: Path | OutputStream | null,
  ...options: CopyOption[]
): Path | long {
  if (target instanceof OutputStream)
    return using(newInputStream(source as Path), (stream) => stream.transferTo(target));
  if (!(source instanceof InputStream)) return copyFile(source, nonNull(target), options);
  const refused = options.find((option) => option !== StandardCopyOption.REPLACE_EXISTING);
  if (refused) throw new UnsupportedOperationException(`${refused} not supported`);
  if (options.length > 0) deleteIfExists(target);
  return using(newOutputStream(target, StandardOpenOption.CREATE_NEW), (stream) => source.transferTo(stream));
}

export function move(source: Path | null, target: Path | null, ...options: CopyOption[]): Path {
  if (options.includes(StandardCopyOption.COPY_ATTRIBUTES))
    throw new UnsupportedOperationException("Unsupported copy option");
  const isAtomic = options.includes(StandardCopyOption.ATOMIC_MOVE);
  const stats = isAtomic ? undefined : onFile(source, (fs, name) => fs.lstatSync(name));
  if (stats && !makeWay(stats, target, options)) return target!;
  const folder = statsOf(nameOf(nonNull(target).toAbsolutePath().getParent()));
  if (stats && folder && folder.dev !== stats.dev && !stats.isDirectory()) {
    copyFile(source, target, [LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES]);
    remove(source);
  } else onFile(source, (fs, name) => fs.renameSync(name, nameOf(target)), { other: target });
  return target!;
}
