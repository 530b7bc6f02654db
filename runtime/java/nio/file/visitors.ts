import { JavaInterface } from "../../../conversion/interfaces";
import type { IOException } from "../../io/exceptions";
import { Enum } from "../../lang/Enum";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import type { BasicFileAttributes } from "./attribute/BasicFileAttributes";

/** How a walk goes on. */
export class FileVisitResult extends Enum<FileVisitResult> {
  protected static override readonly "~name": string = "java.nio.file.FileVisitResult";

  static readonly CONTINUE = new FileVisitResult("CONTINUE", 0);
  static readonly TERMINATE = new FileVisitResult("TERMINATE", 1);
  static readonly SKIP_SUBTREE = new FileVisitResult("SKIP_SUBTREE", 2);
  static readonly SKIP_SIBLINGS = new FileVisitResult("SKIP_SIBLINGS", 3);
}

/** What `Files.walkFileTree` calls. */
export abstract class FileVisitor<T> extends JavaInterface {
  protected static override readonly "~name": string = "java.nio.file.FileVisitor";

  abstract preVisitDirectory(folder: T, attributes: BasicFileAttributes): FileVisitResult;
  abstract visitFile(file: T, attributes: BasicFileAttributes): FileVisitResult;
  abstract visitFileFailed(file: T, failure: IOException): FileVisitResult;
  abstract postVisitDirectory(folder: T, failure: IOException | null): FileVisitResult;
}

/** Visits everything, and throws each failure. */
export class SimpleFileVisitor<T> extends JavaObject implements FileVisitor<T> {
  protected static override readonly "~name": string = "java.nio.file.SimpleFileVisitor";
  static {
    FileVisitor.mark(this);
  }

  preVisitDirectory(folder: T, attributes: BasicFileAttributes): FileVisitResult {
    [folder, attributes].forEach(nonNull);
    return FileVisitResult.CONTINUE;
  }

  visitFile(file: T, attributes: BasicFileAttributes): FileVisitResult {
    [file, attributes].forEach(nonNull);
    return FileVisitResult.CONTINUE;
  }

  visitFileFailed(file: T, failure: IOException): FileVisitResult {
    nonNull(file);
    throw nonNull(failure);
  }

  postVisitDirectory(folder: T, failure: IOException | null): FileVisitResult {
    nonNull(folder);
    if (failure) throw failure;
    return FileVisitResult.CONTINUE;
  }
}
