// What lets TypeScript code call converted classes as Java code would.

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

export function noOverload(name: string, args: readonly unknown[]): TypeError {
  const kinds = args.map((arg) => (typeof arg === "object" ? (arg?.constructor?.name ?? String(arg)) : typeof arg));
  return new TypeError(`${name}(${kinds.join(", ")}) fits no overload, or several: call one by its own name`);
}
