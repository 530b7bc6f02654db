// JLS 8.8.7: one of Java's constructors, in the parts that JavaScript's is put together from.
import { explicitInvocation } from "../plan/construction";
import { arrow, call, evaluate } from "../print/build";
import type { Parameter, Statement } from "../print/tree";
import { aroundCall } from "../syntax/prologue";
import { walk } from "../syntax/walk";
import type { MethodSymbol } from "../types/index";
import { type FirstCall, firstCall, forwardedParameters, forwardingCall } from "./firstCall";
import { parametersOf } from "./parameters";
import { componentAssignments } from "./records";
import type { Scope } from "./scope";
import { sequence } from "./statements";

export interface Parts {
  readonly parameters: readonly Parameter[];
  /** Gives the parameters the types that the body knows them by. */
  readonly opening: readonly Statement[];
  readonly first: FirstCall;
  readonly body: readonly Statement[];
}

/** What the constructors of a class make of its one, apart from what the class itself adds. */
export interface Assembly {
  readonly parameters: readonly Parameter[];
  /** What runs before `super(…)`. */
  readonly before: readonly Statement[];
  readonly superCall: Pick<FirstCall, "args" | "at">;
  readonly body: readonly Statement[];
}

/** A constructor has no type parameters of its own in TypeScript, so they are out of scope and their bounds stand in. */
export function scopeIn(scope: Scope, constructor: MethodSymbol): Scope {
  const isGeneric = constructor.typeParameters.length > 0;
  const member = isGeneric ? Object.create(constructor, { typeParameters: { value: [] } }) : constructor;
  return { ...scope, member, pending: [] };
}

export function partsOf(shared: Scope, constructor: MethodSymbol): Parts {
  const scope = scopeIn(shared, constructor);
  const { parameters, opening } = parametersOf(scope, constructor, constructor.parameterSymbols);
  const first = firstCall(scope, constructor);
  const { declaration } = constructor;
  const block = declaration?.body;
  const start = explicitInvocation(constructor)?.parent.end;
  const written = block ? sequence(scope, aroundCall(declaration)[1], start ?? block.start, block.end) : [];
  return { parameters, opening, first, body: [...written, ...componentAssignments(scope, constructor)] };
}

/** JLS 15.9.5.1: the constructor of an anonymous class. */
export function anonymousParts(scope: Scope): Parts {
  const parameters = forwardedParameters(scope);
  return { parameters, opening: [], first: forwardingCall(scope, parameters), body: [] };
}

export function assembled({ parameters, opening, first, body }: Parts): Assembly {
  return { parameters, before: [...opening, ...first.comments, ...first.before], superCall: first, body };
}

/** The body in a form that others can follow: its `return` leaves it alone. */
export function followable({ declaration }: MethodSymbol, body: readonly Statement[]): readonly Statement[] {
  let returns = false;
  if (declaration)
    walk(declaration, (node) => void (returns ||= node.kind === "Return" && node.jumpTarget === declaration));
  return returns ? [evaluate(call(arrow([], body)))] : body;
}
