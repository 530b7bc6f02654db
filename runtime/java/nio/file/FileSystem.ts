import { functionalInterface } from "../../../conversion/functionalInterface";
import { Closeable } from "../../io/Closeable";
import { UnsupportedOperationException } from "../../lang/exceptions";
import type { Iterable } from "../../lang/Iterable";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import { immutableList } from "../../util/immutable/ImmutableList";
import { Pattern } from "../../util/regex/Pattern";
import { globPattern } from "./glob";
import { Path } from "./Path";

/** Chooses paths. */
export type PathMatcher = (path: Path) => boolean;
export const PathMatcher = /* @__PURE__ */ functionalInterface("java.nio.file.PathMatcher");

/** The host's file system, which is the only one. */
export class FileSystem extends JavaObject {
  protected static override readonly "~name": string = "java.nio.file.FileSystem";
  static {
    Closeable.mark(this);
  }

  static readonly "~default": FileSystem = /* @__PURE__ */ new FileSystem();

  private constructor() {
    super();
  }

  getPath(first: string | null, ...more: (string | null)[]): Path {
    return Path.of(first, ...more);
  }

  /** @javaName getPath */
  getPathArray(first: string | null, more: (string | null)[] | null): Path {
    return Path.ofArray(first, more);
  }

  /** Takes `glob:…` or `regex:…`. */
  getPathMatcher(syntaxAndPattern: string | null): PathMatcher {
    const [, syntax, text] = /^([^:]+):(.*)$/s.exec(nonNull(syntaxAndPattern)) ?? [];
    if (!syntax) throw new IllegalArgumentException();
    if (/^glob$/i.test(syntax)) {
      const glob = globPattern(text);
      return (path) => glob.test(path.toString());
    }
    if (!/^regex$/i.test(syntax)) throw new UnsupportedOperationException(`Syntax '${syntax}' not recognized`);
    const pattern = Pattern.compile(text);
    return (path) => pattern.matcher(path.toString()).matches();
  }

  getRootDirectories(): Iterable<Path> {
    return immutableList([Path.of("/")]);
  }

  getSeparator(): string {
    return "/";
  }

  isOpen(): boolean {
    return true;
  }

  isReadOnly(): boolean {
    return false;
  }

  close(): void {
    throw new UnsupportedOperationException();
  }
}
