// JLS 15.9.4: a `new String` whose identity the program uses.
import { distinctStrings } from "../plan/distinctStrings";
import { call } from "../print/build";
import type * as Java from "../syntax/tree";
import { unitOf } from "../syntax/walk";
import { refuse, unsupported } from "./gaps";
import { helper, placeOf, runtime, type Scope, type Value } from "./scope";
import { written } from "./types";

/** The value of an expression: made distinct if it is such a creation, or made a native string where one is wanted. */
export function withIdentity(scope: Scope, node: Java.Expression, { code, type }: Value): Value {
  const { creations, unwrapped } = distinctStrings(scope.plan);
  const lost = creations.get(node);
  if (lost) {
    const what = `a \`new String\` whose identity the program may use, and that is passed on at ${placeOf(unitOf(lost), lost.start)}`;
    refuse(unsupported(node, what, "Use `new Object()` as the sentinel, or compare with `equals`."));
  }
  if (creations.has(node)) code = helper(scope, "distinctString", code);
  return {
    code: unwrapped.has(node) ? call(runtime(scope, "plainString"), [code], [written(scope, type)]) : code,
    type,
  };
}
