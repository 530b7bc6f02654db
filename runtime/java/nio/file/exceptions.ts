import type { int } from "../../../primitives";
import { IOException } from "../../io/exceptions";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException, RuntimeException } from "../../lang/Throwable";

/** An operation on one or two files failed. */
export class FileSystemException extends IOException {
  protected static override readonly "~name": string = "java.nio.file.FileSystemException";

  readonly #file: string | null;
  readonly #other: string | null;
  readonly #reason: string | null;

  constructor(file: string | null);
  constructor(file: string | null, other: string | null, reason: string | null);
  constructor(file: string | null, other: string | null = null, reason: string | null = null) {
    const files = (file ?? "") + (other === null ? "" : ` -> ${other}`);
    super(file === null && other === null ? reason : files + (reason === null ? "" : `: ${reason}`));
    this.#file = file;
    this.#other = other;
    this.#reason = reason;
  }

  getFile(): string | null {
    return this.#file;
  }

  getOtherFile(): string | null {
    return this.#other;
  }

  getReason(): string | null {
    return this.#reason;
  }
}

/** A file does not exist. */
export class NoSuchFileException extends FileSystemException {
  protected static override readonly "~name": string = "java.nio.file.NoSuchFileException";
}

/** A file to be created exists. */
export class FileAlreadyExistsException extends FileSystemException {
  protected static override readonly "~name": string = "java.nio.file.FileAlreadyExistsException";
}

/** A permission is missing. */
export class AccessDeniedException extends FileSystemException {
  protected static override readonly "~name": string = "java.nio.file.AccessDeniedException";
}

/** A folder to be deleted or replaced has entries. */
export class DirectoryNotEmptyException extends FileSystemException {
  protected static override readonly "~name": string = "java.nio.file.DirectoryNotEmptyException";
}

/** A file is no folder. */
export class NotDirectoryException extends FileSystemException {
  protected static override readonly "~name": string = "java.nio.file.NotDirectoryException";
}

/** A file is no symbolic link. */
export class NotLinkException extends FileSystemException {
  protected static override readonly "~name": string = "java.nio.file.NotLinkException";
}

/** Links lead from a folder back to itself. */
export class FileSystemLoopException extends FileSystemException {
  protected static override readonly "~name": string = "java.nio.file.FileSystemLoopException";
}

/** A string cannot be a path. */
export class InvalidPathException extends IllegalArgumentException {
  protected static override readonly "~name": string = "java.nio.file.InvalidPathException";

  readonly #input: string;
  readonly #reason: string;
  readonly #index: int;

  constructor(input: string | null, reason: string | null);
  constructor(input: string | null, reason: string | null, index: int);
  constructor(input: string | null, reason: string | null, index: int = -1) {
    if (index < -1) throw new IllegalArgumentException();
    super(`${nonNull(reason)}${index < 0 ? "" : ` at index ${index}`}: ${nonNull(input)}`);
    this.#input = input!;
    this.#reason = reason!;
    this.#index = index;
  }

  getInput(): string {
    return this.#input;
  }

  getReason(): string {
    return this.#reason;
  }

  getIndex(): int {
    return this.#index;
  }
}

/** A URI names a file system that does not exist. */
export class FileSystemNotFoundException extends RuntimeException {
  protected static override readonly "~name": string = "java.nio.file.FileSystemNotFoundException";
}
