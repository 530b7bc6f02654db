import { asFunction, type OrObject } from "../../../conversion/asFunction";
import { functionalInterface } from "../../../conversion/functionalInterface";
import type { int } from "../../../primitives";
import { UnsupportedEncodingException } from "../../io/exceptions";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { err } from "../../lang/standardStreams";
import type { Exception } from "../../lang/Throwable";
import { Charset } from "../../nio/charset/Charset";
import { instantiate, levelSetting, recovering, setting } from "./configuration";
import { ErrorManager } from "./ErrorManager";
import { type Formatter, SimpleFormatter } from "./Formatter";
import { Level, reaches } from "./Level";
import type { LogRecord } from "./LogRecord";
import { XMLFormatter } from "./XMLFormatter";

/** Decides whether a record is logged. */
export type Filter = (record: LogRecord) => boolean;
export const Filter = /* @__PURE__ */ functionalInterface("java.util.logging.Filter");
export type FilterLike = OrObject<Filter, "isLoggable">;

/** Takes records from a logger, and sends them somewhere. */
export abstract class Handler extends JavaObject {
  protected static override readonly "~name": string = "java.util.logging.Handler";

  #level = Level.ALL;
  #filter: FilterLike | null = null;
  #formatter: Formatter | null = null;
  #encoding: string | null = null;
  #errorManager = new ErrorManager();

  abstract publish(record: LogRecord | null): void;
  abstract flush(): void;
  abstract close(): void;

  /** Takes the properties that begin with the name of this handler's class, or else these defaults. */
  protected "~configure"(level: Level, formatter: () => Formatter, chosen?: Formatter): void {
    const prefix = this.getClass().getName();
    const named = (name: string): Formatter => instantiate<Formatter>(name, { SimpleFormatter, XMLFormatter });
    this.setLevel(levelSetting(`${prefix}.level`) ?? level);
    this.setFilter(setting(`${prefix}.filter`, (name) => instantiate<FilterLike>(name, {})) ?? null);
    this.setFormatter(chosen ?? setting(`${prefix}.formatter`, named) ?? formatter());
    setting(`${prefix}.encoding`, (name) => this.setEncoding(name));
  }

  getLevel(): Level {
    return this.#level;
  }

  setLevel(level: Level | null): void {
    this.#level = nonNull(level);
  }

  getFilter(): FilterLike | null {
    return this.#filter;
  }

  setFilter(filter: FilterLike | null): void {
    this.#filter = filter;
  }

  getFormatter(): Formatter | null {
    return this.#formatter;
  }

  setFormatter(formatter: Formatter | null): void {
    this.#formatter = nonNull(formatter);
  }

  getEncoding(): string | null {
    return this.#encoding;
  }

  setEncoding(encoding: string | null): void {
    if (
      encoding !== null &&
      !recovering(
        () => Charset.isSupported(encoding),
        () => false,
      )
    )
      throw new UnsupportedEncodingException(encoding);
    this.#encoding = encoding;
  }

  getErrorManager(): ErrorManager {
    return this.#errorManager;
  }

  setErrorManager(manager: ErrorManager | null): void {
    this.#errorManager = nonNull(manager);
  }

  protected reportError(message: string | null, exception: Exception | null, code: int): void {
    recovering(
      () => this.#errorManager.error(message, exception, code),
      (failure) => {
        err.printlnText("Handler.reportError caught:");
        failure.printTraceTo(err);
      },
    );
  }

  isLoggable(record: LogRecord | null): boolean {
    if (!record || !reaches(record.getLevel(), this.getLevel())) return false;
    const filter = this.getFilter();
    return !filter || asFunction(filter, "isLoggable")(record);
  }
}
