// JLS 5.2, 15.12.4.5: erasure's casts, where the plan says that they can fail.
import { innermost } from "../plan/arrays";
import { evaluate } from "../print/build";
import type { Expression, Statement } from "../print/tree";
import type { Node } from "../syntax/tree";
import { erasure, isSameType, type Type } from "../types/index";
import { checkedAs, checking } from "./casts";
import { read } from "./conversions";
import type { Scope, Value } from "./scope";
import { shown } from "./shownTypes";
import { hasValue } from "./types";

/** Nothing is an instance of a class that the runtime lacks, so only null can be taken for one. */
function canCheck(scope: Scope, cast: Type | undefined): cast is Type {
  const inner = cast && innermost(cast);
  return inner?.kind === "primitive" || (inner?.kind === "class" && hasValue(scope, inner.symbol));
}

/** As `read`, with the cast if there is one. */
export function readChecked(scope: Scope, value: Value, type: Type, cast: Type | undefined, at: Node): Value {
  if (!canCheck(scope, cast)) return read(scope, value, type);
  return checkedAs(scope, value.code, cast, shown(scope.plan, isSameType(erasure(type), cast) ? type : cast), at);
}

/** The statements that check a function's arguments. */
export function argumentChecks(
  scope: Scope,
  args: readonly Expression[],
  casts: readonly (Type | undefined)[],
  at: Node,
): Statement[] {
  return casts.flatMap((cast, index) =>
    canCheck(scope, cast) ? [evaluate(checking(scope, args[index], cast, at))] : [],
  );
}
