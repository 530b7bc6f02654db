// JLS 17: monitors and busy waits. A program without threads has neither.
import { hasThreads } from "../plan/threads";
import { binary, evaluate, invoke, THIS, variable, word } from "../print/build";
import type { Expression, Statement } from "../print/tree";
import { Flag } from "../syntax/flags";
import type { Node } from "../syntax/tree";
import { walk } from "../syntax/walk";
import type { CallSite } from "./calls";
import { helper, type Scope } from "./scope";

const HELPERS = new Map([
  ["wait", "monitorWait"],
  ["notify", "monitorNotify"],
  ["notifyAll", "monitorNotifyAll"],
]);

/** JLS 14.19. */
export function underMonitor(scope: Scope, lock: Expression, body: readonly Statement[]): Statement[] {
  const name = scope.locals.fresh("monitor");
  return [
    variable("const", name, undefined, helper(scope, "enterMonitor", lock)),
    { kind: "try", body, finalizer: [evaluate(invoke(word(name), "exit"))] },
  ];
}

/** JLS 17.2. Without threads, nobody waits to be notified. */
export function monitorCall(scope: Scope, site: CallSite, args: () => Expression[]): Expression | undefined {
  const { owner, name } = site.invocation.method;
  if (owner.binaryName !== "java.lang.Object" || !HELPERS.has(name)) return undefined;
  const object = site.receiver.node?.kind === "Super" ? THIS : site.receiver.value!.code;
  return helper(scope, hasThreads(scope.plan) ? HELPERS.get(name)! : "nonNull", object, ...args());
}

function readsShared(node: Node): boolean {
  if (node.kind === "Call")
    return node.invocation?.method.owner.binaryName.startsWith("java.util.concurrent.") === true;
  const symbol = node.kind === "Name" || node.kind === "Select" ? node.symbol : undefined;
  return symbol?.kind === "field" && (symbol.flags & Flag.volatile) !== 0;
}

/** The test of a loop. One that looks at what another thread may change lets that thread run. */
export function yielding(scope: Scope, condition: Node, test: Expression): Expression {
  if (!hasThreads(scope.plan)) return test;
  let isShared = false;
  walk(condition, (node) => void (isShared ||= readsShared(node)));
  return isShared ? binary(helper(scope, "busyWait"), "&&", test) : test;
}
