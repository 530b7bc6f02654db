import type { int } from "../../../primitives";
import { StringIndexOutOfBoundsException } from "../exceptions";

export function checkIndex(index: int, length: int): void {
  if (index < 0 || index >= length) throw new StringIndexOutOfBoundsException(`index ${index}, length ${length}`);
}

export function checkBeginEnd(begin: int, end: int, length: int): void {
  if (begin < 0 || begin > end || end > length) {
    throw new StringIndexOutOfBoundsException(`begin ${begin}, end ${end}, length ${length}`);
  }
}

export function checkOffsetCount(offset: int, count: int, length: int): void {
  if (offset < 0 || count < 0 || offset + count > length) {
    throw new StringIndexOutOfBoundsException(`offset ${offset}, count ${count}, length ${length}`);
  }
}
