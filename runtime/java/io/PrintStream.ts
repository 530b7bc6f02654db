import type { int } from "../../primitives";
import type { Charset } from "../nio/charset/Charset";
import { codecOf } from "../nio/charset/codecOf";
import { BasePrintStream } from "./BasePrintStream";
import { checkRangeBrieflyIn, required } from "./bounds";
import { File } from "./File";
import { FileOutputStream } from "./FileOutputStream";
import { OutputStream } from "./OutputStream";

/** What a `PrintStream` needs of the `OutputStream` under it. */
export interface ByteSink {
  write(bytes: Int8Array, offset: int, count: int): void;
  flush?(): void;
  close?(): void;
}

class SinkStream extends OutputStream {
  constructor(private readonly sink: ByteSink) {
    super();
  }

  override writeOne(value: int): void {
    this.sink.write(Int8Array.of(value), 0, 1);
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    checkRangeBrieflyIn(bytes, offset, count);
    this.sink.write(bytes, offset, count);
  }

  override flush(): void {
    this.sink.flush?.();
  }

  override close(): void {
    this.sink.close?.();
  }
}

type Encoding = string | Charset | null;

function streamOf(target: ByteSink | File | string): OutputStream {
  if (typeof target === "string" || target instanceof File) return new FileOutputStream(target as File);
  return target instanceof OutputStream ? target : new SinkStream(target);
}

/** Prints values, by default as UTF-8. It never throws an IOException: ask `checkError`. */
export class PrintStream extends BasePrintStream {
  protected static override readonly "~name": string = "java.io.PrintStream";

  /** With `autoFlush`, the stream below is flushed after each array and each line. */
  constructor(target: OutputStream | null);
  constructor(target: OutputStream | null, autoFlush: boolean);
  constructor(target: OutputStream | null, autoFlush: boolean, charsetName: string | null);
  constructor(target: OutputStream | null, autoFlush: boolean, charset: Charset | null);
  constructor(fileName: string | null);
  constructor(fileName: string | null, charsetName: string | null);
  constructor(fileName: string | null, charset: Charset | null);
  constructor(file: File | null);
  constructor(file: File | null, charsetName: string | null);
  constructor(file: File | null, charset: Charset | null);
  constructor(sink: ByteSink | null, autoFlush?: boolean);
  constructor(target: ByteSink | File | string | null, option?: boolean | Encoding, encoding?: Encoding) {
    const present = required(target, "Null output stream");
    const codec = codecOf(typeof option === "boolean" ? encoding : option);
    super(streamOf(present), option === true, codec);
  }

  /** `System.out` and `System.err` count too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return {}.isPrototypeOf.call((this === PrintStream ? BasePrintStream : this).prototype, value as object);
  }
}
