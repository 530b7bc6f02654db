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
