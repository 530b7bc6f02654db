import { arrayOf } from "../../../conversion/arrays";
import { asFunction } from "../../../conversion/asFunction";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { ResourceBundle } from "../resources/bundles";
import { MissingResourceException } from "../resources/MissingResourceException";
import { type FilterLike, Handler } from "./Handler";
import { Level, reaches } from "./Level";
import { LevelMethods } from "./LevelMethods";
import { bundleNamed } from "./localization";
import { LogManager } from "./LogManager";
import type { LogRecord } from "./LogRecord";

/** Takes messages, and hands those that matter enough to its handlers and to those of its ancestors. */
export class Logger extends LevelMethods {
  protected static override readonly "~name": string = "java.util.logging.Logger";

  static readonly GLOBAL_LOGGER_NAME: string = "global";
  static #global: Logger | undefined;

  /** What must happen before the handlers are first used. */
  "~addHandlersLater": (() => void) | undefined;
  readonly #name: string | null;
  readonly #handlers: Handler[] = [];
  #parent: Logger | null = null;
  #level: Level | null = null;
  #filter: FilterLike | null = null;
  #usesParentHandlers = true;
  #bundleName: string | null = null;
  /** Only one that `setResourceBundle` gave. Another is looked up each time, since the locale may change. */
  #bundle: ResourceBundle | null = null;

  protected constructor(name: string | null, bundleName: string | null) {
    super();
    this.#name = name;
    this.#useBundle(bundleName);
  }

  static get global(): Logger {
    return (Logger.#global ??= new Logger("global", null));
  }

  static "~create"(name: string): Logger {
    return new Logger(name, null);
  }

  static getGlobal(): Logger {
    LogManager.getLogManager();
    return Logger.global;
  }

  /** The one logger of this name. Dots in names give the loggers' ancestry. */
  static getLogger(name: string | null): Logger;
  static getLogger(name: string | null, bundleName: string | null): Logger;
  static getLogger(name: string | null, bundleName?: string | null): Logger {
    const manager = LogManager.getLogManager();
    if (!manager.getLogger(name)) manager.addLogger(new Logger(name, bundleName ?? null));
    const logger = manager.getLogger(name)!;
    if (bundleName !== undefined) logger.#useBundle(bundleName);
    return logger;
  }

  static getAnonymousLogger(): Logger;
  static getAnonymousLogger(bundleName: string | null): Logger;
  static getAnonymousLogger(bundleName: string | null = null): Logger {
    const logger = new Logger(null, bundleName);
    logger.#parent = Logger.getLogger("");
    return logger;
  }

  #useBundle(name: string | null): void {
    if (name === this.#bundleName) return;
    if (this.#bundleName !== null) throw new IllegalArgumentException(`${this.#bundleName} != ${name}`);
    if (!bundleNamed(name)) throw new MissingResourceException(`Can't find ${name} bundle from `, name, "");
    this.#bundleName = name;
  }

  getName(): string | null {
    return this.#name;
  }

  getParent(): Logger | null {
    return this.#parent;
  }

  setParent(parent: Logger | null): void {
    this.#parent = nonNull(parent);
  }

  /** Null if it has that of its parent. */
  getLevel(): Level | null {
    return this.#level;
  }

  setLevel(level: Level | null): void {
    this.#level = level;
  }

  #threshold(): Level {
    return this.#level ?? (this.#parent ? this.#parent.#threshold() : Level.INFO);
  }

  isLoggable(level: Level | null): boolean {
    return reaches(level, this.#threshold());
  }

  getFilter(): FilterLike | null {
    return this.#filter;
  }

  setFilter(filter: FilterLike | null): void {
    this.#filter = filter;
  }

  #ownHandlers(): Handler[] {
    if (this === Logger.global) LogManager.getLogManager();
    const addHandlers = this["~addHandlersLater"];
    this["~addHandlersLater"] = undefined;
    addHandlers?.();
    return this.#handlers;
  }

  getHandlers(): Handler[] {
    return arrayOf(Handler, [...this.#ownHandlers()]);
  }

  addHandler(handler: Handler | null): void {
    this.#ownHandlers().push(nonNull(handler));
  }

  removeHandler(handler: Handler | null): void {
    const at = this.#ownHandlers().findIndex((one) => handler?.equals(one));
    if (at >= 0) this.#handlers.splice(at, 1);
  }

  getUseParentHandlers(): boolean {
    return this.#usesParentHandlers;
  }

  setUseParentHandlers(usesThem: boolean): void {
    this.#usesParentHandlers = usesThem;
  }

  getResourceBundleName(): string | null {
    return this.#bundleName;
  }

  getResourceBundle(): ResourceBundle | null {
    return this.#bundle ?? bundleNamed(this.getResourceBundleName());
  }

  setResourceBundle(bundle: ResourceBundle | null): void {
    const name = nonNull(bundle).getBaseBundleName();
    if (!name) throw new IllegalArgumentException("resource bundle must have a name");
    if (name !== (this.#bundleName ?? name)) throw new IllegalArgumentException("can't replace resource bundle");
    [this.#bundle, this.#bundleName] = [bundle, name];
  }

  protected "~nearestBundle"(): ResourceBundle | null {
    return this.getResourceBundle() ?? this.getParent()?.["~nearestBundle"]() ?? null;
  }

  /** @javaName log */
  logRecord(record: LogRecord | null): void {
    if (!this.isLoggable(nonNull(record).getLevel())) return;
    if (!this.#filter || asFunction(this.#filter, "isLoggable")(record!)) this.#publish(record!);
  }

  #publish(record: LogRecord): void {
    for (const handler of this.getHandlers()) handler.publish(record);
    const parent = this.getUseParentHandlers() && this.getParent();
    if (parent) parent.#publish(record);
  }
}
