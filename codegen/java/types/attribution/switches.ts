// JLS 14.11 and 15.28.
import type { Expression, Switch, SwitchExpression } from "../../syntax/tree";
import { isPattern } from "../../syntax/walk";
import type { Operand } from "../inference/operands";
import type { Scope } from "../names/scope";
import { invalid, needs } from "../problems";
import { unboxed } from "../relations/conversions";
import { fieldsNamed } from "../relations/members";
import { upperBound } from "../relations/substitution";
import { widens } from "../relations/subtyping";
import { INT, NULL, type Type, typeText } from "../types";
import { STRING } from "../wellKnown";
import { notConstant } from "./fields";
import { typeAssigned, typeCondition, typeValue } from "./expressions";
import { collectResults } from "./lambdaBodies";
import { typePattern, variablesOf, withBindings } from "./patterns";
import { typeStatements } from "./statements";

export function prepareSwitch(node: SwitchExpression, scope: Scope): Operand {
  const branches = collectResults(node, () => typeSwitch(node, scope));
  if (branches.length === 0) invalid(node, "a switch expression needs a result");
  return { kind: "branches", node, branches };
}

export function typeSwitch(node: Switch | SwitchExpression, outer: Scope): void {
  const selector = typeValue(node.selector, outer);
  if (selector.kind === "primitive" && !widens(selector, INT))
    invalid(node.selector, `a switch cannot select on a ${selector.name}`);
  if (selector.kind === "error" && selector.isClass) needs(node.selector, selector, "this switch");
  const seen = new Set<unknown>();
  // A group's variables stay in scope in the groups after it, but its pattern's do not.
  let shared = outer;
  for (const one of node.cases) {
    let scope = shared;
    if (one.isDefault && seen.has(node)) invalid(one, "this switch has two default labels");
    if (one.isDefault) seen.add(node);
    for (const label of one.labels) {
      if (isPattern(label)) {
        typePattern(label, selector, scope);
        scope = scope.withAll(variablesOf(label));
        continue;
      }
      const value = typeLabel(label, selector, scope);
      if (value !== undefined && seen.has(value)) invalid(label, "this label is a duplicate");
      seen.add(value);
    }
    if (one.guard) typeCondition(one.guard, scope);
    typeStatements(one.body, withBindings(scope, one.guard, true));
    for (const statement of one.body) {
      if (statement.kind === "VariableDeclaration")
        for (const { symbol } of statement.variables) if (symbol.kind === "local") shared = shared.with(symbol);
    }
  }
}

/** Gives what the label stands for. */
function typeLabel(label: Expression, selector: Type, scope: Scope): unknown {
  const type = upperBound(selector);
  if (type.kind === "error") return void (label.type = type);
  if (label.kind === "Name" && type.kind === "class" && type.symbol.classKind === "enum") {
    label.symbol = fieldsNamed(type.symbol, label.name).find(({ isEnumConstant }) => isEnumConstant);
    label.type = label.slot = label.symbol
      ? type
      : invalid(label, `\`${label.name}\` is not a constant of ${typeText(type)}`);
    return label.symbol;
  }
  typeAssigned(label, selector, scope);
  if (label.type === NULL) return NULL;
  if (label.kind === "Select" && label.symbol?.kind === "field" && label.symbol.isEnumConstant) return label.symbol;
  if (label.type.kind === "error") return undefined;
  if (label.constant === undefined) notConstant(label);
  else if (type !== STRING && !unboxed(type)) invalid(label, `a constant cannot be a label for ${typeText(type)}`);
  return label.constant;
}
