import type { int, long } from "../../../primitives";
import { BufferedOutputStream } from "../../io/BufferedOutputStream";
import { IOException } from "../../io/exceptions";
import { File } from "../../io/File";
import { FileOutputStream } from "../../io/FileOutputStream";
import { Integer } from "../../lang/Integer";
import { Long } from "../../lang/Long";
import { nonNull } from "../../lang/nonNull";
import { getProperty } from "../../lang/process/properties";
import { IllegalArgumentException } from "../../lang/Throwable";
import { onFile } from "../../nio/file/onFile";
import { FileAlreadyExistsException } from "../../nio/file/exceptions";
import { flagSetting, recovering, setting } from "./configuration";
import { ErrorManager } from "./ErrorManager";
import { Level } from "./Level";
import type { LogRecord } from "./LogRecord";
import { StreamHandler } from "./StreamHandler";
import { XMLFormatter } from "./XMLFormatter";

/** `%t` and `%h` begin the name anew. A number that is needed and has no place in the pattern goes at the end. */
function fileOf(pattern: string, generation: int | undefined, unique: int): File {
  const values: Record<string, string> = {
    t: `\0${getProperty("java.io.tmpdir")}/`,
    h: `\0${getProperty("user.home")}/`,
  };
  Object.assign(values, { g: `${generation ?? 0}`, u: `${unique}`, "%": "%" });
  const used = new Set<string>();
  let name = pattern.replace(
    /%([thgu%])/gi,
    (_, letter: string) => (used.add(letter.toLowerCase()), values[letter.toLowerCase()]),
  );
  if (generation !== undefined && !used.has("g")) name += `.${generation}`;
  if (unique > 0 && !used.has("u")) name += `.${unique}`;
  return new File(name.slice(name.lastIndexOf("\0") + 1));
}

/** False if the file exists. Node has no locks on files, so one that a crash left behind counts as held. */
function takeLock(lock: File): boolean {
  try {
    onFile(lock.toPath(), (fs, name) => fs.closeSync(fs.openSync(name, "wx")));
    return true;
  } catch (thrown) {
    if (thrown instanceof FileAlreadyExistsException) return false;
    throw thrown;
  }
}

/** Writes records to a file, or to several in turn. */
export class FileHandler extends StreamHandler {
  protected static override readonly "~name": string = "java.util.logging.FileHandler";

  /** The newest first. */
  readonly #files: File[];
  readonly #limit: long;
  #lock: File | undefined;

  constructor();
  constructor(pattern: string | null);
  constructor(pattern: string | null, append: boolean);
  constructor(pattern: string | null, limit: int, count: int);
  constructor(pattern: string | null, limit: int, count: int, append: boolean);
  constructor(pattern: string | null, limit: long, count: int, append: boolean);
  constructor(given?: string | null, second?: boolean | int | long, givenCount: int = 1, givenAppend?: boolean) {
    super();
    const prefix = this.getClass().getName();
    const isConfigured = given === undefined;
    const pattern = isConfigured ? (setting(`${prefix}.pattern`, String) ?? "%h/java%u.log") : nonNull(given);
    const limit = isConfigured ? setting(`${prefix}.limit`, Long.parseLong) : typeof second === "boolean" ? 0 : second;
    const count = isConfigured ? Math.max(setting(`${prefix}.count`, Integer.parseInt) ?? 1, 1) : givenCount;
    if (pattern === "" || count < 1 || (!isConfigured && (limit ?? 0) < 0)) throw new IllegalArgumentException();
    this["~configure"](Level.ALL, () => new XMLFormatter());
    this.#limit = BigInt(limit ?? 0);
    this.#files = this.#claimFiles(pattern, count);
    const appends = (typeof second === "boolean" ? second : givenAppend) ?? flagSetting(`${prefix}.append`) ?? false;
    this.#open(appends);
  }

  #claimFiles(pattern: string, count: int): File[] {
    const most = setting("java.util.logging.FileHandler.maxLocks", Integer.parseInt) ?? 100;
    for (let unique = 0; unique <= most; unique++) {
      const files = Array.from({ length: count }, (_, at) => fileOf(pattern, count > 1 ? at : undefined, unique));
      if (takeLock((this.#lock = new File(`${files[0]}.lck`)))) return files;
    }
    throw new IOException(`Couldn't get lock for ${pattern}, maxLocks: ${most}`);
  }

  /** Unless it appends, each file first moves on by one generation. */
  #open(appends: boolean): void {
    for (let at = appends ? 0 : this.#files.length - 1; at > 0; at--) this.#files[at - 1].renameTo(this.#files[at]);
    this.setOutputStream(new BufferedOutputStream(new FileOutputStream(this.#files[0], appends)));
  }

  override publish(record: LogRecord | null): void {
    if (!this.isLoggable(record)) return;
    super.publish(record);
    this.flush();
    if (this.#limit <= 0n || this.#files[0].length() < this.#limit) return;
    super.close();
    recovering(
      () => this.#open(false),
      (failure) => this.reportError(null, failure, ErrorManager.OPEN_FAILURE),
    );
  }

  override close(): void {
    super.close();
    this.#lock?.delete();
    this.#lock = undefined;
  }
}
