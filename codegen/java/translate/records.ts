// JLS 8.10.3: the members that a record has without declaring them.
import { memberNames } from "../plan/memberNames";
import {
  as,
  assign,
  BLANK_LINE,
  binary,
  invoke,
  joined,
  member,
  returns,
  text,
  THIS,
  variable,
  word,
} from "../print/build";
import type { Expression, Member, Statement } from "../print/tree";
import { DOUBLE, type FieldSymbol, FLOAT, INT, type MethodSymbol } from "../types/index";
import { convert } from "./conversions";
import { type ClassScope, scopeOf } from "./memberScope";
import { overrideModifier } from "./methods";
import { local } from "./names";
import { runtime, type Scope } from "./scope";
import { objectType, shown } from "./shownTypes";
import { annotation, boxOf, classValue } from "./types";

function componentsOf({ owner }: ClassScope): FieldSymbol[] {
  return owner.declaration!.components.map(({ symbol }) => symbol as FieldSymbol);
}

function fieldOf({ plan }: Scope, object: Expression, field: FieldSymbol): Expression {
  return member(object, memberNames(plan).of(field));
}

/** What an implicit or a compact constructor ends with. */
export function componentAssignments(scope: Scope, constructor: MethodSymbol): Statement[] {
  if (scope.owner.classKind !== "record" || (constructor.declaration && !constructor.declaration.isCompact)) return [];
  return componentsOf(scope).map((field, index) =>
    assign(fieldOf(scope, THIS, field), local(scope, constructor.parameterSymbols[index]).code),
  );
}

export function implicitMethods(within: ClassScope): Member[] {
  const { owner, plan } = within;
  if (owner.classKind !== "record") return [];
  return owner.methods
    .filter(({ declaration }) => !declaration)
    .flatMap((method): Member[] => {
      const scope = scopeOf(within, method, false);
      const parameters = method.parameters.map((type) => ({ name: "other", type: annotation(scope, type) }));
      const [name, result] = [memberNames(plan).of(method), annotation(scope, method.result)];
      return [
        BLANK_LINE,
        {
          kind: "method",
          modifiers: overrideModifier(scope, method),
          name,
          parameters,
          result,
          body: bodyOf(scope, method),
        },
      ];
    });
}

function bodyOf(scope: Scope, { name, parameters }: MethodSymbol): Statement[] {
  const fields = componentsOf(scope);
  const own = (field: FieldSymbol): Expression => fieldOf(scope, THIS, field);
  if (parameters.length === 1) {
    const isRecord = binary(word("other"), "instanceof", classValue(scope, scope.owner, scope.owner.declaration!));
    return [returns(joined("&&", [isRecord, ...fields.map((field) => areEqual(scope, field))]))];
  }
  if (name === "hashCode") {
    const hash = word("hash");
    const steps = fields.map((field) => assign(hash, binary(binary(word("31"), "*", hash), "+", hashOf(scope, field))));
    return [variable("let", "hash", annotation(scope, INT), word("0")), ...steps, returns(hash)];
  }
  if (name !== "toString") return [returns(own(fields.find((field) => field.name === name)!))];
  const parts = fields.flatMap((field, index) => [
    text(`${index === 0 ? `${scope.owner.name}[` : ", "}${field.name}=`),
    own(field),
  ]);
  return [returns(joined("+", [...parts, text(fields.length === 0 ? `${scope.owner.name}[]` : "]")]))];
}

function asObject(scope: Scope, object: Expression, field: FieldSymbol): Expression {
  return convert(
    scope,
    { code: fieldOf(scope, object, field), type: shown(scope.plan, field.type) },
    objectType(scope.plan),
  ).code;
}

function areEqual(scope: Scope, field: FieldSymbol): Expression {
  const { type } = field;
  const other = as(word("other"), annotation(scope, scope.owner.type));
  if (type.kind !== "primitive")
    return invoke(runtime(scope, "Objects"), "equals", asObject(scope, THIS, field), asObject(scope, other, field));
  const [left, right] = [THIS, other].map((object) => fieldOf(scope, object, field));
  if (type !== FLOAT && type !== DOUBLE) return binary(left, "===", right);
  return binary(
    invoke(classValue(scope, boxOf(scope, type).symbol, field.declaration!), "compare", left, right),
    "===",
    word("0"),
  );
}

function hashOf(scope: Scope, field: FieldSymbol): Expression {
  const { type } = field;
  if (type.kind !== "primitive") return invoke(runtime(scope, "Objects"), "hashCode", asObject(scope, THIS, field));
  const value = fieldOf(scope, THIS, field);
  const isItsOwnHash = ["byte", "short", "char", "int"].includes(type.name);
  return isItsOwnHash
    ? value
    : invoke(classValue(scope, boxOf(scope, type).symbol, field.declaration!), "hashCode", value);
}
