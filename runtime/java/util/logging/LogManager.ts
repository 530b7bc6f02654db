import { asFunction } from "../../../conversion/asFunction";
import { adaptSubclass, declareEntries } from "../../../conversion/entries";
import { using } from "../../io/closing";
import { IOException } from "../../io/exceptions";
import { FileInputStream } from "../../io/FileInputStream";
import type { InputStream } from "../../io/InputStream";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { getProperty } from "../../lang/process/properties";
import { atExit } from "../../lang/process/shutdown";
import type { RunnableLike } from "../../lang/Runnable";
import { err } from "../../lang/standardStreams";
import { IllegalArgumentException } from "../../lang/Throwable";
import { arrayIterator } from "../collections/iterators";
import { type Enumeration, IteratorEnumeration } from "../Enumeration";
import type { BiFunctionLike, FunctionLike } from "../function/like";
import { Properties } from "../Properties";
import { configuration, configure, defaultConfiguration, flagSetting, instantiate } from "./configuration";
import { levelSetting, recovering } from "./configuration";
import { Level } from "./Level";
import { Logger } from "./Logger";
import { handlerNamed } from "./MemoryHandler";

/** Gives, for a property's name, how its old and new values combine. */
type Mapper = FunctionLike<string, BiFunctionLike<string | null, string | null, string | null>>;

const namesIn = (key: string): string[] =>
  configuration()
    .getPropertyOrNull(key)
    ?.match(/[^\s,]+/g) ?? [];
const handlersKey = (name: string | null): string => (name === "" ? "handlers" : `${name}.handlers`);

function read(source: InputStream | null): Properties {
  const properties = new Properties();
  try {
    properties.loadBytes(nonNull(source));
  } catch (thrown) {
    throw thrown instanceof IllegalArgumentException ? new IOException(thrown.getMessage(), thrown) : thrown;
  }
  return properties;
}

function readDefault(): Properties {
  const file = getProperty("java.util.logging.config.file");
  return file === null ? defaultConfiguration() : using(new FileInputStream(file), read);
}

/** A class that cannot be made is reported, and the log goes on without it. */
function forEachClass(key: string, kind: string, use: (name: string) => unknown): void {
  for (const name of namesIn(key))
    recovering(
      () => use(name),
      (failure) => err.printlnText(`Can't load ${kind} "${name}"\n${failure}`),
    );
}

function addHandlers(logger: Logger, key: string): void {
  forEachClass(key, "log handler", (name) => {
    const handler = handlerNamed(name);
    handler.setLevel(levelSetting(`${name}.level`) ?? handler.getLevel());
    logger.addHandler(handler);
  });
}

function closeHandlers(logger: Logger): void {
  logger["~addHandlersLater"] = undefined;
  for (const handler of logger.getHandlers()) {
    logger.removeHandler(handler);
    recovering(
      () => handler.close(),
      () => undefined,
    );
  }
}

/** Keeps the named loggers, and applies the configuration to them. */
export class LogManager extends JavaObject {
  protected static override readonly "~name": string = "java.util.logging.LogManager";
  static {
    declareEntries(this, {
      readConfiguration: ["readDefaultConfiguration", "readConfigurationFrom"],
      updateConfiguration: ["updateDefaultConfiguration", "updateConfigurationFrom"],
    });
  }

  static readonly LOGGING_MXBEAN_NAME: string = "java.util.logging:type=Logging";

  static #instance: LogManager | undefined;
  readonly #loggers = new Map<string, Logger>();
  readonly #listeners = new Set<RunnableLike>();

  private constructor() {
    super();
    adaptSubclass(new.target);
  }

