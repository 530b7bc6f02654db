// JLS 14.10.
import { binary, comment, create, prefix, throws, when } from "../print/build";
import type { Statement } from "../print/tree";
import type { Assert } from "../syntax/tree";
import { isSkippedAssertion } from "../plan/uses";
import type { JavaProblem } from "../types/index";
import { into } from "./expressions";
import { operand } from "./operators";
import { failing, helper, type Scope, unconverted } from "./scope";
import { objectType } from "./shownTypes";
import { classValue } from "./types";

export function assertion(scope: Scope, node: Assert): Statement {
  if (isSkippedAssertion(node)) return asComment(scope, node);
  const { plan } = scope;
  const fails = binary(helper(scope, "assertionsEnabled"), "&&", prefix("!", operand(scope, node.condition)));
  const detail = node.message ? [into(scope, node.message, objectType(plan), objectType(plan))] : [];
  return when(fails, throws(create(classValue(scope, plan.jreClass("java.lang.AssertionError"), node), detail)));
}

/** One that cannot be converted stops only a run with assertions on. */
export function refusedAssertion(scope: Scope, node: Assert, problems: readonly JavaProblem[]): Statement {
  if (isSkippedAssertion(node)) return asComment(scope, node);
  return when(helper(scope, "assertionsEnabled"), failing(unconverted({ ...scope, gaps: [] }, problems, "statement")));
}

function asComment({ owner, comments }: Scope, node: Assert): Statement {
  comments.between(node.start, node.end);
  return comment(`// ${owner.unit!.text.slice(node.start, node.end).replace(/\s+/g, " ")}`);
}
