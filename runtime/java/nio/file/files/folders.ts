// Entries come in no certain order, as in Java.
import { asFunction, type OrObject } from "../../../../conversion/asFunction";
import { streamOf } from "../../../util/stream/fromIterable";
import type { Stream } from "../../../util/stream/Stream";
import { type DirectoryStream, entriesOf, ListedDirectory } from "../DirectoryStream";
import { globPattern } from "../glob";
import type { Path } from "../Path";

export function newDirectoryStream(folder: Path | null): DirectoryStream<Path>;
export function newDirectoryStream(folder: Path | null, glob: string | null): DirectoryStream<Path>;
export function newDirectoryStream(
  folder: Path | null,
  filter: OrObject<DirectoryStream.Filter<Path>, "accept"> | null,
): DirectoryStream<Path>;
export function newDirectoryStream(
  folder: Path | null,
  choice: OrObject<DirectoryStream.Filter<Path>, "accept"> | string | null = "*",
): DirectoryStream<Path> {
  if (typeof choice !== "string") return new ListedDirectory(entriesOf(folder), asFunction(choice, "accept"));
  const pattern = globPattern(choice);
  return newDirectoryStream(folder, (entry) => pattern.test(`${entry.getFileName()}`));
}

export function list(folder: Path | null): Stream<Path> {
  return streamOf(entriesOf(folder));
}
