import { asFunction } from "../../../conversion/asFunction";
import { adaptSubclass, declareEntries } from "../../../conversion/entries";
import type { Reference } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import { Throwable } from "../../lang/Throwable";
import type { SupplierLike } from "../function/like";
import type { ResourceBundle } from "../resources/bundles";
import { Level } from "./Level";
import { bundleNamed } from "./localization";
import { LogRecord } from "./LogRecord";

export type Text = string | null;
export type Lazy = SupplierLike<Text> | null;
type Value = Reference | null;
type Bundle = ResourceBundle | null;

/** What a record may have besides its level and message. */
interface Details {
  readonly source?: readonly [className: Text, method: Text];
  readonly parameters?: Value[] | null;
  readonly thrown?: Throwable | null;
  /** In place of the logger's. */
  readonly bundle?: ResourceBundle | Text;
}

export const isText = (value: unknown): value is Text => value === null || typeof value === "string";

/** Which of the overloads for a throwable, an array and one parameter a last argument is for. */
function kindOf(value: unknown): "Thrown" | "WithAll" | "With" {
  return value instanceof Throwable ? "Thrown" : Array.isArray(value) ? "WithAll" : "With";
}

/** The ways to make a record, which `Logger` inherits. */
export abstract class LogMethods extends JavaObject {
  static {
    declareEntries(this, {
      log: ["logRecord", "logMessage", "logSupplied", "logWith", "logWithAll", "logThrown", "logThrownSupplied"],
      logp: ["logpMessage", "logpSupplied", "logpWith", "logpWithAll", "logpThrown", "logpThrownSupplied"],
      logrb: [
        "logrbNamed",
        "logrbNamedWith",
        "logrbNamedWithAll",
        "logrbNamedThrown",
        "logrbFromWithAll",
        "logrbFromThrown",
        "logrbWithAll",
        "logrbThrown",
      ],
      entering: ["enteringPlain", "enteringWith", "enteringWithAll"],
      exiting: ["exitingPlain", "exitingWith"],
    });
  }

  protected constructor() {
    super();
    adaptSubclass(new.target);
  }

  abstract getName(): Text;
  abstract isLoggable(level: Level | null): boolean;
  protected abstract "~nearestBundle"(): Bundle;
  /** @javaName log */
  abstract logRecord(record: LogRecord | null): void;

