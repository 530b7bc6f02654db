import { functionalInterface } from "../../../conversion/functionalInterface";
import { Closeable } from "../../io/Closeable";
import { Iterable } from "../../lang/Iterable";
import { IllegalStateException } from "../../lang/Throwable";
import { immutableList } from "../../util/immutable/ImmutableList";
import type { Iterator } from "../../util/Iterator";
import { NotDirectoryException } from "./exceptions";
import { onFile } from "./onFile";
import type { Path } from "./Path";

export function entriesOf(folder: Path | null): Path[] {
  const names = onFile(folder, (fs, name) => fs.readdirSync(name), { special: { ENOTDIR: NotDirectoryException } });
  return names.map((name) => folder!.resolve(name));
}

/** The entries of a folder, to be iterated once. */
export abstract class DirectoryStream<T> extends Iterable<T> implements Closeable {
  protected static override readonly "~name": string = "java.nio.file.DirectoryStream";
  static {
    Closeable.mark(this);
  }

  static readonly Filter = /* @__PURE__ */ functionalInterface("java.nio.file.DirectoryStream$Filter");

  abstract close(): void;
}

export declare namespace DirectoryStream {
  /** Chooses the entries of a folder. */
  export type Filter<T> = (entry: T) => boolean;
}

export class ListedDirectory extends DirectoryStream<Path> {
  static {
    DirectoryStream.mark(this);
  }

  private refusal: string | undefined;

  constructor(
    private readonly entries: Path[],
    private readonly filter: DirectoryStream.Filter<Path>,
  ) {
    super();
  }

  iterator(): Iterator<Path> {
    if (this.refusal) throw new IllegalStateException(this.refusal);
    this.refusal = "Iterator already obtained";
    return immutableList(this.entries.filter((entry) => this.filter(entry))).iterator();
  }

  close(): void {
    this.refusal = "Directory stream is closed";
  }
}
