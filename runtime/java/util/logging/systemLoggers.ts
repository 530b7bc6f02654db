import type { Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { Logger as SystemLogger, type SystemLevel } from "../../lang/process/SystemLogger";
import type { Throwable } from "../../lang/Throwable";
import type { ResourceBundle } from "../resources/bundles";
import { Level } from "./Level";
import { Logger } from "./Logger";

const levelOf = (level: SystemLevel | null): Level => Level.parse(`${nonNull(level).getSeverity()}`);

/** A `System.Logger` that hands its messages to a logger of `java.util.logging`. */
class Bridge extends JavaObject {
  static {
    SystemLogger.mark(this);
  }

  constructor(
    private readonly target: Logger,
    private readonly bundle: ResourceBundle | null,
  ) {
    super();
  }

  getName(): string | null {
    return this.target.getName();
  }

  isLoggable(level: SystemLevel | null): boolean {
    return this.target.isLoggable(levelOf(level));
  }

  logKeyThrown(
    level: SystemLevel | null,
    bundle: ResourceBundle | null,
    key: string | null,
    thrown: Throwable | null,
  ): void {
    this.target.logrbThrown(levelOf(level), bundle ?? this.bundle, key, thrown);
  }

  logKey(
    level: SystemLevel | null,
    bundle: ResourceBundle | null,
    key: string | null,
    values: (Reference | null)[] | null,
  ): void {
    this.target.logrbWithAll(levelOf(level), bundle ?? this.bundle, key, values);
  }
}
interface Bridge extends SystemLogger {}

/** A logger whose messages go to the one of this name in `java.util.logging`. */
export function getLogger(name: string | null): SystemLogger;
export function getLogger(name: string | null, bundle: ResourceBundle | null): SystemLogger;
export function getLogger(name: string | null, bundle?: ResourceBundle | null): SystemLogger {
  return new Bridge(Logger.getLogger(name), bundle === undefined ? null : nonNull(bundle));
}
