// Whether a program pays for monitors.
import { Flag } from "../syntax/flags";
import type { Node } from "../syntax/tree";
import { enclosing } from "../syntax/walk";
import { memoize } from "./collections";
import type { Plan } from "./plan";
import { allCode, walkCode } from "./uses";

const STARTS_OR_WAITS =
  /^java\.(lang\.(Thread\.(start|holdsLock)|Object\.wait)$|util\.concurrent\.(\w*Executor\w*|CompletableFuture|CompletionStage)\.)/;

function isSynchronized(node: Node): boolean {
  const around = enclosing(node, "Synchronized", "MethodDeclaration");
  return around?.kind === "Synchronized" || ((around?.modifiers ?? 0) & Flag.synchronized) !== 0;
}

function needsMonitors(node: Node): boolean {
  const method = "invocation" in node ? node.invocation?.method : undefined;
  if (!method?.owner.binaryName.startsWith("java.")) return false;
  const name = `${method.owner.binaryName}.${method.name}`;
  return STARTS_OR_WAITS.test(name) || (name.startsWith("java.lang.Object.notify") && !isSynchronized(node));
}

/** Whether the program can start a thread, or asks who holds a monitor. */
export const hasThreads = memoize((plan: Plan): boolean => {
  let isFound = false;
  for (const code of allCode(plan)) walkCode(code, (node) => void (isFound ||= needsMonitors(node)));
  return isFound;
});
