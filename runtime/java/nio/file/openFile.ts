import { OpenFile } from "../../io/host/OpenFile";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Set as JavaSet } from "../../util/Set";
import { type Attributes, type FileAttribute, initialMode } from "./attribute/FileAttribute";
import { onFile } from "./onFile";
import { OpenOption } from "./options";
import type { Path } from "./Path";

const FILE_MODE = 0o666;

export type Access = "read" | "write" | "both";

/** Options one by one, or a set of them and then attributes. */
export type OpenOptions = (OpenOption | JavaSet<OpenOption> | FileAttribute<unknown> | null)[];

export function splitOptions(options: OpenOptions): [names: string[], mode: number] {
  const [first, ...rest] = options;
  if (first === undefined || first instanceof OpenOption) return [options.map(nonNull).map(String), FILE_MODE];
  return [[...nonNull(first as JavaSet<OpenOption> | null)].map(String), initialMode(rest as Attributes, FILE_MODE)];
}

/** Options that concern writing are ignored for a file that is only read. */
export function openFile(path: Path | null, options: string[], access: Access, mode = FILE_MODE): OpenFile {
  for (const [first, second] of [
    ["READ", "APPEND"],
    ["APPEND", "TRUNCATE_EXISTING"],
  ]) {
    if (options.includes(first) && options.includes(second))
      throw new IllegalArgumentException(`${first} + ${second} not allowed`);
  }
  return onFile(path, (fs, name) => {
    const { O_RDONLY, O_WRONLY, O_RDWR, O_APPEND, O_TRUNC, O_CREAT, O_EXCL, O_SYNC, O_NOFOLLOW } = fs.constants;
    const forWriting = { APPEND: O_APPEND, TRUNCATE_EXISTING: O_TRUNC, CREATE: O_CREAT, CREATE_NEW: O_CREAT | O_EXCL };
    const flags: Partial<Record<string, number>> = {
      SYNC: O_SYNC,
      DSYNC: O_SYNC,
      NOFOLLOW_LINKS: O_NOFOLLOW,
      ...(access !== "read" && forWriting),
    };
    const direction = { read: O_RDONLY, write: O_WRONLY, both: O_RDWR }[access];
    const file = OpenFile.openWith(
      fs,
      name,
      options.reduce((all, option) => all | (flags[option] ?? 0), direction),
      mode,
    );
    if (options.includes("DELETE_ON_CLOSE")) fs.unlinkSync(name);
    return file;
  });
}
