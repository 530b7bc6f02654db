// V8 does not take `Hash.PRIME` for a constant inside `Hash`, which makes long arithmetic on it several times slower.
// So a long constant that its module computes with is declared as a `const` of that module.
import { codeOf } from "../plan/classes";
import { walkCode } from "../plan/uses";
import { variable } from "../print/build";
import type { Statement } from "../print/tree";
import type * as Java from "../syntax/tree";
import { walk } from "../syntax/walk";
import { type ClassSymbol, type FieldSymbol, LONG } from "../types/index";
import { into } from "./expressions";
import { constant } from "./literals";
import { type ClassScope, scopeOf } from "./memberScope";
import { annotation } from "./types";

function isOperand({ parent }: Java.Node): boolean {
  return parent.kind === "Binary" || (parent.kind === "Assignment" && parent.operator !== "=");
}

function isMadeOfLiterals(value: Java.Expression): boolean {
  let isPlain = true;
  walk(value, (node) => (isPlain &&= node.kind !== "Name" && node.kind !== "Select"));
  return isPlain;
}

/** Names the constants, and gives their declarations. A name is in capitals, so it hides no global that the pass uses. */
export function moduleConstants(
  classes: readonly ClassSymbol[],
  scopeFor: (symbol: ClassSymbol) => ClassScope,
): Statement[] {
  const used = new Set<FieldSymbol>();
  for (const code of classes.flatMap(codeOf)) {
    walkCode(code, (node) => {
      const symbol = node.kind === "Name" || node.kind === "Select" ? node.symbol : undefined;
      if (symbol?.kind === "field" && symbol.type === LONG && isOperand(node)) used.add(symbol);
    });
  }
  const fields = classes
    .flatMap((symbol) => symbol.fields)
    .filter((one) => used.has(one) && one.isStatic && one.constant !== undefined);
  return fields
    .filter(({ name }) => /^[a-z]\w*$/i.test(name))
    .map((field) => {
      const scope = scopeOf(scopeFor(field.owner), field, true);
      const { initializer } = field.declaration as Java.Variable;
      const value = isMadeOfLiterals(initializer!)
        ? into(scope, initializer!, field.type)
        : constant(scope, field.constant!, field.type).code;
      const name = scope.imports.reserve(field.name.replace(/([a-z])([A-Z])/g, "$1_$2").toUpperCase());
      scope.constants.set(field, name);
      return variable("const", name, annotation(scope, field.type), value);
    });
}
