// What lets TypeScript code call converted classes as Java code would.
import { implement, type Prototyped } from "../interfaces";

export function isInt(value: unknown): boolean {
  return typeof value === "number" && (value | 0) === value;
}

/** By the tag, which unlike the constructor is the same in every realm. */
function tagOf(value: unknown): unknown {
  return (value as Uint8Array | null | undefined)?.[Symbol.toStringTag];
}

export function isBytes(value: unknown): boolean {
  return tagOf(value) === "Int8Array" || tagOf(value) === "Uint8Array";
}

const signedViews = /* @__PURE__ */ new WeakMap<object, Int8Array>();

/** A `byte[]` on the same memory: for one Uint8Array or Buffer, always the same. */
export function signedBytes(bytes: Int8Array | Uint8Array): Int8Array {
  if (tagOf(bytes) !== "Uint8Array") return bytes as Int8Array;
  if (!signedViews.has(bytes)) signedViews.set(bytes, new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length));
  return signedViews.get(bytes)!;
}

const instances = /* @__PURE__ */ new WeakMap<object, Map<Prototyped | string, unknown>>();

/** The instance of a functional interface that a function stands for: always the same, so a listener can be removed. */
export function instanceFor<T>(value: unknown, method: string, type?: Prototyped): T {
  if (typeof value !== "function") return value as T;
  const known = instances.get(value) ?? instances.set(value, new Map()).get(value)!;
  const key = type ?? method;
  if (!known.has(key)) known.set(key, type ? implement(type, { [method]: value }) : { [method]: value });
  return known.get(key) as T;
}

export function noOverload(name: string, args: readonly unknown[]): TypeError {
  const kinds = args.map((arg) => (typeof arg === "object" ? (arg?.constructor?.name ?? String(arg)) : typeof arg));
  return new TypeError(`${name}(${kinds.join(", ")}) fits no overload, or several: call one by its own name`);
}
