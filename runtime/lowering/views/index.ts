import type { ByteView } from "./ByteView";
import { BytewiseView } from "./BytewiseView";
import { WordwiseView } from "./WordwiseView";

/** Below this length, making the fast view costs more than one pass over the array saves. */
const LONG_ARRAY = 2048;

/** A view is kept for as long as its array, so that many short loops over one buffer pay for it once. */
const views = /* @__PURE__ */ new WeakMap<Int8Array, ByteView>();

/** A view of `bytes`. For null it fails at the first access, as the array would, and not here. */
export function viewOf(bytes: Int8Array | null | undefined): ByteView {
  return bytes && bytes.length >= LONG_ARRAY ? (views.get(bytes) ?? remember(bytes)) : new BytewiseView(bytes!);
}

/** A view of an array that the caller has just allocated, and views only once. */
export function viewOfNew(bytes: Int8Array): ByteView {
  return bytes.length >= LONG_ARRAY ? wordwise(bytes) : new BytewiseView(bytes);
}

/** The same memory as `bytes`, read from 0 to 255. */
export function unsignedView(bytes: Int8Array): Uint8Array {
  const { buffer, byteOffset, length } = bytes;
  // An array that reaches the end of its buffer may grow with it.
  return new Uint8Array(buffer, byteOffset, byteOffset + length === buffer.byteLength ? undefined : length);
}

function remember(bytes: Int8Array): ByteView {
  const { resizable, growable } = bytes.buffer as { resizable?: boolean; growable?: boolean };
  const view = resizable || growable ? new BytewiseView(bytes) : wordwise(bytes);
  views.set(bytes, view);
  return view;
}

function wordwise({ buffer, byteOffset, length }: Int8Array): ByteView {
  return new WordwiseView(buffer, byteOffset, length);
}
