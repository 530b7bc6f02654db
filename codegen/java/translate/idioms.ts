// Calls of the JRE that a person would write another way, with the same result.
import { as, binary, invoke, word } from "../print/build";
import type { Expression } from "../print/tree";
import { DOUBLE, LONG } from "../types/index";
import type { CallSite } from "./calls";
import { present } from "./nulls";
import { type Scope, type Value } from "./scope";
import { written } from "./types";

/** JavaScript's own functions of these names give Java's result on doubles. */
const EXACT_ON_DOUBLES = new Set(["abs", "ceil", "floor", "sqrt"]);

export function idiom(
  scope: Scope,
  site: CallSite,
  object: Value | undefined,
  args: readonly Expression[],
): Expression | undefined {
  const { owner, name, result } = site.invocation.method;
  switch (owner.binaryName) {
    case "java.lang.Math": {
      const isExact =
        name === "max" || name === "min" ? result !== LONG : EXACT_ON_DOUBLES.has(name) && result === DOUBLE;
      if (!isExact || scope.imports.isTaken("Math")) return undefined;
      return as(invoke(word("Math"), name, ...args), written(scope, result));
    }
    case "java.lang.String":
      if (name === "length") return invoke(object!.code, name);
      return name === "equals" ? sameText(scope, site, object!, args[0]) : undefined;
    default:
      return undefined;
  }
}

function sameText(scope: Scope, { node, args }: CallSite, object: Value, other: Expression): Expression | undefined {
  if (node.kind !== "Call" || args[0].type !== object.type) return undefined;
  const [isLeftKnown, isRightKnown] = [node.target!, node.args[0]].map(({ constant }) => constant !== undefined);
  if (isLeftKnown === isRightKnown) return undefined;
  return isLeftKnown
    ? binary(other, "===", object.code)
    : binary(present(scope, node.target!, object.code), "===", other);
}
