// JLS 17.1. Converted code enters monitors only in a program that has threads, or that waits.
import type { int, long, Reference } from "../../../primitives";
import { IllegalArgumentException, IllegalMonitorStateException } from "../exceptions";
import { nonNull } from "../nonNull";
import { current } from "./current";
import { Holds, WaitSet } from "./Holds";
import { block, checkInterrupt } from "./scheduler";

/** It exists while a thread holds it, waits for it or waits on it. */
export class Monitor {
  readonly holds = new Holds();
  readonly waiters = new WaitSet();
  users = 0;

  constructor(readonly object: Reference) {}

  exit(): void {
    this.holds.add(-1);
    if (--this.users === 0) monitors.delete(this.object);
  }
}

const monitors = /* @__PURE__ */ new Map<Reference, Monitor>();

export function enterMonitor(object: Reference | null): Monitor {
  let monitor = monitors.get(nonNull(object));
  if (!monitor) monitors.set(object!, (monitor = new Monitor(object!)));
  const [{ holds }, state] = [monitor, current];
  monitor.users++;
  if (!holds.isFreeFor(state)) block("synchronized", () => holds.isFreeFor(state), { isInterruptible: false });
  holds.add(1);
  return monitor;
}

export function holdsMonitor(object: Reference | null): boolean {
  return (monitors.get(nonNull(object))?.holds.own ?? 0) > 0;
}

function heldMonitor(object: Reference | null): Monitor {
  if (!holdsMonitor(object)) throw new IllegalMonitorStateException("current thread is not owner");
  return monitors.get(object!)!;
}

export function millisecondsOf(milliseconds: long, nanoseconds: int): number {
  if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative");
  if (nanoseconds < 0 || nanoseconds > 999_999)
    throw new IllegalArgumentException("nanosecond timeout value out of range");
  return Number(milliseconds) + nanoseconds / 1e6;
}

export function monitorWait(object: Reference | null, milliseconds: long = 0n, nanoseconds: int = 0): void {
  nonNull(object);
  const limit = millisecondsOf(milliseconds, nanoseconds) || Infinity;
  const { holds, waiters } = heldMonitor(object);
  checkInterrupt();
  waiters.wait("Object.wait", holds, limit, true);
}

export function monitorNotify(object: Reference | null): void {
  heldMonitor(object).waiters.wakeOne();
}

export function monitorNotifyAll(object: Reference | null): void {
  heldMonitor(object).waiters.states.clear();
}
