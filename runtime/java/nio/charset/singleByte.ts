import { MALFORMED, type Step, step, StepCodec } from "./codec";

/** The encoding in which each character up to `highest` is the byte of that value. */
export class DirectCodec extends StepCodec {
  readonly maxBytes = 1;

  constructor(private readonly highest: number) {
    super();
  }

  read(bytes: Int8Array, at: number): Step {
    const value = bytes[at] & 0xff;
    return step(value <= this.highest ? value : MALFORMED, 1);
  }

  override roomToRead(): number {
    return 1;
  }

  override roomToWrite(): number {
    return this.highest === 0xff ? 1 : 0;
  }

  write(codePoint: number, bytes: Int8Array, at: number): number {
    if (codePoint > this.highest) return 0;
    bytes[at] = codePoint;
    return 1;
  }
}
