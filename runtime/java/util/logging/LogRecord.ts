import type { int, long, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { Thread } from "../../lang/Thread";
import type { Throwable } from "../../lang/Throwable";
import { Instant } from "../../time/Instant";
import type { ResourceBundle } from "../resources/bundles";
import type { Level } from "./Level";

let count = 0n;

/** One message on its way to the handlers. Its source is known only if the caller names it, as with `logp`. */
export class LogRecord extends JavaObject {
  protected static override readonly "~name": string = "java.util.logging.LogRecord";
  protected static readonly "~serializable": boolean = true;

  #level: Level;
  #message: string | null;
  #parameters: (Reference | null)[] | null = null;
  #thrown: Throwable | null = null;
  #loggerName: string | null = null;
  #sourceClass: string | null = null;
  #sourceMethod: string | null = null;
  #bundle: ResourceBundle | null = null;
  #bundleName: string | null = null;
  #instant = Instant.now();
  #threadId = Thread.currentThread().getId();
  #sequenceNumber: long;

  constructor(level: Level | null, message: string | null) {
    super();
    [this.#level, this.#message, this.#sequenceNumber] = [nonNull(level), message, count++];
  }

  getLevel(): Level {
    return this.#level;
  }

  setLevel(level: Level | null): void {
    this.#level = nonNull(level);
  }

  getMessage(): string | null {
    return this.#message;
  }

  setMessage(message: string | null): void {
    this.#message = message;
  }

  getParameters(): (Reference | null)[] | null {
    return this.#parameters;
  }

  setParameters(parameters: (Reference | null)[] | null): void {
    this.#parameters = parameters;
  }

  getThrown(): Throwable | null {
    return this.#thrown;
  }

  setThrown(thrown: Throwable | null): void {
    this.#thrown = thrown;
  }

  getLoggerName(): string | null {
    return this.#loggerName;
  }

  setLoggerName(loggerName: string | null): void {
    this.#loggerName = loggerName;
  }

  getSourceClassName(): string | null {
    return this.#sourceClass;
  }

  setSourceClassName(sourceClass: string | null): void {
    this.#sourceClass = sourceClass;
  }

  getSourceMethodName(): string | null {
    return this.#sourceMethod;
  }

  setSourceMethodName(sourceMethod: string | null): void {
    this.#sourceMethod = sourceMethod;
  }

  getResourceBundle(): ResourceBundle | null {
    return this.#bundle;
  }

  setResourceBundle(bundle: ResourceBundle | null): void {
    this.#bundle = bundle;
  }

  getResourceBundleName(): string | null {
    return this.#bundleName;
  }

  setResourceBundleName(bundleName: string | null): void {
    this.#bundleName = bundleName;
  }

  getSequenceNumber(): long {
    return this.#sequenceNumber;
  }

  setSequenceNumber(sequenceNumber: long): void {
    this.#sequenceNumber = sequenceNumber;
  }

  getInstant(): Instant {
    return this.#instant;
  }

  setInstant(instant: Instant | null): void {
    this.#instant = nonNull(instant);
  }

  getMillis(): long {
    return this.#instant.toEpochMilli();
  }

  setMillis(milliseconds: long): void {
    this.#instant = Instant.ofEpochMilli(milliseconds);
  }

  getLongThreadID(): long {
    return this.#threadId;
  }

  setLongThreadID(id: long): LogRecord {
    this.#threadId = id;
    return this;
  }

  /** An id that an int cannot hold gives a negative number. */
  getThreadID(): int {
    const id = this.#threadId;
    if (id <= 0x7fffffffn) return Number(BigInt.asIntN(32, id));
    const hash = Number(BigInt.asIntN(32, id ^ (id >> 32n)));
    return hash < 0 ? hash : ~hash;
  }

  setThreadID(id: int): void {
    this.#threadId = BigInt(id);
  }
}
