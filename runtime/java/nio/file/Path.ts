import type { int, Reference } from "../../../primitives";
import { replaceLoneSurrogates } from "../../../unicode/utf16";
import { File } from "../../io/File";
import { absoluteName, normalName, partsOfName, tidyName } from "../../io/host/names";
import type { Comparable } from "../../lang/Comparable";
import { comparand } from "../../lang/comparand";
import { Iterable } from "../../lang/Iterable";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException } from "../../lang/Throwable";
import { fileNameOf } from "../../net/fileUris";
import { URI } from "../../net/URI";
import { LEGAL, percentEncoded, quote } from "../../net/uri/characters";
import { immutableList } from "../../util/immutable/ImmutableList";
import type { Iterator } from "../../util/Iterator";
import { utf8 } from "../charset/utf8";
import { FileSystemNotFoundException, InvalidPathException } from "./exceptions";
import { FileSystem } from "./FileSystem";
import { onFile } from "./onFile";
import type { LinkOption } from "./options";

function parse(text: string): Path {
  const name = tidyName(text);
  if (name.includes("\0")) throw new InvalidPathException(text, "Nul character not allowed");
  if (replaceLoneSurrogates(name, "?") !== name)
    throw new InvalidPathException(name, "Malformed input or input contains unmappable characters");
  return new PosixPath(name);
}

function pathOf(other: Path | string | null): Path {
  return typeof other === "string" ? parse(other) : nonNull(other);
}

function hasPrefix(parts: string[], prefix: string[]): boolean {
  return prefix.every((part, i) => part === parts[i]);
}

/** A file's name as a list of parts, by the rules of POSIX. */
export abstract class Path extends Iterable<Path> implements Comparable<Path> {
  protected static override readonly "~name": string = "java.nio.file.Path";

  protected constructor(private readonly text: string) {
    super();
  }

  /** Joins the parts that are not empty. */
  static of(first: string | null, ...more: (string | null)[]): Path;
  static of(uri: URI | null): Path;
  static of(first: string | URI | null, ...more: (string | null)[]): Path {
    if (!(first instanceof URI)) return Path.ofArray(first, more);
    const scheme = first.getScheme();
    if (scheme === null) throw new IllegalArgumentException("Missing scheme");
    if (scheme.toLowerCase() !== "file") throw new FileSystemNotFoundException(`Provider "${scheme}" not installed`);
    return parse(fileNameOf(first));
  }

  /** @javaName of */
  static ofArray(first: string | null, more: (string | null)[] | null): Path {
    return parse([first, ...nonNull(more)].filter((part) => nonNull(part) !== "").join("/"));
  }

  /** The empty path has one part, and the root none. */
  private parts(): string[] {
    return this.text === "" ? [""] : partsOfName(this.text);
  }

  getFileSystem(): FileSystem {
    return FileSystem["~default"];
  }

  isAbsolute(): boolean {
    return this.text.startsWith("/");
  }

  getRoot(): Path | null {
    return this.isAbsolute() ? parse("/") : null;
  }

  getFileName(): Path | null {
    const parts = this.parts();
    if (parts.length === 0) return null;
    return parts[0] === this.text ? this : parse(parts.at(-1)!);
  }

  getParent(): Path | null {
    const slash = this.text.lastIndexOf("/");
    return slash < 0 || this.text === "/" ? null : parse(this.text.slice(0, slash || 1));
  }

  getNameCount(): int {
    return this.parts().length;
  }

  getName(index: int): Path {
    return this.subpath(index, index + 1);
  }

  subpath(begin: int, end: int): Path {
    if (begin < 0 || begin >= end || end > this.getNameCount()) throw new IllegalArgumentException();
    return parse(this.parts().slice(begin, end).join("/"));
  }

  startsWith(other: Path | null): boolean;
  startsWith(other: string | null): boolean;
  startsWith(other: Path | string | null): boolean {
    const start = pathOf(other);
    return start.isAbsolute() === this.isAbsolute() && hasPrefix(this.parts(), start.parts());
  }

