// How collections look in Node's `console.log`: like JavaScript's own, under their class's name.
import type { Collection } from "../Collection";

export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** What Node passes to the hook. */
export type Inspection = [depth: number | null, options: object, inspect: (value: unknown, options: object) => string];

/** @param content Gives an array or a native `Map`. */
export function inspected(
  owner: Pick<Collection<unknown>, "getClass" | "size">,
  content: () => object,
  [depth, options, inspect]: Inspection,
): string {
  const name = owner.getClass().getSimpleName();
  if (depth !== null && depth < 0) return `[${name}]`;
  return `${name}(${owner.size()}) ${inspect(content(), { ...options, depth }).replace(/^Map\(\d+\) /, "")}`;
}
