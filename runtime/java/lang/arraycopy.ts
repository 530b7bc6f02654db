import type { int, Reference } from "../../primitives";
import { isJavaArray } from "../../reference";
import { isSubtype } from "./ArrayClass";
import { ElementType, elementTypeOf, type JavaArray, type NumericArray } from "./arrayTypes";
import type { Class } from "./Class";
import { ArrayIndexOutOfBoundsException, ArrayStoreException } from "./exceptions";
import { nonNull } from "./nonNull";
import { JavaObject } from "./Object";
import { getClass } from "./References";

/** Below this many elements, a loop beats the cost of creating a view. */
const shortCopy = 48;

function describe(array: JavaArray, length: int | ""): string {
  const type = elementTypeOf(array);
  return `${type === "object" ? "object array" : type}[${length}]`;
}

function asArray(value: Reference, role: string): JavaArray {
  if (isJavaArray(value)) return value as JavaArray;
  throw new ArrayStoreException(`arraycopy: ${role} type ${getClass(value).getName()} is not an array`);
}

/** An empty plain array could be of either kind. */
function isBlank(array: JavaArray): boolean {
  return array.length === 0 && !ElementType.of(array);
}

function checkTypes(source: Reference, target: Reference): void {
  const from = asArray(source, "source");
  const to = asArray(target, "destination");
  const isUndecided = Array.isArray(from) && Array.isArray(to) && (isBlank(from) || isBlank(to));
  if (isUndecided || elementTypeOf(from) === elementTypeOf(to)) return;
  const attempt = `${describe(from, "")} into ${describe(to, "")}`;
  throw new ArrayStoreException(`arraycopy: type mismatch: can not copy ${attempt}`);
}

function boundsFault(source: JavaArray, from: int, target: JavaArray, to: int, count: int): string {
  const outside = (what: string, index: int, array: JavaArray): string =>
    `${what} index ${index} out of bounds for ${describe(array, array.length)}`;
  if (from < 0) return outside("source", from, source);
  if (to < 0) return outside("destination", to, target);
  if (count < 0) return `length ${count} is negative`;
  if (from + count > source.length) return outside("last source", from + count, source);
  return outside("last destination", to + count, target);
}

/** Copies up to the first element that the target cannot hold. */
function copyChecked(source: unknown[], from: int, target: unknown[], to: int, count: int, bound: Class): void {
  for (let i = 0; i < count; i++) {
    const element = source[from + i] as Reference | null;
    if (element !== null && !bound.isInstance(element)) {
      const type = ElementType.of(source) ?? JavaObject.class;
      const [given, wanted] = [type.getName(), bound.getName()];
      throw new ArrayStoreException(
        isSubtype(bound, type)
          ? `arraycopy: element type mismatch: can not cast one of the elements of ${given}[] to the type of the destination array, ${wanted}`
          : `arraycopy: type mismatch: can not copy ${given}[] into ${wanted}[]`,
      );
    }
    target[to + i] = element;
  }
}

/** Copies `count` elements, as if through a temporary array, or nothing if any is out of bounds. */
export function arraycopy(src: Reference | null, from: int, dest: Reference | null, to: int, count: int): void {
  const source = nonNull(src) as JavaArray;
  const target = nonNull(dest) as JavaArray;
  const isTyped = ArrayBuffer.isView(source);
  if (!isTyped || source.constructor !== target.constructor) checkTypes(source, target);
  if ((from | to | count) < 0 || from + count > source.length || to + count > target.length) {
    throw new ArrayIndexOutOfBoundsException(`arraycopy: ${boundsFault(source, from, target, to, count)}`);
  }
  if (isTyped) copyNumbers(source, from, target as NumericArray, to, count);
  else copyPlain(source, from, target as unknown[], to, count);
}

function copyNumbers(source: NumericArray, from: int, target: NumericArray, to: int, count: int): void {
  if (source === target) target.copyWithin(to, from, from + count);
  else if (count >= shortCopy) target.set(source.subarray(from, from + count) as never, to);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i];
}

/** On a plain array, the engine's `copyWithin` is far slower than a loop. */
function copyPlain(source: unknown[], from: int, target: unknown[], to: int, count: int): void {
  const bound = ElementType.of(target);
  if (bound && bound !== ElementType.of(source) && !bound.isPrimitive())
    copyChecked(source, from, target, to, count, bound);
  else if (from < to) for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i];
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i];
}