  endsWith(other: Path | null): boolean;
  endsWith(other: string | null): boolean;
  endsWith(other: Path | string | null): boolean {
    const end = pathOf(other);
    return end.isAbsolute() ? this.equals(end) : hasPrefix(this.parts().reverse(), end.parts().reverse());
  }

  normalize(): Path {
    const name = normalName(this.text);
    return name === this.text ? this : parse(name);
  }

  resolve(other: Path | null): Path;
  resolve(other: string | null): Path;
  resolve(other: Path | string | null): Path {
    const child = pathOf(other);
    return child.isAbsolute() ? parse(child.text) : Path.of(this.text, child.text);
  }

  /** @javaName resolve */
  resolveAll(first: Path | null, more: (Path | null)[] | null): Path;
  resolveAll(first: string | null, more: (string | null)[] | null): Path;
  resolveAll(first: Path | string | null, more: (Path | string | null)[] | null): Path {
    return [first, ...nonNull(more)].reduce<Path>((path, other) => path.resolve(pathOf(other)), this);
  }

  resolveSibling(other: Path | null): Path;
  resolveSibling(other: string | null): Path;
  resolveSibling(other: Path | string | null): Path {
    const sibling = pathOf(other);
    return this.getParent()?.resolve(sibling) ?? sibling;
  }

  /** The way from this path to another. */
  relativize(other: Path | null): Path {
    const target = nonNull(other);
    if (target.isAbsolute() !== this.isAbsolute())
      throw new IllegalArgumentException("'other' is different type of Path");
    if (this.text === "" && target.text !== "") return target;
    const [from, to] = [this, target].map(({ text }) => partsOfName(normalName(text)));
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared]) shared++;
    if (from.includes("..", shared))
      throw new IllegalArgumentException(`Unable to compute relative  path from ${this} to ${target}`);
    return Path.of("", ...from.slice(shared).fill(".."), ...to.slice(shared));
  }

  toAbsolutePath(): Path {
    return this.isAbsolute() ? this : parse(absoluteName(this.text));
  }

  /** The absolute path of a file that exists, with links resolved unless an option forbids it. */
  toRealPath(...options: LinkOption[]): Path {
    return this.toRealPathArray(options);
  }

  /** @javaName toRealPath */
  toRealPathArray(options: LinkOption[] | null): Path {
    if (nonNull(options).length === 0) return onFile(this, (fs, name) => parse(fs.realpathSync.native(name)));
    let real = parse("/");
    for (const part of this.toAbsolutePath().parts()) {
      const goesUp = part === ".." && !onFile(real, (fs, name) => fs.lstatSync(name).isSymbolicLink());
      if (part !== ".") real = goesUp ? (real.getParent() ?? real) : real.resolve(part);
    }
    onFile(real, (fs, name) => fs.lstatSync(name));
    return real;
  }

  /** In ASCII, and with a slash at the end if it is a folder. */
  toUri(): URI {
    const path = quote(absoluteName(this.text), LEGAL.path).replace(/[^ -~]+/g, percentEncoded);
    return new URI(`file://${path}${!path.endsWith("/") && this.toFile().isDirectory() ? "/" : ""}`);
  }

  toFile(): File {
    return new File(this.text);
  }

  iterator(): Iterator<Path> {
    return immutableList(this.parts().map(parse)).iterator();
  }

  /** Orders by the bytes of UTF-8. */
  compareTo(other: Path | null): int {
    const [left, right] = [this, comparand(other, Path)].map(({ text }) => new Uint8Array(utf8.encode(text)));
    const index = left.findIndex((value, i) => i < right.length && value !== right[i]);
    return index < 0 ? left.length - right.length : left[index] - right[index];
  }

  override equals(other: Reference | null): boolean {
    return other instanceof Path && other.text === this.text;
  }

  override hashCode(): int {
    return utf8.encode(this.text).reduce((hash, value) => (Math.imul(hash, 31) + (value & 0xff)) | 0, 0);
  }

  override toString(): string {
    return this.text;
  }
}

class PosixPath extends Path {
  protected static override readonly "~name": string = "sun.nio.fs.UnixPath";
  static {
    Path.mark(this);
  }

  public constructor(text: string) {
    super(text);
  }
}
