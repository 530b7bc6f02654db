import type { float, int } from "../../../primitives";
import { Float } from "../../lang/Float";
import { IllegalArgumentException } from "../../lang/Throwable";

/** Each class words its complaints in its own way. */
export function checkSizing(
  capacity: int | undefined,
  loadFactor: float,
  [capacityWords, loadWords] = ["initial capacity", "load factor"],
): void {
  if (capacity !== undefined && capacity < 0)
    throw new IllegalArgumentException(`Illegal ${capacityWords}: ${capacity}`);
  if (!(loadFactor > 0)) throw new IllegalArgumentException(`Illegal ${loadWords}: ${Float.toString(loadFactor)}`);
}

/** The capacity at which a table with the usual load factor holds so many keys without growing. */
export function capacityFor(count: int, what: "mappings" | "elements"): int {
  if (count < 0) throw new IllegalArgumentException(`Negative number of ${what}: ${count}`);
  return Math.min(Math.ceil(count / 0.75), 0x7fffffff);
}
