// Each folder comes before its entries, which are in no certain order, as in Java.
import { asFunction } from "../../../../conversion/asFunction";
import type { int } from "../../../../primitives";
import { IOException, UncheckedIOException } from "../../../io/exceptions";
import { statsOf } from "../../../io/host/failures";
import { nonNull } from "../../../lang/nonNull";
import { IllegalArgumentException } from "../../../lang/Throwable";
import type { BiPredicate } from "../../../util/function/index";
import type { BiPredicateLike } from "../../../util/function/like";
import type { Set as JavaSet } from "../../../util/Set";
import { streamOf } from "../../../util/stream/fromIterable";
import type { Stream } from "../../../util/stream/Stream";
import { type BasicFileAttributes, ReadAttributes } from "../attribute/BasicFileAttributes";
import { entriesOf } from "../DirectoryStream";
import { FileSystemLoopException } from "../exceptions";
import { nameOf } from "../onFile";
import { FileVisitOption } from "../options";
import type { Path } from "../Path";
import { type FileVisitor, FileVisitResult } from "../visitors";

/** A file that a walk has come to. */
interface Place {
  readonly path: Path;
  /** How many more levels may be entered. */
  readonly depth: int;
  readonly followsLinks: boolean;
  /** The folders that lead here, which links must not lead back to. */
  readonly above: readonly BasicFileAttributes[];
}

/** `entries` is there for a folder that is entered. */
interface Sight {
  readonly attributes: BasicFileAttributes;
  readonly entries?: Place[];
}

function startAt(path: Path | null, depth: int, options: Iterable<unknown>): Place {
  if (depth < 0) throw new IllegalArgumentException("'maxDepth' is negative");
  return { path: nonNull(path), depth, followsLinks: [...options].includes(FileVisitOption.FOLLOW_LINKS), above: [] };
}

function look({ path, depth, followsLinks, above }: Place): Sight | IOException {
  try {
    // A link that leads nowhere is seen as itself.
    const attributes = new ReadAttributes(path, followsLinks && statsOf(nameOf(path)) !== undefined);
    if (depth === 0 || !attributes.isDirectory()) return { attributes };
    if (above.some((folder) => attributes.fileKey().equals(folder.fileKey())))
      return new FileSystemLoopException(`${path}`);
    const below = { depth: depth - 1, followsLinks, above: [...above, attributes] };
    return { attributes, entries: entriesOf(path).map((entry) => ({ ...below, path: entry })) };
  } catch (thrown) {
    if (thrown instanceof IOException) return thrown;
    throw thrown;
  }
}

function* descend(
  { path }: Place,
  sight: Sight | IOException,
  test: BiPredicate<Path, BasicFileAttributes>,
): Generator<Path> {
  if (sight instanceof IOException) throw new UncheckedIOException(sight);
  if (test(path, sight.attributes)) yield path;
  for (const entry of sight.entries ?? []) yield* descend(entry, look(entry), test);
}

/** Those files of a walk that pass the test. */
export function find(
  start: Path | null,
  maxDepth: int,
  test: BiPredicateLike<Path, BasicFileAttributes> | null,
  ...options: FileVisitOption[]
): Stream<Path> {
  const place = startAt(start, maxDepth, options);
  const sight = look(place);
  if (sight instanceof IOException) throw sight;
  return streamOf(descend(place, sight, asFunction(test, "test")));
}

/** A file or folder and all below it. */
export function walk(start: Path | null, ...options: FileVisitOption[]): Stream<Path>;
export function walk(start: Path | null, maxDepth: int, ...options: FileVisitOption[]): Stream<Path>;
export function walk(start: Path | null, ...rest: (int | FileVisitOption)[]): Stream<Path> {
  const depth = typeof rest[0] === "number" ? rest[0] : Infinity;
  return find(start, depth, () => true, ...rest.filter((option) => typeof option !== "number"));
}

function visit(place: Place, visitor: FileVisitor<Path>): FileVisitResult {
  const { CONTINUE, TERMINATE, SKIP_SIBLINGS } = FileVisitResult;
  const sight = look(place);
  if (sight instanceof IOException) return nonNull(visitor.visitFileFailed(place.path, sight));
  if (!sight.entries) return nonNull(visitor.visitFile(place.path, sight.attributes));
  const before = nonNull(visitor.preVisitDirectory(place.path, sight.attributes));
  if (before !== CONTINUE) return before;
  for (const entry of sight.entries) {
    const result = visit(entry, visitor);
    if (result === TERMINATE) return result;
    if (result === SKIP_SIBLINGS) break;
  }
  return nonNull(visitor.postVisitDirectory(place.path, null)) === TERMINATE ? TERMINATE : CONTINUE;
}

export function walkFileTree(start: Path | null, visitor: FileVisitor<Path>): Path;
export function walkFileTree(
  start: Path | null,
  options: JavaSet<FileVisitOption>,
  maxDepth: int,
  visitor: FileVisitor<Path>,
): Path;
export function walkFileTree(
  start: Path | null,
  ...rest: [FileVisitor<Path>] | [JavaSet<FileVisitOption>, int, FileVisitor<Path>]
): Path {
  const [options, depth, visitor] = rest.length === 1 ? [[], Infinity, rest[0]] : rest;
  visit(startAt(start, depth, nonNull(options)), nonNull(visitor));
  return start!;
}
