import type { int, long } from "../../primitives";
import type { InputStream } from "../io/InputStream";
import type { OutputStream } from "../io/OutputStream";
import { JavaObject } from "../lang/Object";
import { IllegalArgumentException, IllegalStateException } from "../lang/Throwable";
import { UnknownServiceException } from "./exceptions";
import type { URL } from "./URL";

function checkTimeout(milliseconds: int): int {
  if (milliseconds < 0) throw new IllegalArgumentException("timeout can not be negative");
  return milliseconds;
}

/** A way to what a URL names. It has no headers, which only a network needs. */
export abstract class URLConnection extends JavaObject {
  protected static override readonly "~name": string = "java.net.URLConnection";

  protected url: URL;
  protected connected = false;
  protected doInput = true;
  protected doOutput = false;
  protected useCaches = true;
  #connectTimeout = 0;
  #readTimeout = 0;

  protected constructor(url: URL | null) {
    super();
    this.url = url!;
  }

  abstract connect(): void;

  getURL(): URL {
    return this.url;
  }

  getInputStream(): InputStream {
    throw new UnknownServiceException("protocol doesn't support input");
  }

  getOutputStream(): OutputStream {
    throw new UnknownServiceException("protocol doesn't support output");
  }

  /** -1 if it is not known, or more than an int holds. */
  getContentLength(): int {
    const length = this.getContentLengthLong();
    return length > 0x7fffffffn ? -1 : Number(length);
  }

  getContentLengthLong(): long {
    return -1n;
  }

  /** 0 if it is not known. */
  getLastModified(): long {
    return 0n;
  }

  #beforeConnecting(setting: boolean): boolean {
    if (this.connected) throw new IllegalStateException("Already connected");
    return setting;
  }

  getDoInput(): boolean {
    return this.doInput;
  }

  setDoInput(doInput: boolean): void {
    this.doInput = this.#beforeConnecting(doInput);
  }

  getDoOutput(): boolean {
    return this.doOutput;
  }

  setDoOutput(doOutput: boolean): void {
    this.doOutput = this.#beforeConnecting(doOutput);
  }

  getUseCaches(): boolean {
    return this.useCaches;
  }

  setUseCaches(useCaches: boolean): void {
    this.useCaches = this.#beforeConnecting(useCaches);
  }

  getConnectTimeout(): int {
    return this.#connectTimeout;
  }

  setConnectTimeout(milliseconds: int): void {
    this.#connectTimeout = checkTimeout(milliseconds);
  }

  getReadTimeout(): int {
    return this.#readTimeout;
  }

  setReadTimeout(milliseconds: int): void {
    this.#readTimeout = checkTimeout(milliseconds);
  }

  override toString(): string {
    return `${this.getClass().getName()}:${this.url}`;
  }
}
