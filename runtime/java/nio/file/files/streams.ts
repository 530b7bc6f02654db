import type { int, long } from "../../../../primitives";
import { checkRange, checkRangeBriefly, clamp } from "../../../io/bounds";
import { OpenFile } from "../../../io/host/OpenFile";
import { InputStream } from "../../../io/InputStream";
import { OutputStream } from "../../../io/OutputStream";
import { UnsupportedOperationException } from "../../../lang/exceptions";
import { IllegalArgumentException } from "../../../lang/Throwable";
import { whileChannelOpen } from "../../channels/FileChannel";
import { onFile } from "../onFile";
import type { OpenOption } from "../options";
import type { Path } from "../Path";

class ChannelInput extends InputStream {
  constructor(private readonly file: OpenFile) {
    super();
  }

  protected override "~read"(): int {
    return whileChannelOpen(this.file).readByte();
  }

  protected override "~readRange"(bytes: Int8Array, offset: int, count: int): int {
    checkRange(offset, count, bytes.length);
    return count && whileChannelOpen(this.file).read(bytes, offset, count);
  }

  override available(): int {
    return whileChannelOpen(this.file).available();
  }

  override skip(count: long): long {
    const file = whileChannelOpen(this.file);
    return BigInt(file.skip(clamp(count, 0 - file.position, count > 0n ? file.size() - file.position : 0)));
  }

  override close(): void {
    this.file.close();
  }
}

class ChannelOutput extends OutputStream {
  constructor(private readonly file: OpenFile) {
    super();
  }

  protected override "~write"(value: int): void {
    this.write(Int8Array.of(value));
  }

  protected override "~writeRange"(bytes: Int8Array, offset: int, count: int): void {
    checkRangeBriefly(offset, count, bytes.length);
    if (count > 0) whileChannelOpen(this.file).write(bytes, offset, count);
  }

  override close(): void {
    this.file.close();
  }
}

function open(path: Path | null, options: string[], writes: boolean): OpenFile {
  return onFile(path, (fs, name) => {
    const { O_WRONLY, O_APPEND, O_TRUNC, O_CREAT, O_EXCL, O_SYNC, O_NOFOLLOW } = fs.constants;
    const forWriting = { APPEND: O_APPEND, TRUNCATE_EXISTING: O_TRUNC, CREATE: O_CREAT, CREATE_NEW: O_CREAT | O_EXCL };
    const flags: Partial<Record<string, number>> = {
      SYNC: O_SYNC,
      DSYNC: O_SYNC,
      NOFOLLOW_LINKS: O_NOFOLLOW,
      ...(writes && forWriting),
    };
    const file = OpenFile.openWith(
      fs,
      name,
      options.reduce((all, option) => all | (flags[option] ?? 0), writes ? O_WRONLY : 0),
    );
    if (options.includes("DELETE_ON_CLOSE")) fs.unlinkSync(name);
    return file;
  });
}

export function newInputStream(path: Path | null, ...options: OpenOption[]): InputStream {
  const names = options.map(String);
  const refused = names.find((name) => name === "APPEND" || name === "WRITE");
  if (refused) throw new UnsupportedOperationException(`'${refused}' not allowed`);
  return new ChannelInput(open(path, names, false));
}

/** Without options, the file is created or emptied. */
export function newOutputStream(path: Path | null, ...options: OpenOption[]): OutputStream {
  const names = options.length === 0 ? ["CREATE", "TRUNCATE_EXISTING"] : options.map(String);
  if (names.includes("READ")) throw new IllegalArgumentException("READ not allowed");
  if (names.includes("APPEND") && names.includes("TRUNCATE_EXISTING")) {
    throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed");
  }
  return new ChannelOutput(open(path, names, true));
}
