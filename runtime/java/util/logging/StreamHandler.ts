import type { int } from "../../../primitives";
import type { OutputStream } from "../../io/OutputStream";
import { OutputStreamWriter } from "../../io/OutputStreamWriter";
import type { Writer } from "../../io/Writer";
import { nonNull } from "../../lang/nonNull";
import { err } from "../../lang/standardStreams";
import { charsetOf } from "../../nio/charset/Charset";
import { recovering } from "./configuration";
import { ErrorManager } from "./ErrorManager";
import { type Formatter, SimpleFormatter } from "./Formatter";
import { Handler } from "./Handler";
import { Level } from "./Level";
import type { LogRecord } from "./LogRecord";

/** Writes records to a stream. */
export class StreamHandler extends Handler {
  protected static override readonly "~name": string = "java.util.logging.StreamHandler";

  #stream: OutputStream | undefined;
  #writer: Writer | undefined;
  #hasHead = false;

  constructor();
  constructor(stream: OutputStream | null, formatter: Formatter | null);
  constructor(stream?: OutputStream | null, formatter?: Formatter | null) {
    super();
    if (formatter === null) nonNull(formatter);
    this["~configure"](Level.INFO, () => new SimpleFormatter(), formatter!);
    if (stream !== undefined) this.setOutputStream(stream);
  }

  /** Closes the stream that it had. */
  protected setOutputStream(stream: OutputStream | null): void {
    nonNull(stream);
    this.#finish();
    [this.#stream, this.#hasHead] = [stream!, false];
    this.#openWriter(this.getEncoding());
  }

  #openWriter(encoding: string | null): void {
    this.#writer = new OutputStreamWriter(this.#stream!, charsetOf(encoding ?? undefined));
  }

  override setEncoding(encoding: string | null): void {
    super.setEncoding(encoding);
    if (!this.#stream) return;
    this.flush();
    this.#openWriter(encoding);
  }

  #reporting<T>(code: int, action: () => T): T | void {
    return recovering<T | void>(action, (failure) => this.reportError(null, failure, code));
  }

  #write(text: () => string | null): void {
    if (!this.#hasHead) this.#writer!.writeText(this.getFormatter()!.getHead(this));
    this.#hasHead = true;
    this.#writer!.writeText(text());
  }

  publish(record: LogRecord | null): void {
    if (!this.isLoggable(record)) return;
    const text = this.#reporting(ErrorManager.FORMAT_FAILURE, () => this.getFormatter()!.format(record));
    if (text !== undefined) this.#reporting(ErrorManager.WRITE_FAILURE, () => this.#write(() => text));
  }

  override isLoggable(record: LogRecord | null): boolean {
    return this.#writer !== undefined && super.isLoggable(record);
  }

  flush(): void {
    this.#reporting(ErrorManager.FLUSH_FAILURE, () => this.#writer?.flush());
  }

  close(): void {
    this.#finish();
  }

  #finish(): void {
    const writer = this.#writer;
    if (!writer) return;
    this.#reporting(ErrorManager.CLOSE_FAILURE, () => {
      this.#write(() => this.getFormatter()!.getTail(this));
      writer.flush();
      writer.close();
    });
    this.#writer = this.#stream = undefined;
  }
}

/** Writes each record at once to what `System.err` was when it was made. */
export class ConsoleHandler extends StreamHandler {
  protected static override readonly "~name": string = "java.util.logging.ConsoleHandler";

  constructor() {
    super();
    this.setOutputStream(err);
  }

  override publish(record: LogRecord | null): void {
    super.publish(record);
    this.flush();
  }

  /** Leaves `System.err` open. */
  override close(): void {
    this.flush();
  }
}
