import type { int } from "../../../primitives";
import { required } from "../../io/bounds";
import { Closeable } from "../../io/Closeable";
import { File } from "../../io/File";
import type { InputStream } from "../../io/InputStream";
import { RandomAccessFile } from "../../io/RandomAccessFile";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException, IllegalStateException } from "../../lang/Throwable";
import { type Charset, StandardCharsets } from "../../nio/charset/Charset";
import { onFile } from "../../nio/file/onFile";
import { arrayIterator, SimpleIterator } from "../collections/iterators";
import { type Enumeration, IteratorEnumeration } from "../Enumeration";
import { streamOf } from "../stream/fromIterable";
import type { Stream } from "../stream/Stream";
import { type Listed, readDirectory } from "./archive/directory";
import { InflatedStream, RawStream } from "./archive/entryStreams";
import { STORED } from "./archive/format";
import { decodeName } from "./archive/names";
import { ZipException } from "./exceptions";
import type { ZipEntry } from "./ZipEntry";

const copyOf = ({ entry }: Listed): ZipEntry => entry.clone() as ZipEntry;

/** An archive on the disk, whose entries can be read in any order. It needs Node.js. */
export class ZipFile extends JavaObject implements Closeable {
  protected static override readonly "~name": string = "java.util.zip.ZipFile";
  static {
    Closeable.mark(this);
  }

  static readonly OPEN_READ: int = 1;
  static readonly OPEN_DELETE: int = 4;

  readonly #name: string;
  readonly #file: RandomAccessFile;
  readonly #charset: Charset;
  readonly #listed: readonly Listed[];
  readonly #byName: ReadonlyMap<string, Listed>;
  readonly #comment: Int8Array;
  /** Weak, since a program need not close them. */
  readonly #streams: WeakRef<InputStream>[] = [];
  #isClosed = false;

  constructor(name: string | null);
  constructor(name: string | null, charset: Charset | null);
  constructor(file: File | null);
  constructor(file: File | null, mode: int);
  constructor(file: File | null, charset: Charset | null);
  constructor(file: File | null, mode: int, charset: Charset | null);
  constructor(source: string | File | null, second?: int | Charset | null, third?: Charset | null) {
    super();
    const [mode, charset = StandardCharsets.UTF_8] =
      typeof second === "number" ? [second, third] : [ZipFile.OPEN_READ, second];
    if ((mode & ~ZipFile.OPEN_DELETE) !== ZipFile.OPEN_READ)
      throw new IllegalArgumentException(`Illegal mode: 0x${(mode >>> 0).toString(16)}`);
    const file = typeof source === "string" ? new File(source) : nonNull(source);
    [this.#name, this.#charset] = [file.getPath(), required(charset, "charset")];
    const { size } = onFile(file.toPath(), (fs, name) => fs.statSync(name));
    this.#file = new RandomAccessFile(file, "r");
    if (mode & ZipFile.OPEN_DELETE) file.delete();
    try {
      ({ listed: this.#listed, comment: this.#comment } = readDirectory(this.#readAt, size, this.#charset));
    } catch (thrown) {
      this.#file.close();
      throw thrown;
    }
    this.#byName = new Map(this.#listed.map((listed) => [listed.entry.getName(), listed]));
  }

  readonly #readAt = (position: number, count: int): Int8Array => {
    if (this.#isClosed) throw new ZipException("ZipFile closed");
    const bytes = new Int8Array(position < 0 ? 0 : count);
    if (bytes.length === 0) return bytes;
    this.#file.seek(BigInt(position));
    return bytes.subarray(0, Math.max(this.#file.read(bytes), 0));
  };

  #whileOpen<T>(value: T): T {
    if (this.#isClosed) throw new IllegalStateException("zip file closed");
    return value;
  }

  getName(): string {
    return this.#name;
  }

  getComment(): string | null {
    return this.#whileOpen(this.#comment).length > 0 ? decodeName(this.#comment, 0, this.#charset) : null;
  }

  size(): int {
    return this.#whileOpen(this.#listed).length;
  }

  /** A folder is also found without its slash. */
  getEntry(name: string | null): ZipEntry | null {
    required(name, "name");
    const listed =
      this.#whileOpen(this.#byName).get(name!) ?? (name!.endsWith("/") ? undefined : this.#byName.get(`${name}/`));
    return listed ? copyOf(listed) : null;
  }

  entries(): Enumeration<ZipEntry> {
    const all = arrayIterator(this.#whileOpen(this.#listed));
    return new IteratorEnumeration(
      new SimpleIterator(
        () => all.hasNext(),
        () => copyOf(this.#whileOpen(all.next())),
      ),
    );
  }

  stream(): Stream<ZipEntry> {
    return streamOf(this.#whileOpen(this.#listed)).map((listed) => copyOf(this.#whileOpen(listed)));
  }

  /** Null if the archive has no entry of that name. */
  getInputStream(entry: ZipEntry | null): InputStream | null {
    const name = required(entry, "entry").getName();
    const listed = this.#whileOpen(this.#byName).get(name);
    if (!listed) return null;
    const raw = new RawStream(this.#readAt, listed);
    const stream = listed.entry.getMethod() === STORED ? raw : new InflatedStream(raw, listed.entry.getSize());
    this.#streams.push(new WeakRef(stream));
    return stream;
  }

  /** Closes its streams too. */
  close(): void {
    this.#isClosed = true;
    for (const stream of this.#streams.splice(0)) stream.deref()?.close();
    this.#file.close();
  }
}
