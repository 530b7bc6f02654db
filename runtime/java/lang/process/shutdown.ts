import type { int } from "../../../primitives";
import { hostProcess } from "../host";

/** In the order in which they run. */
const STAGES = ["hooks", "logs", "files"] as const;

const actions = /* @__PURE__ */ new Map<(typeof STAGES)[number], () => void>();
let hasBegun = false;

export function isShuttingDown(): boolean {
  return hasBegun;
}

function shutDown(): void {
  if (hasBegun) return;
  hasBegun = true;
  for (const stage of STAGES) actions.get(stage)?.();
}

/** Sets what one stage of the end of the process does. */
export function atExit(stage: (typeof STAGES)[number], action: () => void): void {
  if (actions.size === 0) hostProcess().once?.("exit", shutDown);
  actions.set(stage, action);
}

/** Runs the shutdown hooks, and ends the process. A browser has none, so there it throws an error that is no `Throwable`. */
export function exit(status: int): void {
  shutDown();
  hostProcess().exit?.(status);
  throw new Error(`System.exit(${status})`);
}

/** `exit` without the hooks. */
export function halt(status: int): void {
  hasBegun = true;
  exit(status);
}
