// Entries come in no certain order, as in Java.
import type { int } from "../../../../primitives";
import { unchecked } from "../../../io/closing";
import { UncheckedIOException } from "../../../io/exceptions";
import { statsOf } from "../../../io/host/failures";
import type { HostStats } from "../../../io/host/fileSystem";
import { nonNull } from "../../../lang/nonNull";
import { IllegalArgumentException } from "../../../lang/Throwable";
import { streamOf } from "../../../util/stream/fromIterable";
import type { Stream } from "../../../util/stream/Stream";
import { type DirectoryStream, ListedDirectory } from "../DirectoryStream";
import { FileSystemLoopException, NotDirectoryException } from "../exceptions";
import { globPattern } from "../glob";
import { nameOf, onFile } from "../onFile";
import { FileVisitOption } from "../options";
import type { Path } from "../Path";

function entriesOf(folder: Path | null): Path[] {
  const names = onFile(folder, (fs, name) => fs.readdirSync(name), { special: { ENOTDIR: NotDirectoryException } });
  return names.map((name) => folder!.resolve(name));
}

export function newDirectoryStream(folder: Path | null): DirectoryStream<Path>;
export function newDirectoryStream(folder: Path | null, glob: string | null): DirectoryStream<Path>;
export function newDirectoryStream(
  folder: Path | null,
  filter: DirectoryStream.Filter<Path> | null,
): DirectoryStream<Path>;
export function newDirectoryStream(
  folder: Path | null,
  choice: DirectoryStream.Filter<Path> | string | null = "*",
): DirectoryStream<Path> {
  if (typeof choice !== "string") return new ListedDirectory(entriesOf(folder), nonNull(choice));
  const pattern = globPattern(choice);
  return newDirectoryStream(folder, (entry) => pattern.test(`${entry.getFileName()}`));
}

export function list(folder: Path | null): Stream<Path> {
  return streamOf(entriesOf(folder));
}

/** `above` has the folders that lead here, which links must not lead back to. */
function* descend(path: Path, depth: int, followsLinks: boolean, above: HostStats[]): Generator<Path> {
  const stats = statsOf(nameOf(path), followsLinks);
  const enters = depth > 0 && stats !== undefined && stats.isDirectory();
  if (enters && above.some(({ dev, ino }) => dev === stats.dev && ino === stats.ino)) {
    throw new UncheckedIOException(new FileSystemLoopException(`${path}`));
  }
  yield path;
  if (!enters) return;
  for (const entry of unchecked(() => entriesOf(path)))
    yield* descend(entry, depth - 1, followsLinks, [...above, stats]);
}

/** A file or folder and all below it, each folder before its entries. */
export function walk(start: Path | null, ...options: FileVisitOption[]): Stream<Path>;
export function walk(start: Path | null, maxDepth: int, ...options: FileVisitOption[]): Stream<Path>;
export function walk(start: Path | null, ...rest: (int | FileVisitOption)[]): Stream<Path> {
  const depth = typeof rest[0] === "number" ? rest[0] : Infinity;
  if (depth < 0) throw new IllegalArgumentException("'maxDepth' is negative");
  onFile(start, (fs, name) => fs.lstatSync(name));
  return streamOf(descend(start!, depth, rest.includes(FileVisitOption.FOLLOW_LINKS), []));
}
