// JLS 8.8.7. JavaScript has no `this` before `super(…)`, so a field that is assigned there waits in a variable.
import { memoizePair } from "../plan/collections";
import { earlyFieldsOf } from "../plan/construction";
import { memberNames } from "../plan/memberNames";
import { variable, word } from "../print/build";
import type { Expression, Statement } from "../print/tree";
import type { FieldSymbol } from "../types/index";
import { defaultOf } from "./initializers";
import type { Locals, Scope } from "./scope";
import { annotation } from "./types";

const nameIn = memoizePair((locals: Locals, { name }: FieldSymbol): string =>
  locals.fresh(`early${name[0].toUpperCase()}${name.slice(1)}`),
);

export function earlyVariable({ locals }: Scope, field: FieldSymbol): string {
  return nameIn(locals, field);
}

export function earlyDeclarations(scope: Scope): Statement[] {
  return earlyFieldsOf(scope.owner).map((field) =>
    variable("let", earlyVariable(scope, field), annotation(scope, field.type), defaultOf(scope, field)),
  );
}

/** Each field's name, and the variable that has its value. */
export function earlyValues(scope: Scope): [string, Expression][] {
  return earlyFieldsOf(scope.owner).map((field) => [
    memberNames(scope.plan).of(field),
    word(earlyVariable(scope, field)),
  ]);
}
