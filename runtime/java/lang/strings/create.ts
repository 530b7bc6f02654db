import type { int } from "../../../primitives";
import type { Charset } from "../../nio/charset/Charset";
import { codecOf } from "../../nio/charset/codecOf";
import { type CharSequence, textOf } from "../CharSequence";
import { IllegalArgumentException } from "../Throwable";
import { checkOffsetCount } from "./bounds";
import { isCodePoint, textOfUnits } from "./codeUnits";

type Option = int | string | Charset | null;

function part<T extends Int8Array | Uint16Array | Int32Array>(array: T, [offset, count]: Option[]): T {
  if (typeof offset !== "number" || typeof count !== "number") return array;
  checkOffsetCount(offset, count, array.length);
  return array.subarray(offset, offset + count) as T;
}

function textOfCodePoint(codePoint: int): string {
  if (!isCodePoint(codePoint)) throw new IllegalArgumentException(`${codePoint}`);
  return String.fromCodePoint(codePoint);
}

function textOfBytes(bytes: Int8Array, options: Option[]): string {
  // The option besides the offset and the count: a charset after them, or a high byte before them.
  const extra = options.length % 2 === 1 ? options.at(-1) : undefined;
  if (typeof extra !== "number") return codecOf(extra).decode(part(bytes, options));
  const [high, ...range] = options as int[];
  return textOfUnits(Uint16Array.from(part(bytes, range), (low) => (high << 8) | (low & 0xff)));
}

/** What `new String(…)` gives in Java, as a native string. Bytes are read as UTF-8 unless a charset is given. */
export function create(): string;
/**
 * @javaParameters String
 * @javaParameters StringBuffer
 * @javaParameters StringBuilder
 */
export function create(original: CharSequence | null): string;
export function create(chars: Uint16Array | null): string;
export function create(chars: Uint16Array | null, offset: int, count: int): string;
export function create(codePoints: Int32Array | null, offset: int, count: int): string;
export function create(bytes: Int8Array | null): string;
export function create(bytes: Int8Array | null, charsetName: string | null): string;
export function create(bytes: Int8Array | null, charset: Charset | null): string;
export function create(bytes: Int8Array | null, offset: int, count: int): string;
export function create(bytes: Int8Array | null, offset: int, count: int, charsetName: string | null): string;
export function create(bytes: Int8Array | null, offset: int, count: int, charset: Charset | null): string;
export function create(bytes: Int8Array | null, highByte: int): string;
export function create(bytes: Int8Array | null, highByte: int, offset: int, count: int): string;
export function create(
  source: CharSequence | Uint16Array | Int32Array | Int8Array | null = "",
  ...options: Option[]
): string {
  if (source instanceof Int8Array) return textOfBytes(source, options);
  if (source instanceof Uint16Array) return textOfUnits(part(source, options));
  if (source instanceof Int32Array) return Array.from(part(source, options), textOfCodePoint).join("");
  if (ArrayBuffer.isView(source) || Array.isArray(source)) {
    throw new IllegalArgumentException("Pass bytes as an Int8Array, and chars as a Uint16Array");
  }
  return textOf(source);
}
