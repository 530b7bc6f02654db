import type { int } from "../../../primitives";
import { Integer } from "../../lang/Integer";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException, RuntimeException } from "../../lang/Throwable";
import { configuration, instantiate, levelSetting, recovering, setting } from "./configuration";
import { FileHandler } from "./FileHandler";
import { SimpleFormatter } from "./Formatter";
import { Handler } from "./Handler";
import { Level } from "./Level";
import type { LogRecord } from "./LogRecord";
import { ConsoleHandler, StreamHandler } from "./StreamHandler";

/** Makes a handler that the configuration names. */
export function handlerNamed(name: string): Handler {
  return instantiate<Handler>(name, { ConsoleHandler, FileHandler, MemoryHandler, StreamHandler });
}

function configuredTarget(prefix: string): Handler {
  const name = configuration().getPropertyOrNull(`${prefix}.target`);
  if (name === null) throw new RuntimeException(`The handler ${prefix} does not specify a target`);
  return recovering(
    () => handlerNamed(name),
    (failure) => {
      throw new RuntimeException(`MemoryHandler can't load handler target "${name}"`, failure);
    },
  );
}

/** Keeps the latest records, and hands them to another handler when one is severe enough. */
export class MemoryHandler extends Handler {
  protected static override readonly "~name": string = "java.util.logging.MemoryHandler";

  readonly #records: LogRecord[] = [];
  readonly #target: Handler;
  readonly #size: int;
  #pushLevel: Level;

  constructor();
  constructor(target: Handler | null, size: int, pushLevel: Level | null);
  constructor(target?: Handler | null, size?: int, pushLevel?: Level | null) {
    super();
    const prefix = this.getClass().getName();
    this["~configure"](Level.ALL, () => new SimpleFormatter());
    this.#target = target === undefined ? configuredTarget(prefix) : nonNull(target);
    this.#pushLevel = pushLevel === undefined ? (levelSetting(`${prefix}.push`) ?? Level.SEVERE) : nonNull(pushLevel);
    if (size !== undefined && size <= 0) throw new IllegalArgumentException();
    this.#size = size ?? (Math.max(setting(`${prefix}.size`, Integer.parseInt) ?? 0, 0) || 1000);
  }

  publish(record: LogRecord | null): void {
    if (!this.isLoggable(record)) return;
    if (this.#records.push(record!) > this.#size) this.#records.shift();
    if (record!.getLevel().intValue() >= this.#pushLevel.intValue()) this.push();
  }

  push(): void {
    for (const record of this.#records) this.#target.publish(record);
    this.#records.length = 0;
  }

  flush(): void {
    this.#target.flush();
  }

  close(): void {
    this.#target.close();
    this.setLevel(Level.OFF);
  }

  getPushLevel(): Level {
    return this.#pushLevel;
  }

  setPushLevel(level: Level | null): void {
    this.#pushLevel = nonNull(level);
  }
}
