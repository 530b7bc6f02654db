// Reads the central directory at the end of an archive (APPNOTE.TXT 4.3.12 to 4.3.16).
import type { int, long } from "../../../../primitives";
import { IllegalArgumentException } from "../../../lang/Throwable";
import type { Charset } from "../../../nio/charset/Charset";
import { ZipException } from "../exceptions";
import { longAt, numberAt } from "../littleEndian";
import { ZipEntry } from "../ZipEntry";
import { largeValuesIn } from "./extraFields";
import { CENTRAL_HEADER, CENTRAL_HEADER_SIZE, DEFLATED, END, END_64, END_64_LOCATOR, END_SIZE } from "./format";
import { IS_ENCRYPTED, LOCAL_HEADER, OVERFLOW, STORED } from "./format";
import { decodeName } from "./names";

/** Gives fewer bytes where the file ends, and none before its start. */
export type ReadAt = (position: number, count: int) => Int8Array;

export interface Listed {
  readonly entry: ZipEntry;
  /** Of its local header, in the file. */
  readonly position: number;
}

interface End {
  /** Where the directory ends in the file. Something else may stand before the archive, so offsets do not tell. */
  readonly position: number;
  readonly size: number;
  readonly offset: number;
  readonly comment: Int8Array;
}

const [LOCATOR_SIZE, END_64_SIZE, UNIX] = [20, 56, 3];

function findEnd(read: ReadAt, length: number): End {
  if (length === 0) throw new ZipException("zip file is empty");
  const start = Math.max(0, length - END_SIZE - 0xffff);
  const tail = read(start, length - start);
  const has = (signature: number, position: number): boolean => numberAt(read(position, 4), 0, 4) === signature;
  for (let at = tail.length - END_SIZE; at >= 0; at--) {
    if (tail[at] !== 0x50 || numberAt(tail, at, 4) !== END) continue;
    const [position, size, offset] = [start + at, numberAt(tail, at + 12, 4), numberAt(tail, at + 16, 4)];
    const commentEnd = at + END_SIZE + numberAt(tail, at + 20, 2);
    // If something follows the archive, the record must show that it is no chance pattern.
    if (
      commentEnd === tail.length ||
      (has(CENTRAL_HEADER, position - size) && has(LOCAL_HEADER, position - size - offset))
    )
      return widened(read, { position, size, offset, comment: tail.slice(at + END_SIZE, commentEnd) });
  }
  throw new ZipException("zip END header not found");
}

/** With the values of ZIP64's record, if there is one. */
function widened(read: ReadAt, end: End): End {
  const locator = read(end.position - LOCATOR_SIZE, LOCATOR_SIZE);
  if (numberAt(locator, 0, 4) !== END_64_LOCATOR) return end;
  const position = Number(longAt(locator, 8, 8));
  const record = read(position, END_64_SIZE);
  if (numberAt(record, 0, 4) !== END_64) return end;
  return { ...end, position, size: Number(longAt(record, 40, 8)), offset: Number(longAt(record, 48, 8)) };
}

function reject(fault: string): never {
  throw new ZipException(`invalid CEN header (${fault})`);
}

/** The entry whose header begins these bytes, its offset, and the size of that header. */
function readHeader(header: Int8Array, charset: Charset): [entry: ZipEntry, offset: long, size: int] {
  const [flags, method, nameSize, extraSize, commentSize] = [8, 10, 28, 30, 32].map((at) => numberAt(header, at, 2));
  if (numberAt(header, 0, 4) !== CENTRAL_HEADER) reject("bad signature");
  if (flags & IS_ENCRYPTED) reject("encrypted entry");
  if (method !== STORED && method !== DEFLATED) reject(`bad compression method: ${method}`);
  let end = CENTRAL_HEADER_SIZE;
  const [name, extra, comment] = [nameSize, extraSize, commentSize].map((size) => header.slice(end, (end += size)));
  if (end > header.length) reject("bad header size");
  const text = (bytes: Int8Array): string => {
    try {
      return decodeName(bytes, flags, charset);
    } catch (thrown) {
      if (thrown instanceof IllegalArgumentException) reject("bad entry name or comment");
      throw thrown;
    }
  };
  const entry = new ZipEntry(text(name));
  if (extraSize > 0) entry.setExtra(extra);
  if (commentSize > 0) entry.setComment(text(comment));
  const large = largeValuesIn(extra);
  const [size, compressedSize, offset] = [24, 20, 42]
    .map((at) => longAt(header, at, 4))
    .map((value) => (value === OVERFLOW ? (large.shift() ?? value) : value));
  const permissions = header[5] === UNIX ? numberAt(header, 40, 2) : undefined;
  Object.assign(entry["~data"], {
    method,
    size,
    compressedSize,
    permissions,
    dosTime: numberAt(header, 12, 4),
    crc: longAt(header, 16, 4),
  });
  return [entry, offset, end];
}

export function readDirectory(
  read: ReadAt,
  length: number,
  charset: Charset,
): { listed: Listed[]; comment: Int8Array } {
  const { position, size, offset, comment } = findEnd(read, length);
  const listed: Listed[] = [];
  if (position === 0) return { listed, comment };
  if (size > position) throw new ZipException("invalid END header (bad central directory size)");
  const archiveStart = position - size - offset;
  if (archiveStart < 0) throw new ZipException("invalid END header (bad central directory offset)");
  let rest = read(position - size, size);
  while (rest.length >= CENTRAL_HEADER_SIZE) {
    const [entry, entryOffset, headerSize] = readHeader(rest, charset);
    listed.push({ entry, position: archiveStart + Number(entryOffset) });
    rest = rest.subarray(headerSize);
  }
  if (rest.length > 0) reject("bad header size");
  return { listed, comment };
}
