import { JavaInterface } from "../../../conversion/interfaces";
import { Enum } from "../../lang/Enum";
import { nonNull } from "../../lang/nonNull";

/** An option of opening a file. */
export abstract class OpenOption extends JavaInterface {
  protected static override readonly "~name": string = "java.nio.file.OpenOption";
}

/** An option of copying or moving a file. */
export abstract class CopyOption extends JavaInterface {
  protected static override readonly "~name": string = "java.nio.file.CopyOption";
}

/** How a file is opened. */
export class StandardOpenOption extends Enum<StandardOpenOption> {
  protected static override readonly "~name": string = "java.nio.file.StandardOpenOption";
  static {
    OpenOption.mark(this);
  }

  static readonly READ = new StandardOpenOption("READ", 0);
  static readonly WRITE = new StandardOpenOption("WRITE", 1);
  static readonly APPEND = new StandardOpenOption("APPEND", 2);
  static readonly TRUNCATE_EXISTING = new StandardOpenOption("TRUNCATE_EXISTING", 3);
  static readonly CREATE = new StandardOpenOption("CREATE", 4);
  static readonly CREATE_NEW = new StandardOpenOption("CREATE_NEW", 5);
  static readonly DELETE_ON_CLOSE = new StandardOpenOption("DELETE_ON_CLOSE", 6);
  static readonly SPARSE = new StandardOpenOption("SPARSE", 7);
  static readonly SYNC = new StandardOpenOption("SYNC", 8);
  static readonly DSYNC = new StandardOpenOption("DSYNC", 9);
}

/** How a file is copied or moved. */
export class StandardCopyOption extends Enum<StandardCopyOption> {
  protected static override readonly "~name": string = "java.nio.file.StandardCopyOption";
  static {
    CopyOption.mark(this);
  }

  static readonly REPLACE_EXISTING = new StandardCopyOption("REPLACE_EXISTING", 0);
  static readonly COPY_ATTRIBUTES = new StandardCopyOption("COPY_ATTRIBUTES", 1);
  static readonly ATOMIC_MOVE = new StandardCopyOption("ATOMIC_MOVE", 2);
}

/** Makes an operation apply to a symbolic link itself. */
export class LinkOption extends Enum<LinkOption> {
  protected static override readonly "~name": string = "java.nio.file.LinkOption";
  static {
    OpenOption.mark(this);
    CopyOption.mark(this);
  }

  static readonly NOFOLLOW_LINKS = new LinkOption("NOFOLLOW_LINKS", 0);
}

/** Makes a walk follow symbolic links. */
export class FileVisitOption extends Enum<FileVisitOption> {
  protected static override readonly "~name": string = "java.nio.file.FileVisitOption";

  static readonly FOLLOW_LINKS = new FileVisitOption("FOLLOW_LINKS", 0);
}

export function followsLinks(options: readonly LinkOption[]): boolean {
  return options.map(nonNull).length === 0;
}

/** Calls a method with arguments whose last is the array of its options. Neither that nor an option may be null. */
export function withOptions<R>(method: (...args: never[]) => R, args: readonly unknown[]): R {
  const options = nonNull(args.at(-1) as unknown[] | null).map(nonNull);
  return method(...([...args.slice(0, -1), ...options] as never[]));
}
