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

  protected override "~write"(unit: int): void {
    this.out.write(unit);
  }

  protected override "~writeText"(text: string, offset: int, count: int): void {
    this.out.write(text, offset, count);
  }

  protected override "~writeRange"(chars: Uint16Array, offset: int, count: int): void {
    this.out.write(chars, offset, count);
  }

  override flush(): void {
    this.out.flush();
  }

  override close(): void {
    this.out.close();
  }
}
