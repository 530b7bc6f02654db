import type { Thread } from "../Thread";

/** What belongs to one thread. It stands apart from `Thread`, so that a lock or a `ThreadLocal` needs no more. */
export interface ThreadState {
  /** Made on demand for `main`. */
  thread?: Thread;
  isInterrupted: boolean;
  /** How often it holds a monitor or a lock. */
  holds: number;
  /** The milliseconds that it has slept with one, and let no other thread run. */
  sleptAlone: number;
  locals?: WeakMap<object, unknown>;
  inheritable?: Map<{ "~forChild"(value: unknown): unknown }, unknown>;
}

export function newThreadState(thread?: Thread): ThreadState {
  return { thread, isInterrupted: false, holds: 0, sleptAlone: 0 };
}

export const main: ThreadState = /* @__PURE__ */ newThreadState();

export let current: ThreadState = main;

export function runAs(state: ThreadState, action: () => void): void {
  const previous = current;
  current = state;
  try {
    action();
  } finally {
    current = previous;
  }
}

export function nameOf(state: ThreadState): string {
  return state.thread?.getName() ?? "main";
}
