// JLS 14.11.1.1 and 15.28.1.
import { Flag } from "../../syntax/flags";
import type { Pattern, Switch, SwitchExpression } from "../../syntax/tree";
import { isPattern } from "../../syntax/walk";
import { inferArguments } from "../attribution/patterns";
import { invalid } from "../problems";
import { isCastable } from "../relations/conversions";
import { fieldTypeIn } from "../relations/signatures";
import { erasure, errorIn, partsOf, upperBound } from "../relations/substitution";
import { isSubtype } from "../relations/subtyping";
import { capture } from "../relations/capture";
import type { JavaSymbol } from "../symbols";
import { type Type, typeText } from "../types";
import { allComplete, coversAll } from "./completion";

/** The patterns that some values must match, in turn. Undefined matches anything. */
type Row = readonly (Pattern | undefined)[];

export function checkExhaustive(node: Switch | SwitchExpression): void {
  const { cases, selector } = node;
  const open =
    node.kind === "SwitchExpression" &&
    cases.find((one) => (one.isRule || one === cases.at(-1)) && allComplete(one.body));
  if (open) invalid(open, "this case must yield a value");
  if (!coversAll(node) || cases.some(({ isDefault }) => isDefault)) return;
  const labels = cases.flatMap(({ labels: own, guard }) => (guard && guard.constant !== true ? [] : own));
  if ([selector, ...labels].some(({ type }) => errorIn(type))) return;
  const constants = new Set(labels.map((label) => ("symbol" in label ? label.symbol : undefined)));
  if (
    !covers(
      labels.filter(isPattern).map((pattern) => [pattern]),
      [selector.type],
      constants,
    )
  ) {
    invalid(
      selector,
      `this switch does not cover every ${typeText(selector.type)}`,
      "Add the missing cases, or a default.",
    );
  }
}

function covers(
  rows: readonly Row[],
  types: readonly Type[],
  constants?: ReadonlySet<JavaSymbol | undefined>,
): boolean {
  if (types.length === 0) return rows.length > 0;
  const [first, ...rest] = types;
  return partsOf(upperBound(first)).some((type) => {
    const accepts = ([pattern]: Row): boolean =>
      !pattern || errorIn(pattern.type) !== undefined || isSubtype(erasure(type), erasure(pattern.type));
    const accepting = rows.filter(accepts);
    const total = accepting.filter(([pattern]) => pattern?.kind !== "RecordPattern");
    if (
      covers(
        total.map((row) => row.slice(1)),
        rest,
      )
    )
      return true;
    if (type.kind !== "class") return type.kind === "error";
    const { symbol } = type;
    if (symbol.classKind === "enum")
      return symbol.fields.every((field) => !field.isEnumConstant || constants?.has(field));
    if (total.length < accepting.length) {
      const components = symbol.fields
        .filter(({ isStatic }) => !isStatic)
        .map((field) => fieldTypeIn(capture(type), field));
      const opened = accepting.map(([pattern, ...others]) => [
        ...components.map((_, index) => (pattern?.kind === "RecordPattern" ? pattern.components[index] : undefined)),
        ...others,
      ]);
      return covers(opened, [...components, ...rest]);
    }
    if (!(symbol.flags & Flag.sealed) || !symbol.isAbstract) return false;
    return symbol.permitted.every(
      (sub) => !isCastable(type, sub.type) || covers(rows, [inferArguments(sub.rawType, type), ...rest], constants),
    );
  });
}
