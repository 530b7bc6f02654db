// JLS 12.5: what can be done with an object before it is finished. It errs on the side of too much.
import type { Node } from "../syntax/tree";
import { type ClassSymbol, type FieldSymbol, isSubclass, type MethodSymbol } from "../types/index";
import { activeInitializers, type Code, isSource, nodeOf, ownerOf, sourceChain } from "./classes";
import { closure, groupBy, memoize, memoizePair } from "./collections";
import type { Plan } from "./plan";
import { keepsOuter } from "./surroundings";
import { usesOf, walkCode } from "./uses";

/** What a piece of code does with `this`. */
interface SelfUse {
  /** Whether it hands `this` on, after which any code may use it. */
  escapes: boolean;
  readonly fields: FieldSymbol[];
  readonly callees: MethodSymbol[];
}

const methodsByName = memoize((plan: Plan) =>
  groupBy(
    plan.classes.flatMap(({ methods }) => methods.filter(({ isStatic }) => !isStatic)),
    ({ name }) => name,
  ),
);

export const selfUseOf = memoizePair((plan: Plan, code: Code): SelfUse => selfUseBefore(plan, code, Infinity));

/** For the part of the code that starts before an offset. */
export function selfUseBefore(plan: Plan, code: Code, end: number): SelfUse {
  const use: SelfUse = { escapes: false, fields: [], callees: [] };
  walkCode(code, (node) => void (node.start < end && note(plan, node, ownerOf(code), use)));
  return use;
}

function note(plan: Plan, node: Node, owner: ClassSymbol, use: SelfUse): void {
  if (node.kind === "New" || node.kind === "MethodReference") {
    const created = ("body" in node && node.body?.symbol) || node.invocation?.method.owner;
    const isCreation = created && isSource(created) && node.invocation?.method.isConstructor;
    use.escapes ||= Boolean(isCreation) && sourceChain(created!).some((one) => keepsOuter(plan, one));
  }
  if (!("receiver" in node) || node.receiver !== owner) return;
  const isWritten = node.kind === "This" || node.kind === "Super";
  const member = isWritten && "target" in node.parent && node.parent.target === node ? node.parent : node;
  if ((member.kind === "Name" || member.kind === "Select") && member.symbol?.kind === "field")
    return void use.fields.push(member.symbol);
  const method = member.kind === "Call" ? member.invocation?.method : undefined;
  if (method?.owner && isSource(method.owner))
    use.callees.push(...(method.isPrivate || node.kind === "Super" ? [method] : candidatesFor(plan, method, owner)));
  else use.escapes ||= method?.name !== "getClass";
}

/** The methods that a call on an instance of `owner` may run. */
function candidatesFor(plan: Plan, { name, parameters }: MethodSymbol, owner: ClassSymbol): MethodSymbol[] {
  const isRelated = (other: ClassSymbol): boolean =>
    other.isInterface || owner.isInterface || isSubclass(other, owner) || isSubclass(owner, other);
  const namesakes = methodsByName(plan).get(name) ?? [];
  return namesakes.filter((one) => one.parameters.length === parameters.length && isRelated(one.owner));
}

/** The code, and the methods that it calls on `this` in turn. */
export function reachOnSelf(plan: Plan, start: readonly Code[]): Code[] {
  return [...closure(start, (code) => selfUseOf(plan, code).callees)];
}

/** Whether an instance initialiser might use a field that JavaScript, unlike Java, has not yet given its default. */
export function usesLaterField(plan: Plan, symbol: ClassSymbol): boolean {
  // What an earlier initialiser reaches has passed a stricter test already.
  const seen = new Set<Code>();
  return activeInitializers(symbol, false).some((initializer) => {
    const { start } = nodeOf(initializer)!;
    const isLater = (field: FieldSymbol): boolean => field.owner === symbol && field.declaration!.start >= start;
    // TypeScript objects to a later static field too, though that has its value by then.
    const isLaterStatic = (one: FieldSymbol | MethodSymbol): boolean =>
      one.kind === "field" && one.isStatic && isLater(one);
    if (initializer.kind === "field" && [...usesOf(initializer).members].some(isLaterStatic)) return true;
    const reached = closure<Code>([initializer], (code) =>
      selfUseOf(plan, code).callees.filter((one) => !seen.has(one)),
    );
    for (const code of reached) seen.add(code);
    return [...reached]
      .map((code) => selfUseOf(plan, code))
      .some(({ escapes, fields }) => escapes || fields.some(isLater));
  });
}
