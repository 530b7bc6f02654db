// A natural API names classes that the Java uses only as types: to tell overloads apart, and to collect variable
// arguments. The order in which modules load has to allow for those imports too.
import { type ClassSymbol, erasure, type MethodSymbol, signatureIn } from "../types/index";
import { innermost } from "./arrays";
import { symbolOf } from "./classes";
import { distinctIn, haveSameSignature, methodsNamed, namesMeetingIn } from "./overriding";
import type { Plan } from "./plan";

/** The classes of parameters that the module of `symbol` may name as values. It errs on the side of too many. */
export function parameterClassesOf(_plan: Plan, symbol: ClassSymbol): ClassSymbol[] {
  const groups = [
    symbol.constructors,
    ...namesMeetingIn(symbol).map((name) => distinctIn(symbol, methodsNamed(symbol, name))),
  ];
  return groups.flatMap((group) =>
    group.flatMap((method) => {
      const isTested = group.some((other) => areRivals(symbol, method, other));
      const { parameters } = method.isStatic ? method : signatureIn(symbol.type, method);
      const classes = parameters.flatMap((type) => symbolOf(erasure(method.isVarargs ? innermost(type) : type)) ?? []);
      return isTested || method.isVarargs ? classes : [];
    }),
  );
}

function areRivals(symbol: ClassSymbol, a: MethodSymbol, b: MethodSymbol): boolean {
  const mayTakeAsMany = a.isVarargs || b.isVarargs || a.parameters.length === b.parameters.length;
  return a !== b && mayTakeAsMany && !haveSameSignature(symbol, a, b);
}
