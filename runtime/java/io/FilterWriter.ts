import type { int } from "../../primitives";
import { Writer } from "./Writer";

/** Passes each call to another writer. It is there to be extended. */
export abstract class FilterWriter extends Writer {
  protected static override readonly "~name": string = "java.io.FilterWriter";

  protected out: Writer;

  constructor(target: Writer | null) {
    super(target);
    this.out = target!;
  }

  override writeOne(unit: int): void {
    this.out.writeOne(unit);
  }

  override writeTextRange(text: string | null, offset: int, count: int): void {
    this.out.writeTextRange(text, offset, count);
  }

  override writeRange(chars: Uint16Array | null, offset: int, count: int): void {
    this.out.writeRange(chars, offset, count);
  }

  override flush(): void {
    this.out.flush();
  }

  override close(): void {
    this.out.close();
  }
}
