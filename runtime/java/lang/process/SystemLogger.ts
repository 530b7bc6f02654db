import { asFunction } from "../../../conversion/asFunction";
import { declareEntries } from "../../../conversion/entries";
import { JavaInterface } from "../../../conversion/interfaces";
import type { int, Reference } from "../../../primitives";
import type { SupplierLike } from "../../util/function/like";
import type { ResourceBundle } from "../../util/resources/bundles";
import { Enum } from "../Enum";
import { nonNull } from "../nonNull";
import { stringOf } from "../stringOf";
import { Throwable } from "../Throwable";

type Text = string | null;
type Values = (Reference | null)[] | null;

/** How much a message matters. */
export class SystemLevel extends Enum<SystemLevel> {
  protected static override readonly "~name": string = "java.lang.System$Logger$Level";

  static readonly ALL = /* @__PURE__ */ new SystemLevel("ALL", 0, -0x80000000);
  static readonly TRACE = /* @__PURE__ */ new SystemLevel("TRACE", 1, 400);
  static readonly DEBUG = /* @__PURE__ */ new SystemLevel("DEBUG", 2, 500);
  static readonly INFO = /* @__PURE__ */ new SystemLevel("INFO", 3, 800);
  static readonly WARNING = /* @__PURE__ */ new SystemLevel("WARNING", 4, 900);
  static readonly ERROR = /* @__PURE__ */ new SystemLevel("ERROR", 5, 1000);
  static readonly OFF = /* @__PURE__ */ new SystemLevel("OFF", 6, 0x7fffffff);

  readonly #severity: int;

  private constructor(name: string, ordinal: int, severity: int) {
    super(name, ordinal);
    this.#severity = severity;
  }

  getName(): string {
    return this.name();
  }

  getSeverity(): int {
    return this.#severity;
  }
}

type GivenLevel = SystemLevel | null;

/** `System.Logger`, through which a library logs without choosing where to. */
export abstract class Logger extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.System$Logger";
  static {
    declareEntries(this, {
      log: [
        "logMessage",
        "logSupplied",
        "logObject",
        "logThrown",
        "logThrownSupplied",
        "logWithAll",
        "logKeyThrown",
        "logKey",
      ],
    });
  }

  static get Level(): typeof SystemLevel {
    return SystemLevel;
  }

  abstract getName(): Text;
  abstract isLoggable(level: GivenLevel): boolean;
  /** @javaName log */
  abstract logKeyThrown(
    level: GivenLevel,
    bundle: ResourceBundle | null,
    message: Text,
    thrown: Throwable | null,
  ): void;
  /** @javaName log */
  abstract logKey(level: GivenLevel, bundle: ResourceBundle | null, pattern: Text, parameters: Values): void;

  /** @entry */
  log(level: GivenLevel, message: Text | SupplierLike<Text>): void;
  log(level: GivenLevel, message: Text | SupplierLike<Text>, thrown: Throwable | null): void;
  log(level: GivenLevel, pattern: Text, parameters: Values): void;
  log(level: GivenLevel, bundle: ResourceBundle | null, message: Text, last: Throwable | Values): void;
  log(level: GivenLevel, ...args: unknown[]): void {
    const [first, second, third] = args as never[];
    const isText = first === null || typeof first === "string";
    const hasThrown = args.at(-1) instanceof Throwable;
    if (args.length === 3)
      return hasThrown ? this.logKeyThrown(level, first, second, third) : this.logKey(level, first, second, third);
    if (args.length === 1) return isText ? this.logMessage(level, first) : this.logSupplied(level, first);
    if (!isText) return this.logThrownSupplied(level, first, second);
    return hasThrown ? this.logThrown(level, first, second) : this.logWithAll(level, first, second);
  }

  /** @javaName log */
  logMessage(level: GivenLevel, message: Text): void {
    this.logKey(level, null, message, null);
  }

  /** @javaName log */
  logSupplied(level: GivenLevel, message: SupplierLike<Text> | null): void {
    const get = asFunction(message, "get");
    if (this.isLoggable(nonNull(level))) this.logKey(level, null, get(), null);
  }

  /** @javaName log */
  logObject(level: GivenLevel, value: Reference | null): void {
    nonNull(value);
    if (this.isLoggable(nonNull(level))) this.logKey(level, null, stringOf(value), null);
  }

  /** @javaName log */
  logThrown(level: GivenLevel, message: Text, thrown: Throwable | null): void {
    this.logKeyThrown(level, null, message, thrown);
  }

  /** @javaName log */
  logThrownSupplied(level: GivenLevel, message: SupplierLike<Text> | null, thrown: Throwable | null): void {
    const get = asFunction(message, "get");
    if (this.isLoggable(nonNull(level))) this.logKeyThrown(level, null, get(), thrown);
  }

  /** @javaName log */
  logWithAll(level: GivenLevel, pattern: Text, parameters: Values): void {
    this.logKey(level, null, pattern, parameters);
  }
}

export declare namespace Logger {
  type Level = SystemLevel;
}
