import { nullPointer } from "../../boxing";

/** For an argument that Java would dereference, and that JavaScript would silently turn into "null" or 0. */
export function nonNull<T>(value: T | null | undefined): T {
  return value ?? nullPointer();
}
