// A thread that blocks runs the queued jobs on top of its own stack. So it goes on only when they have returned.
import { unconverted } from "../../../conversion/unconverted";
import { InterruptedException } from "../exceptions";
import { current, nameOf, type ThreadState } from "./current";

export interface Job {
  readonly isDaemon: boolean;
  run(): void;
}

interface Wait {
  readonly state: ThreadState;
  readonly operation: string;
  readonly deadline: number;
  readonly isSleep: boolean;
  readonly canEnd: () => boolean;
  /** The milliseconds for which it could have gone on, while a thread above it only waited. */
  delay: number;
}

interface Options {
  readonly milliseconds?: number;
  readonly isInterruptible?: boolean;
}

/** How many milliseconds a thread is kept from going on by one that sleeps or spins, before that is an error. */
const LONGEST_DELAY = 1000;
/** A sleep or a spin starts no job on top of this many waits, to spare the stack. */
const DEEPEST = 100;
/** After so many milliseconds, looks at what another thread changes are taken for a busy wait. */
const SHORTEST_SPIN = 20;
/** The clock is read once in so many of them. */
const SPINS = 1000;
/** How many milliseconds the event loop must outlive `main` before it runs a daemon's job. */
const DAEMON_DELAY = 100;

const ready = /* @__PURE__ */ new Set<Job>();
/** In the order of their times. */
const timed: { readonly time: number; readonly job: Job }[] = [];
const waits: Wait[] = [];
let awaited = 0;
let spins = 0;
let spun = 0;
let lastSpin = 0;
let alarm:
  { readonly time: number; readonly isNeeded: boolean; readonly id: ReturnType<typeof setTimeout> } | undefined;

/** Queues a job. Gives a function that takes it out again. */
export function schedule(job: Job, delay = 0): () => void {
  const time = performance.now() + delay;
  if (delay > 0) timed.splice(timed.findLastIndex((one) => one.time <= time) + 1, 0, { time, job });
  else ready.add(job);
  setAlarm(time, !job.isDaemon || awaited > 0);
  return () => {
    const index = timed.findIndex((one) => one.job === job);
    if (index >= 0) timed.splice(index, 1);
    ready.delete(job);
    resetAlarm();
  };
}

/** While TypeScript awaits a result, daemons too keep the process alive. */
export function changeAwaited(change: 1 | -1): void {
  awaited += change;
  resetAlarm();
}

function setAlarm(due: number, isNeeded: boolean): void {
  const time = isNeeded ? due : Math.max(due, performance.now() + DAEMON_DELAY);
  if (alarm && alarm.time <= time && (alarm.isNeeded || !isNeeded)) return;
  clearTimeout(alarm?.id);
  const [earliest, keepsAlive] = [Math.min(time, alarm?.time ?? time), isNeeded || alarm?.isNeeded === true];
  const id = setTimeout(runFromEventLoop, Math.max(0, Math.min(earliest - performance.now(), 2 ** 31 - 1)));
  if (!keepsAlive) (id as { unref?(): void }).unref?.();
  alarm = { time: earliest, isNeeded: keepsAlive, id };
}

function isAnyNeeded(): boolean {
  for (const job of ready) if (!job.isDaemon) return true;
  return awaited > 0 || timed.some(({ job }) => !job.isDaemon);
}

function resetAlarm(): void {
  clearTimeout(alarm?.id);
  alarm = undefined;
  if (ready.size > 0 || timed.length > 0) setAlarm(ready.size > 0 ? 0 : timed[0].time, isAnyNeeded());
}

function runFromEventLoop(): void {
  const endsWithLastThread = alarm!.isNeeded;
  try {
    while ((!endsWithLastThread || isAnyNeeded()) && runNext());
  } finally {
    resetAlarm();
  }
}

/** Runs what would keep the JVM alive. */
export function finishThreads(): void {
  while (isAnyNeeded() && (ready.size > 0 || timed.length > 0)) if (!runNext()) idleUntil(timed[0].time);
}

function runNext(): boolean {
  while (timed.length > 0 && timed[0].time <= performance.now()) ready.add(timed.shift()!.job);
  for (const job of ready) {
    ready.delete(job);
    job.run();
    return true;
  }
  return false;
}

/** A browser's main thread may not sleep, so there it spins. */
function idleUntil(time: number): void {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time - performance.now());
  } catch {
    // The loop does the waiting.
  }
  while (performance.now() < time);
}

