import { statSync } from "node:fs";
import iconv from "iconv-lite";
import { isInPackage } from "./findFiles";
import { kindOf, readBytes } from "./observe";
import { displayPath, explainFailure, UsageError, UserError } from "./userError";

// Dense code needs over a hundred times its size in memory, and Node's heap ends at 4 GB.
export const MAX_SOURCE_BYTES = 16 * 2 ** 20;

/** A file's text, and the way it was stored. */
export interface Source {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: string;
  readonly hasBom: boolean;
}

interface Fault {
  readonly before: string;
  readonly cause: string;
  /** An encoding for the remedy to name. */
  readonly example: string;
}

// UTF-32LE comes before UTF-16LE, whose mark begins its own.
const UNICODE_ENCODINGS = ["utf-8", "utf-32le", "utf-32be", "utf-16le", "utf-16be"];
const BOM = "\uFEFF";

/** Reads a file. `encoding` speaks of the user's own files, not of installed packages. */
export function readSource(path: string, encoding?: string): Source {
  return decodeSource(
    explainFailure("read", path, () => readWithinLimit(path)),
    path,
    isInPackage(path) ? undefined : encoding,
  );
}

/** Decodes by the byte-order mark, or else by `named`. `path` is for messages. */
export function decodeSource(bytes: Buffer, path: string, named = "utf-8"): Source {
  checkEncoding(named);
  const marked = UNICODE_ENCODINGS.find((name) => startsWith(bytes, iconv.encode(BOM, name)));
  const encoding = marked ?? named;
  const text = iconv.decode(bytes, encoding, { stripBOM: false });
  const fault = faultOf(bytes, text, encoding);
  if (!fault) return { text: marked ? text.slice(1) : text, encoding, hasBom: marked !== undefined };
  const lines = fault.before.split(/\r\n?|\n/);
  throw new UserError(
    `${displayPath(path)}:${lines.length}:${lines.at(-1)!.length + 1}: ${fault.cause}`,
    marked
      ? "The byte-order mark names that encoding, and wins over --encoding. Save the file again."
      : `Save the file as UTF-8, or name the encoding of Java and TypeScript sources, as in --encoding ${fault.example}.`,
  );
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

export function checkEncoding(name: string): void {
  if (!/^(hex|base64)$/i.test(name) && iconv.encodingExists(name)) return;
  throw new UsageError(`unknown encoding "${name}"`, "Use a name such as windows-1252, latin1 or shift_jis.");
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

/** Why `text` cannot be what the bytes mean, and the text before that place. */
function faultOf(bytes: Buffer, text: string, encoding: string): Fault | undefined {
  const name = encoding.toUpperCase();
  // UTF-16 read as bytes, and bytes read as UTF-16, both decode without an error.
  if (/^[^]?\0/.test(text)) {
    const cause = `read as ${name}, the file starts with a NUL character, as UTF-16 without a byte-order mark does`;
    return { before: "", cause, example: text[0] === "\0" ? "utf-16be" : "utf-16le" };
  }
  if (text.length > 1 && !/\p{ASCII}/u.test(text) && iconv.encode(" ", encoding).length > 1) {
    return { before: "", cause: `read as ${name}, the file has no ASCII character at all`, example: "windows-1252" };
  }
  const offset = firstUndecodable(bytes, text, encoding);
  if (offset === undefined) return undefined;
  const cause = `byte 0x${bytes[offset].toString(16).toUpperCase()} is not valid ${name}`;
  return { before: iconv.decode(bytes.subarray(0, offset), encoding), cause, example: "windows-1252" };
}

/** Decoding is right only if it can be undone: otherwise it has replaced or dropped something. */
function firstUndecodable(bytes: Buffer, text: string, encoding: string): number | undefined {
  // Only an encoding of all Unicode has the replacement character as text.
  const replaced = /^(utf|ucs|gb-?18030)/i.test(encoding) ? -1 : text.indexOf("\uFFFD");
  if (replaced >= 0) return iconv.encode(text.slice(0, replaced), encoding).length;
  const restored = iconv.encode(text, encoding, { addBOM: false });
  if (restored.equals(bytes)) return undefined;
  const differing = bytes.findIndex((byte, offset) => byte !== restored[offset]);
  return differing < 0 ? bytes.length - 1 : differing;
}