  #log(
    level: Level | null,
    message: () => Text,
    { source, parameters = null, thrown = null, bundle: given }: Details,
  ): void {
    if (!this.isLoggable(level)) return;
    const record = new LogRecord(level, message());
    const bundle = given === undefined ? this["~nearestBundle"]() : isText(given) ? bundleNamed(given) : given;
    record.setLoggerName(this.getName());
    record.setSourceClassName(source?.[0] ?? null);
    record.setSourceMethodName(source?.[1] ?? null);
    record.setParameters(parameters);
    record.setThrown(thrown);
    record.setResourceBundle(bundle);
    record.setResourceBundleName(typeof given === "string" ? given : (bundle?.getBaseBundleName() ?? null));
    this.logRecord(record);
  }

  /** @entry */
  log(record: LogRecord | null): void;
  log(level: Level | null, message: Text): void;
  log(level: Level | null, message: Lazy): void;
  log(level: Level | null, message: Text, parameter: Value): void;
  log(level: Level | null, message: Text, parameters: Value[] | null): void;
  log(level: Level | null, message: Text, thrown: Throwable | null): void;
  log(level: Level | null, thrown: Throwable | null, message: Lazy): void;
  log(...args: unknown[]): void {
    const [, second, third] = args;
    const kind =
      args.length === 2
        ? isText(second)
          ? "Message"
          : "Supplied"
        : isText(second) && typeof third !== "function"
          ? kindOf(third)
          : "ThrownSupplied";
    callNamed(this, `log${args.length === 1 ? "Record" : kind}`, args);
  }

  /** @javaName log */
  logMessage(level: Level | null, message: Text): void {
    this.#log(level, () => message, {});
  }

  /** @javaName log */
  logSupplied(level: Level | null, message: Lazy): void {
    this.#log(level, () => asFunction(message, "get")(), {});
  }

  /** @javaName log */
  logWith(level: Level | null, message: Text, parameter: Value): void {
    this.#log(level, () => message, { parameters: [parameter] });
  }

  /** @javaName log */
  logWithAll(level: Level | null, message: Text, parameters: Value[] | null): void {
    this.#log(level, () => message, { parameters });
  }

  /** @javaName log */
  logThrown(level: Level | null, message: Text, thrown: Throwable | null): void {
    this.#log(level, () => message, { thrown });
  }

  /** @javaName log */
  logThrownSupplied(level: Level | null, thrown: Throwable | null, message: Lazy): void {
    this.#log(level, () => asFunction(message, "get")(), { thrown });
  }

  /**
   * Names the class and the method that the message comes from.
   * @entry
   */
  logp(level: Level | null, className: Text, method: Text, message: Text): void;
  logp(level: Level | null, className: Text, method: Text, message: Lazy): void;
  logp(level: Level | null, className: Text, method: Text, message: Text, parameter: Value): void;
  logp(level: Level | null, className: Text, method: Text, message: Text, parameters: Value[] | null): void;
  logp(level: Level | null, className: Text, method: Text, message: Text, thrown: Throwable | null): void;
  logp(level: Level | null, className: Text, method: Text, thrown: Throwable | null, message: Lazy): void;
  logp(...args: unknown[]): void {
    const [fourth, fifth] = args.slice(3);
    const kind =
      args.length === 4
        ? isText(fourth)
          ? "Message"
          : "Supplied"
        : isText(fourth) && typeof fifth !== "function"
          ? kindOf(fifth)
          : "ThrownSupplied";
    callNamed(this, `logp${kind}`, args);
  }

  /** @javaName logp */
  logpMessage(level: Level | null, className: Text, method: Text, message: Text): void {
    this.#log(level, () => message, { source: [className, method] });
  }

  /** @javaName logp */
  logpSupplied(level: Level | null, className: Text, method: Text, message: Lazy): void {
    this.#log(level, () => asFunction(message, "get")(), { source: [className, method] });
  }

  /** @javaName logp */
  logpWith(level: Level | null, className: Text, method: Text, message: Text, parameter: Value): void {
    this.#log(level, () => message, { source: [className, method], parameters: [parameter] });
  }

  /** @javaName logp */
  logpWithAll(level: Level | null, className: Text, method: Text, message: Text, parameters: Value[] | null): void {
    this.#log(level, () => message, { source: [className, method], parameters });
  }

  /** @javaName logp */
  logpThrown(level: Level | null, className: Text, method: Text, message: Text, thrown: Throwable | null): void {
    this.#log(level, () => message, { source: [className, method], thrown });
  }

  /** @javaName logp */
  logpThrownSupplied(
    level: Level | null,
    className: Text,
    method: Text,
    thrown: Throwable | null,
    message: Lazy,
  ): void {
    this.#log(level, () => asFunction(message, "get")(), { source: [className, method], thrown });
  }

  /**
   * Names the bundle in which the message is a key.
   * @entry
   */
  logrb(level: Level | null, className: Text, method: Text, bundle: Text, message: Text): void;
  logrb(level: Level | null, className: Text, method: Text, bundle: Text, message: Text, parameter: Value): void;
  logrb(
    level: Level | null,
    className: Text,
    method: Text,
    bundle: Text,
    message: Text,
    parameters: Value[] | null,
  ): void;
  logrb(
    level: Level | null,
    className: Text,
    method: Text,
    bundle: Text,
    message: Text,
    thrown: Throwable | null,
  ): void;
  logrb(
    level: Level | null,
    className: Text,
    method: Text,
    bundle: Bundle,
    message: Text,
    parameters: Value[] | null,
  ): void;
  logrb(
    level: Level | null,
    className: Text,
    method: Text,
    bundle: Bundle,
    message: Text,
    thrown: Throwable | null,
  ): void;
  logrb(level: Level | null, bundle: Bundle, message: Text, parameters: Value[] | null): void;
  logrb(level: Level | null, bundle: Bundle, message: Text, thrown: Throwable | null): void;
  logrb(...args: unknown[]): void {
    const kind = kindOf(args.at(-1));
    if (args.length === 5) return callNamed(this, "logrbNamed", args);
    if (typeof args[3] === "string") return callNamed(this, `logrbNamed${kind}`, args);
    callNamed(this, `logrb${args.length === 6 ? "From" : ""}${kind === "Thrown" ? kind : "WithAll"}`, args);
  }

  /** @javaName logrb */
  logrbNamed(level: Level | null, className: Text, method: Text, bundle: Text, message: Text): void {
    this.#log(level, () => message, { source: [className, method], bundle });
  }

  /** @javaName logrb */
  logrbNamedWith(
    level: Level | null,
    className: Text,
    method: Text,
    bundle: Text,
    message: Text,
    parameter: Value,
  ): void {
    this.#log(level, () => message, { source: [className, method], bundle, parameters: [parameter] });
  }

  /** @javaName logrb */
  logrbNamedWithAll(
    level: Level | null,
    className: Text,
    method: Text,
    bundle: Text,
    message: Text,
    parameters: Value[] | null,
  ): void {
    this.#log(level, () => message, { source: [className, method], bundle, parameters });
  }

  /** @javaName logrb */
  logrbNamedThrown(
    level: Level | null,
    className: Text,
    method: Text,
    bundle: Text,
    message: Text,
    thrown: Throwable | null,
  ): void {
    this.#log(level, () => message, { source: [className, method], bundle, thrown });
  }

  /** @javaName logrb */
  logrbFromWithAll(
    level: Level | null,
    className: Text,
    method: Text,
    bundle: Bundle,
    message: Text,
    parameters: Value[] | null,
  ): void {
    this.#log(level, () => message, {
      source: [className, method],
      bundle,
      parameters: parameters?.length ? parameters : null,
    });
  }

  /** @javaName logrb */
  logrbFromThrown(
    level: Level | null,
    className: Text,
    method: Text,
    bundle: Bundle,
    message: Text,
    thrown: Throwable | null,
  ): void {
    this.#log(level, () => message, { source: [className, method], bundle, thrown });
  }

  /** @javaName logrb */
  logrbWithAll(level: Level | null, bundle: Bundle, message: Text, parameters: Value[] | null): void {
    this.#log(level, () => message, { bundle, parameters: parameters?.length ? parameters : null });
  }

  /** @javaName logrb */
  logrbThrown(level: Level | null, bundle: Bundle, message: Text, thrown: Throwable | null): void {
    this.#log(level, () => message, { bundle, thrown });
  }

  /** @entry */
  entering(className: Text, method: Text): void;
  entering(className: Text, method: Text, parameter: Value): void;
  entering(className: Text, method: Text, parameters: Value[] | null): void;
  entering(...args: unknown[]): void {
    callNamed(this, `entering${args.length === 2 ? "Plain" : Array.isArray(args[2]) ? "WithAll" : "With"}`, args);
  }

  /** @javaName entering */
  enteringPlain(className: Text, method: Text): void {
    this.logpMessage(Level.FINER, className, method, "ENTRY");
  }

  /** @javaName entering */
  enteringWith(className: Text, method: Text, parameter: Value): void {
    this.logpWith(Level.FINER, className, method, "ENTRY {0}", parameter);
  }

  /** @javaName entering */
  enteringWithAll(className: Text, method: Text, parameters: Value[] | null): void {
    if (!parameters) return this.logpMessage(Level.FINER, className, method, "ENTRY");
    const pattern = `ENTRY${parameters.map((_, at) => ` {${at}}`).join("")}`;
    this.logpWithAll(Level.FINER, className, method, pattern, parameters);
  }

  /** @entry */
  exiting(className: Text, method: Text): void;
  exiting(className: Text, method: Text, result: Value): void;
  exiting(...args: unknown[]): void {
    callNamed(this, args.length === 2 ? "exitingPlain" : "exitingWith", args);
  }

  /** @javaName exiting */
  exitingPlain(className: Text, method: Text): void {
    this.logpMessage(Level.FINER, className, method, "RETURN");
  }

  /** @javaName exiting */
  exitingWith(className: Text, method: Text, result: Value): void {
    this.logpWith(Level.FINER, className, method, "RETURN {0}", result);
  }

  throwing(className: Text, method: Text, thrown: Throwable | null): void {
    this.#log(Level.FINER, () => "THROW", { source: [className, method], thrown });
  }
}

function callNamed(logger: LogMethods, name: string, args: unknown[]): void {
  Reflect.apply(Reflect.get(logger, name) as (...args: unknown[]) => void, logger, args);
}
