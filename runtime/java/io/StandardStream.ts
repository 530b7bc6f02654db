import type { int } from "../../primitives";
import { hostProcess, type HostStream } from "../lang/host";
import { utf8 } from "../nio/charset/utf8";
import { checkRangeBrieflyIn } from "./bounds";
import { IOException } from "./exceptions";
import { OutputStream } from "./OutputStream";

/** Standard output or error: Node's stream of that name, or else the console. */
export class StandardStream extends OutputStream {
  private prepared: HostStream | undefined;
  private hasFailed = false;
  /** For the console, which takes whole lines only. */
  private line = "";
  private decoder: InstanceType<typeof TextDecoder> | undefined;

  constructor(private readonly name: "stdout" | "stderr") {
    super();
  }

  override writeOne(value: int): void {
    this.send(Uint8Array.of(value));
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    checkRangeBrieflyIn(bytes, offset, count);
    // Copied, since the caller may reuse its buffer before the host has read it.
    this.send(new Uint8Array(bytes.slice(offset, offset + count)));
  }

  /** Takes text that has no unpaired surrogate, or bytes. */
  send(chunk: string | Uint8Array): void {
    const stream = hostProcess()[this.name];
    if (!stream) return this.log(typeof chunk === "string" ? utf8.encode(chunk) : chunk);
    if (stream !== this.prepared) this.prepare(stream);
    if (!this.hasFailed) stream.write(chunk);
    if ((this.hasFailed ||= !!stream.errored)) throw new IOException("Broken pipe");
  }

  private prepare(stream: HostStream): void {
    this.prepared = stream;
    // Node queues what a full pipe does not take, and loses the queue at exit. It has no public switch for that.
    stream._handle?.setBlocking?.(true);
    // Without a listener, a closed pipe would end the process with a stack trace.
    stream.on("error", () => (this.hasFailed = true));
  }

  private log(bytes: Int8Array | Uint8Array): void {
    this.decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
    const lines = this.decoder.decode(bytes, { stream: true }).split("\n");
    lines[0] = this.line + lines[0];
    this.line = lines.pop()!;
    for (const line of lines) console[this.name === "stdout" ? "log" : "error"](line);
  }
}