  static getLogManager(): LogManager {
    if (LogManager.#instance) return LogManager.#instance;
    const manager = (LogManager.#instance = new LogManager());
    configure(recovering(readDefault, () => new Properties()));
    const root = Logger["~create"]("");
    root.setLevel(levelSetting(".level") ?? Level.INFO);
    manager.addLogger(root);
    manager.addLogger(Logger.global);
    manager.#begin();
    atExit("logs", () => manager.reset());
    return manager;
  }

  /** The root's handlers are made on first use, so that a program can still replace `System.err`. */
  #begin(): void {
    const root = this.getLogger("")!;
    root["~addHandlersLater"] = () => addHandlers(root, "handlers");
    forEachClass("config", "config class", (name) => instantiate(name, {}));
  }

  /** False if it has a logger of that name. */
  addLogger(logger: Logger | null): boolean {
    const name = nonNull(nonNull(logger).getName());
    if (this.#loggers.has(name)) return false;
    this.#loggers.set(name, logger!);
    const ancestors = [...name.matchAll(/(?<=.)\./g)].map(({ index }) => name.slice(0, index));
    for (const ancestor of ancestors)
      if (this.getProperty(`${ancestor}.level`) ?? this.getProperty(handlersKey(ancestor))) Logger.getLogger(ancestor);
    if (name !== "") logger!.setParent(this.getLogger(ancestors.findLast((one) => this.#loggers.has(one)) ?? ""));
    for (const [other, below] of this.#loggers)
      if (other.startsWith(`${name}.`) && !below.getParent()?.getName()?.startsWith(`${name}.`))
        below.setParent(logger);
    logger!.setLevel(logger!.getLevel() ?? levelSetting(`${name}.level`) ?? null);
    if (flagSetting(`${name}.useParentHandlers`) === false) logger!.setUseParentHandlers(false);
    addHandlers(logger!, `${name}.handlers`);
    return true;
  }

  getLogger(name: string | null): Logger | null {
    return this.#loggers.get(nonNull(name)) ?? null;
  }

  getLoggerNames(): Enumeration<string> {
    return new IteratorEnumeration(arrayIterator([...this.#loggers.keys()]));
  }

  getProperty(name: string | null): string | null {
    return configuration().getPropertyOrNull(name!);
  }

  /** Closes and removes all handlers, and forgets the configuration and the levels. */
  reset(): void {
    configure(new Properties());
    for (const [name, logger] of this.#loggers) {
      closeHandlers(logger);
      logger.setLevel(name === "" ? Level.INFO : null);
    }
  }

  /** @entry */
  readConfiguration(): void;
  readConfiguration(source: InputStream | null): void;
  readConfiguration(source?: InputStream | null): void {
    return source === undefined ? this.readDefaultConfiguration() : this.readConfigurationFrom(source);
  }

  /** @javaName readConfiguration */
  readDefaultConfiguration(): void {
    this.#replace(readDefault);
  }

  /** @javaName readConfiguration */
  readConfigurationFrom(source: InputStream | null): void {
    this.#replace(() => read(source));
  }

  #replace(load: () => Properties): void {
    this.reset();
    configure(load());
    this.#begin();
    for (const name of this.#loggers.keys()) if (this.getProperty(`${name}.level`) !== null) this.#applyLevel(name);
    this.#notify();
  }

  #applyLevel(name: string): void {
    const level = levelSetting(`${name}.level`);
    if (level) this.getLogger(name)!.setLevel(level);
    else err.printlnText(`Bad level value for property: ${name}.level`);
  }

  /** @entry */
  updateConfiguration(mapper: Mapper | null): void;
  updateConfiguration(source: InputStream | null, mapper: Mapper | null): void;
  updateConfiguration(...args: [Mapper | null] | [InputStream | null, Mapper | null]): void {
    return args.length === 1 ? this.updateDefaultConfiguration(args[0]) : this.updateConfigurationFrom(...args);
  }

  /** @javaName updateConfiguration */
  updateDefaultConfiguration(mapper: Mapper | null): void {
    this.#update(readDefault(), mapper);
  }

  /** @javaName updateConfiguration */
  updateConfigurationFrom(source: InputStream | null, mapper: Mapper | null): void {
    this.#update(read(source), mapper);
  }

  #update(next: Properties, mapper: Mapper | null): void {
    const previous = configuration();
    for (const key of mapper
      ? [...new Set([...previous.stringPropertyNames(), ...next.stringPropertyNames()])].sort()
      : []) {
      const combine = asFunction(asFunction(mapper, "apply")(key), "apply");
      const value = combine(previous.getPropertyOrNull(key), next.getPropertyOrNull(key));
      if (value === null) next.remove(key);
      else next.setProperty(key, value);
    }
    configure(next);
    const hasChanged = (key: string): boolean =>
      previous.getPropertyOrNull(key)?.trim() !== this.getProperty(key)?.trim();
    for (const [name, logger] of this.#loggers) {
      const level = hasChanged(`${name}.level`) && levelSetting(`${name}.level`);
      if (level) logger.setLevel(level);
      if (name !== "" && hasChanged(`${name}.useParentHandlers`))
        logger.setUseParentHandlers(flagSetting(`${name}.useParentHandlers`) ?? true);
      if (!hasChanged(handlersKey(name))) continue;
      closeHandlers(logger);
      addHandlers(logger, handlersKey(name));
    }
    this.#notify();
  }

  #notify(): void {
    for (const listener of [...this.#listeners]) asFunction(listener, "run")();
  }

  addConfigurationListener(listener: RunnableLike | null): LogManager {
    this.#listeners.add(nonNull(listener));
    return this;
  }

  removeConfigurationListener(listener: RunnableLike | null): void {
    this.#listeners.delete(nonNull(listener));
  }

  /** Does nothing, since there is no security manager. */
  checkAccess(): void {}
}
