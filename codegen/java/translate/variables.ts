// JLS 14.4: local variables.
import { assign, variable, word } from "../print/build";
import type { Declarator, Statement } from "../print/tree";
import type * as Java from "../syntax/tree";
import { walk, withoutParentheses } from "../syntax/walk";
import type { LocalSymbol } from "../types/index";
import { placed, stored } from "./expressions";
import type { Scope } from "./scope";
import { shown } from "./shownTypes";
import { assignedSwitch } from "./switches";
import { annotation } from "./types";

export function mentions(root: Java.Node, symbol: LocalSymbol): boolean {
  let found = false;
  walk(root, (node) => !(found ||= node.kind === "Name" && node.symbol === symbol));
  return found;
}

/** JLS 6.3: the scope of a variable declared in a switch group spans later groups, which skip its declaration. */
export function outlivesItsGroup({ parent, symbol }: Java.Variable): boolean {
  const group = parent.parent;
  if (group.kind !== "SwitchCase" || !symbol) return false;
  const { cases } = group.parent as Java.Switch;
  return cases.slice(cases.indexOf(group) + 1).some((later) => mentions(later, symbol as LocalSymbol));
}

export function declarator(scope: Scope, node: Java.Variable): Declarator {
  const symbol = node.symbol as LocalSymbol;
  const { initializer } = node;
  const value =
    initializer &&
    placed(scope, stored(scope, initializer, shown(scope.plan, symbol.type), symbol.type), node.nameStart, initializer);
  return { name: scope.locals.nameOf(symbol), type: annotation(scope, symbol.type), value };
}

export function localVariables(scope: Scope, { variables }: Java.VariableDeclaration): Statement[] {
  return variables.flatMap((node): Statement[] => {
    const symbol = node.symbol as LocalSymbol;
    const { initializer } = node;
    const isDeclared = outlivesItsGroup(node);
    const inner = initializer && withoutParentheses(initializer);
    if (inner?.kind === "SwitchExpression" && !isDeclared) {
      const name = scope.locals.nameOf(symbol);
      scope.pending.push(variable("let", name, annotation(scope, symbol.type)));
      return [assignedSwitch(scope, inner, word(name), symbol.type)];
    }
    const { name, type, value } = declarator(scope, node);
    if (isDeclared) return value ? [assign(word(name), value)] : [];
    // JavaScript does not let an initialiser assign its own variable.
    if (value && symbol.isAssigned && mentions(initializer!, symbol))
      return [variable("let", name, type), assign(word(name), value)];
    return [variable(value && !symbol.isAssigned ? "const" : "let", name, type, value)];
  });
}

/** The variables without their values. */
export function declaredOnly(scope: Scope, { variables }: Java.VariableDeclaration): Statement[] {
  return variables
    .filter((node) => node.symbol && !outlivesItsGroup(node))
    .map(({ symbol }) => variable("let", scope.locals.nameOf(symbol as LocalSymbol), annotation(scope, symbol.type)));
}
