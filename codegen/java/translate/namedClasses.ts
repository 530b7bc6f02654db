// A call that finds classes by name first registers those that it may find.
import type { NamedClass } from "../classPath/namedClasses";
import { groupBy } from "../plan/collections";
import { memberNames } from "../plan/memberNames";
import { array, arrow, invoke, member, text } from "../print/build";
import type { Expression } from "../print/tree";
import type { Call, MethodReference } from "../syntax/tree";
import { erasure } from "../types/index";
import { helper, type Scope } from "./scope";
import { classValue, typeValue } from "./types";

/** `ServiceLoader` becomes `withClasses(ServiceLoader, [Gzip, Zstd], "org.example.Codec")`. */
export function withNamedClasses(scope: Scope, node: Call | MethodReference, holder: Expression): Expression {
  return [...groupBy(node.namedClasses ?? [], ({ service }) => service)].reduce((inner, [service, classes]) => {
    const list = array(classes.map((one) => entryOf(scope, one, node)));
    return helper(scope, "withClasses", inner, list, ...(service ? [text(service)] : []));
  }, holder);
}

function entryOf(scope: Scope, { symbol, maker }: NamedClass, node: Call | MethodReference): Expression {
  const type = classValue(scope, symbol, node);
  if (maker?.isConstructor) return type;
  if (!maker) return { kind: "object", properties: [["type", type]] };
  const create = arrow([], invoke(type, memberNames(scope.plan).of(maker)));
  const result = member(typeValue(scope, erasure(maker.result), node), "class");
  return {
    kind: "object",
    properties: [
      ["type", type],
      ["create", create],
      ["result", result],
    ],
  };
}
