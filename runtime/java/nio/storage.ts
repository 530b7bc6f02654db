import type { byte, int } from "../../primitives";
import type { PrimitiveArray } from "../io/elements";
import { arraycopy } from "../lang/arraycopy";
import { nonNull } from "../lang/nonNull";
import { ByteOrder } from "./ByteOrder";

/** Where a buffer's elements are. Slices and duplicates share it. */
export interface Storage<E, A> {
  /** Null unless the elements are in an array that `array()` may give out. */
  readonly array: A | null;
  readonly isDirect: boolean;
  readonly order: ByteOrder;
  /** The name of the JVM's class, for `toString`, with `*` for the element type and `?` for the R of read-only. */
  readonly className: string;
  load(index: int): E;
  store(index: int, value: E): void;
}

export class ArrayStorage<E, A extends PrimitiveArray> implements Storage<E, A> {
  readonly array: A | null;
  readonly order = ByteOrder.nativeOrder();
  readonly className: string;

  constructor(
    readonly elements: A,
    readonly isDirect = false,
  ) {
    this.array = isDirect ? null : nonNull(elements);
    this.className = isDirect ? "Direct*Buffer?" : "Heap*Buffer?";
  }

  load(index: int): E {
    return this.elements[index] as E;
  }

  store(index: int, value: E): void {
    (this.elements as unknown as E[])[index] = value;
  }
}

/** How values of one type lie in bytes. */
export interface Layout<E> {
  readonly size: int;
  load(bytes: Int8Array, at: int, isLittle: boolean): E;
  store(bytes: Int8Array, at: int, value: E, isLittle: boolean): void;
}

/** The bytes from `start` on, seen as wider elements. */
export function viewStorage<E>(
  { elements, isDirect }: ArrayStorage<byte, Int8Array>,
  start: int,
  layout: Layout<E>,
  order: ByteOrder,
): Storage<E, never> {
  const isLittle = order === ByteOrder.LITTLE_ENDIAN;
  const directName = `Direct*Buffer?${order === ByteOrder.nativeOrder() ? "U" : "S"}`;
  return {
    array: null,
    isDirect,
    order,
    className: isDirect ? directName : `ByteBufferAs*Buffer?${isLittle ? "L" : "B"}`,
    load: (index) => layout.load(elements, start + index * layout.size, isLittle),
    store: (index, value) => layout.store(elements, start + index * layout.size, value, isLittle),
  };
}

/** Copies as if through a temporary array, since the two may share their memory. */
export function copy<E, A>(source: Storage<E, A>, from: int, target: Storage<E, A>, to: int, count: int): void {
  if (source instanceof ArrayStorage && target instanceof ArrayStorage) {
    return arraycopy(source.elements, from, target.elements, to, count);
  }
  const values = Array.from({ length: count }, (_, i) => source.load(from + i));
  values.forEach((value, i) => target.store(to + i, value));
}
