// With one thread, every order of memory access is the same, and a weak comparison never fails by chance.
import { define, type Prototyped } from "../../../../conversion/interfaces";

const ALIASES = {
  get: ["getPlain", "getOpaque", "getAcquire"],
  set: ["lazySet", "setPlain", "setOpaque", "setRelease"],
  compareAndSet: [
    "weakCompareAndSet",
    "weakCompareAndSetPlain",
    "weakCompareAndSetVolatile",
    "weakCompareAndSetAcquire",
    "weakCompareAndSetRelease",
  ],
  compareAndExchange: ["compareAndExchangeAcquire", "compareAndExchangeRelease"],
} as const;

type Operation = keyof typeof ALIASES;

/** The other names of an atomic class's operations. */
export interface AccessModes<A extends Record<Operation, unknown>> {
  readonly getPlain: A["get"];
  readonly getOpaque: A["get"];
  readonly getAcquire: A["get"];
  readonly lazySet: A["set"];
  readonly setPlain: A["set"];
  readonly setOpaque: A["set"];
  readonly setRelease: A["set"];
  readonly weakCompareAndSet: A["compareAndSet"];
  readonly weakCompareAndSetPlain: A["compareAndSet"];
  readonly weakCompareAndSetVolatile: A["compareAndSet"];
  readonly weakCompareAndSetAcquire: A["compareAndSet"];
  readonly weakCompareAndSetRelease: A["compareAndSet"];
  readonly compareAndExchangeAcquire: A["compareAndExchange"];
  readonly compareAndExchangeRelease: A["compareAndExchange"];
}

export function addAccessModes({ prototype }: Prototyped): void {
  for (const [operation, aliases] of Object.entries(ALIASES)) {
    for (const alias of aliases) define(prototype, alias, Reflect.get(prototype, operation));
  }
}
