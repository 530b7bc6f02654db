import { OpenFile } from "../../io/host/OpenFile";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Set as JavaSet } from "../../util/Set";
import { onFile } from "./onFile";
import { OpenOption } from "./options";
import type { Path } from "./Path";

export type Access = "read" | "write" | "both";

/** Options one by one, or a set of them. */
export type OpenOptions = (OpenOption | JavaSet<OpenOption> | null)[];

export function optionNames(options: OpenOptions): string[] {
  return options.flatMap((one) => (one instanceof OpenOption ? [one] : [...nonNull(one)])).map(String);
}

/** Options that concern writing are ignored for a file that is only read. */
export function openFile(path: Path | null, options: string[], access: Access): OpenFile {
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
    const mode = { read: O_RDONLY, write: O_WRONLY, both: O_RDWR }[access];
    const file = OpenFile.openWith(
      fs,
      name,
      options.reduce((all, option) => all | (flags[option] ?? 0), mode),
    );
    if (options.includes("DELETE_ON_CLOSE")) fs.unlinkSync(name);
    return file;
  });
}
