import { isAscii, isUtf8 } from "node:buffer";
import { statSync } from "node:fs";
import iconv from "iconv-lite";
import { kindOf, readBytes } from "./observe";
import { displayPath, explainFailure, UserError } from "./userError";

// Dense code needs over a hundred times its size in memory, and Node's heap ends at 4 GB.
export const MAX_SOURCE_BYTES = 16 * 2 ** 20;

/** A file's text, and the way it was stored. */
export interface Source {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: string;
  readonly hasBom: boolean;
}

// UTF-32LE comes before UTF-16LE, whose mark begins its own.
const UNICODE_ENCODINGS = ["utf-8", "utf-32le", "utf-32be", "utf-16le", "utf-16be"];
const BOM = "\uFEFF";

/** Reads a file. `encoding` is for files that have no byte-order mark and are not UTF-8. */
export function readSource(path: string, encoding?: string): Source {
  return decodeSource(
    explainFailure("read", path, () => readWithinLimit(path)),
    path,
    encoding,
  );
}

/** The text that a file's bytes stand for. `path` is for messages. */
export function decodeSource(bytes: Buffer, path: string, encoding?: string): Source {
  const marked = UNICODE_ENCODINGS.find((name) => startsWith(bytes, iconv.encode(BOM, name)));
  const used = marked ?? unmarkedEncoding(bytes, encoding);
  const text = iconv.decode(bytes, used, { stripBOM: false });
  const badOffset = firstUndecodable(bytes, text, used);
  if (badOffset !== undefined) throw undecodable(path, bytes, badOffset, used);
  return { text: marked ? text.slice(1) : text, encoding: used, hasBom: marked !== undefined };
}

/** The text of a file, without its byte-order mark. */
export function readSourceText(path: string, encoding?: string): string {
  return readSource(path, encoding).text;
}

/** The bytes of a new text for the file at `path`, stored as `source` was. */
export function encodeLike(source: Source, text: string, path: string): Buffer {
  const whole = source.hasBom ? BOM + text : text;
  const bytes = iconv.encode(whole, source.encoding, { addBOM: false });
  if (iconv.decode(bytes, source.encoding, { stripBOM: false }) === whole) return bytes;
  throw new UserError(
    `the new text of ${displayPath(path)} cannot be stored as ${source.encoding}`,
    "Save the file as UTF-8, or use --out-dir.",
  );
}

export function isKnownEncoding(name: string): boolean {
  return iconv.encodingExists(name) && !/^(hex|base64)$/i.test(name);
}

function readWithinLimit(path: string): Buffer {
  const kind = kindOf(path);
  const stats = statSync(path);
  if (kind !== "file") throw new UserError(`${displayPath(path)} is not a file`, "Name a source file.");
  if (stats.size <= MAX_SOURCE_BYTES) return readBytes(path);
  throw new UserError(
    `${displayPath(path)} has ${stats.size} bytes, over the limit of ${MAX_SOURCE_BYTES / 2 ** 20} MiB for one file`,
    "Split the file, or leave it out.",
  );
}

function startsWith(bytes: Buffer, prefix: Buffer): boolean {
  return bytes.subarray(0, prefix.length).equals(prefix);
}

function unmarkedEncoding(bytes: Buffer, given: string | undefined): string {
  // No source file begins with NUL, so a zero among the first two bytes is half of a UTF-16 unit.
  if (bytes.length > 1 && (bytes[0] === 0) !== (bytes[1] === 0)) return bytes[0] === 0 ? "utf-16be" : "utf-16le";
  if (given === undefined) return "utf-8";
  if (!isKnownEncoding(given)) {
    throw new UserError(`unknown encoding "${given}"`, "Use a name such as windows-1252, latin1 or shift_jis.");
  }
  const isSevenBit = isAscii(bytes);
  // Trees mix UTF-8 with one older encoding, whose non-ASCII text is hardly ever valid UTF-8.
  return isUtf8(bytes) && (!isSevenBit || /^u(tf|cs)/i.test(given)) ? "utf-8" : given;
}

/** Decoding is right only if it can be undone: otherwise it has replaced or dropped something. */
function firstUndecodable(bytes: Buffer, text: string, encoding: string): number | undefined {
  const replaced = UNICODE_ENCODINGS.includes(encoding) ? -1 : text.indexOf("\uFFFD");
  if (replaced >= 0) return iconv.encode(text.slice(0, replaced), encoding).length;
  const restored = iconv.encode(text, encoding, { addBOM: false });
  if (restored.equals(bytes)) return undefined;
  const differing = bytes.findIndex((byte, offset) => byte !== restored[offset]);
  return differing < 0 ? bytes.length - 1 : differing;
}

function undecodable(path: string, bytes: Buffer, offset: number, encoding: string): UserError {
  const lines = iconv.decode(bytes.subarray(0, offset), encoding).split(/\r\n?|\n/);
  const position = `${displayPath(path)}:${lines.length}:${lines[lines.length - 1].length + 1}`;
  return new UserError(
    `${position}: byte 0x${bytes[offset].toString(16).toUpperCase()} is not valid ${encoding.toUpperCase()}`,
    "Name the file's encoding with --encoding (for example --encoding windows-1252), or save it as UTF-8.",
  );
}
