import type { int, Reference } from "../../primitives";
import { JavaObject } from "../lang/Object";
import { IllegalArgumentException } from "../lang/Throwable";
import { InvalidMarkException } from "./exceptions";

function checkBound(name: string, value: int, boundName: string, bound: int): void {
  if (value > bound) throw new IllegalArgumentException(`${name} > ${boundName}: (${value} > ${bound})`);
  if (value < 0) throw new IllegalArgumentException(`${name} < 0: (${value} < 0)`);
}

export function checkCapacity(capacity: int): int {
  checkBound("capacity", capacity, "", Infinity);
  return capacity;
}

/** The indexes of a buffer: 0 <= mark <= position <= limit <= capacity. */
export abstract class Buffer extends JavaObject {
  protected static override readonly "~name": string = "java.nio.Buffer";

  protected at: int = 0;
  protected end: int;
  /** -1 if there is no mark. */
  protected marked: int = -1;

  protected constructor(protected readonly size: int) {
    super();
    this.end = size;
  }

  capacity(): int {
    return this.size;
  }

  position(): int;
  position(position: int): this;
  position(position?: int): int | this {
    if (position === undefined) return this.at;
    checkBound("newPosition", position, "limit", this.end);
    if (this.marked > position) this.marked = -1;
    this.at = position;
    return this;
  }

  limit(): int;
  limit(limit: int): this;
  limit(limit?: int): int | this {
    if (limit === undefined) return this.end;
    checkBound("newLimit", limit, "capacity", this.size);
    this.end = limit;
    return this.position(Math.min(this.at, limit));
  }

  mark(): this {
    this.marked = this.at;
    return this;
  }

  reset(): this {
    if (this.marked < 0) throw new InvalidMarkException();
    return this.position(this.marked);
  }

  clear(): this {
    this.end = this.size;
    return this.rewind();
  }

  flip(): this {
    this.end = this.at;
    return this.rewind();
  }

  rewind(): this {
    this.at = 0;
    this.marked = -1;
    return this;
  }

  remaining(): int {
    return this.end - this.at;
  }

  hasRemaining(): boolean {
    return this.at < this.end;
  }

  abstract isReadOnly(): boolean;
  abstract isDirect(): boolean;
  abstract hasArray(): boolean;
  abstract array(): Reference;
  abstract arrayOffset(): int;
  abstract slice(): Buffer;
  abstract slice(index: int, length: int): Buffer;
  abstract duplicate(): Buffer;
}
