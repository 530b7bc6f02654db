// The classes that converted code names as values though the Java does not name them there.
import type { ClassSymbol } from "../types/index";
import { innermost, toldIn } from "./arrays";
import { type Code, isSource, symbolOf } from "./classes";
import { erasureCastsIn } from "./erasure";
import { formOf, supertypesOf } from "./functions";
import type { Plan } from "./plan";
import { walkCode } from "./uses";

export function impliedClasses(plan: Plan, code: Code): ClassSymbol[] {
  const found = [...toldIn(plan, code), ...erasedClassesIn(plan, code)];
  walkCode(code, (node) => {
    if ("functional" in node && node.functional) found.push(...supertypesOf(node));
    const method = "invocation" in node ? node.invocation?.method : undefined;
    // A function's default methods are looked up in its interface.
    if (method?.owner && !method.isAbstract && formOf(plan, method.owner) !== "object") found.push(method.owner);
  });
  return found.filter(isSource);
}

/** The classes in erasure's casts. */
export function erasedClassesIn(plan: Plan, code: Code): ClassSymbol[] {
  return erasureCastsIn(plan, code).flatMap((type) => symbolOf(innermost(type)) ?? []);
}