/** For an operation that begins by looking for an interrupt. */
export function checkInterrupt(message: string | null = null): void {
  if (!current.isInterrupted) return;
  current.isInterrupted = false;
  throw new InterruptedException(message);
}

function needsSwitch(operation: string, other: Wait): never {
  const [name, otherName] = [nameOf(current), nameOf(other.state)];
  unconverted(
    `${operation} in thread "${name}"`,
    `thread "${otherName}" would have to go on from ${other.operation} first, but it cannot before "${name}" ends, since all threads share one stack`,
  );
}

/** Lets time pass for the topmost wait, unless a thread beneath it would have acted meanwhile. */
function idle(wait: Wait, until: number): void {
  const now = performance.now();
  for (const other of waits) {
    if (other === wait) continue;
    const canEnd = other.canEnd();
    if (!canEnd && other.deadline >= until) continue;
    // A sleeper may wake late, and may hold up others for a while. A timeout that came of this would be a wrong result.
    const isHarmless = wait.isSleep ? canEnd || other.isSleep : until < wait.deadline;
    other.delay += until - (canEnd ? now : Math.max(now, other.deadline));
    if (!isHarmless || other.delay > LONGEST_DELAY) needsSwitch(wait.operation, other);
  }
  if (until === Infinity)
    unconverted(
      `${wait.operation} in thread "${nameOf(current)}"`,
      "it would wait for ever, since no thread is left that could end the wait",
    );
  idleUntil(until);
}

function waitFor(wait: Wait, runsJobs: boolean): void {
  waits.push(wait);
  try {
    while (!wait.canEnd()) {
      const isLate = performance.now() >= wait.deadline;
      const hasRun = runsJobs && runNext();
      if (isLate) return;
      if (hasRun) continue;
      const until = Math.min(wait.deadline, runsJobs ? (timed[0]?.time ?? Infinity) : Infinity);
      const other = until === Infinity && waits.findLast((one) => one.canEnd() || one.deadline < Infinity);
      if (other) needsSwitch(wait.operation, other);
      idle(wait, until);
    }
  } finally {
    waits.pop();
  }
}

/** Runs other threads until the condition holds. False if the time is up first. */
export function block(operation: string, isOver: () => boolean, options: Options = {}): boolean {
  if (isOver()) return true;
  const { milliseconds = Infinity, isInterruptible = true } = options;
  const state = current;
  const canEnd = (): boolean => isOver() || (isInterruptible && state.isInterrupted);
  if (milliseconds <= 0) busyWait();
  else
    waitFor({ state, operation, deadline: performance.now() + milliseconds, isSleep: false, canEnd, delay: 0 }, true);
  if (isOver()) return true;
  if (isInterruptible) checkInterrupt();
  return false;
}

export function sleep(milliseconds: number): void {
  checkInterrupt("sleep interrupted");
  const state = current;
  // A job that wanted the sleeper's lock could not wait for it, so jobs start only once the sleeper seems to wait for them.
  const isAlone = state.holds > 0 && state.sleptAlone < LONGEST_DELAY;
  state.sleptAlone = state.holds > 0 ? state.sleptAlone + Math.max(milliseconds, 1) : 0;
  const deadline = performance.now() + milliseconds;
  const canEnd = (): boolean => state.isInterrupted;
  waitFor(
    { state, operation: "Thread.sleep", deadline, isSleep: true, canEnd, delay: 0 },
    !isAlone && waits.length < DEEPEST,
  );
  checkInterrupt("sleep interrupted");
}

/** Called with each look at something that another thread may change. Gives true, to stand in a loop's condition. */
export function busyWait(): true {
  if (++spins < SPINS) return true;
  spins = 0;
  const [state, operation, now] = [current, "a busy wait", performance.now()];
  // A long gap was work, or another loop.
  const spent = Math.min(now - lastSpin, 10);
  spun = now - lastSpin > 100 ? 0 : spun + spent;
  lastSpin = now;
  if (spun > (state.holds > 0 ? LONGEST_DELAY / 2 : SHORTEST_SPIN) && waits.length < DEEPEST) {
    const before = spun;
    spun = 0;
    waits.push({ state, operation, deadline: Infinity, isSleep: true, canEnd: () => true, delay: 0 });
    try {
      if (runNext()) return true;
    } finally {
      waits.pop();
      [spun, lastSpin] = [before, performance.now()];
    }
  }
  for (const other of waits)
    if ((other.canEnd() || other.deadline < now) && (other.delay += spent) > LONGEST_DELAY)
      needsSwitch(operation, other);
  return true;
}
