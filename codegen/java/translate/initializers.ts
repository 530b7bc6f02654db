// JLS 8.3.2, 8.6, 8.7, 12.4: fields and initialiser blocks.
import { memoize } from "../plan/collections";
import { defersInitializers, isSeenUnfinished } from "../plan/construction";
import { memberNames } from "../plan/memberNames";
import type { Plan } from "../plan/plan";
import { arrow, assign, block, call, member, NULL, returns, THIS, word } from "../print/build";
import type { Expression, Field, Member, Statement } from "../print/tree";
import type * as Java from "../syntax/tree";
import { BOOLEAN, type FieldSymbol, type JavaProblem, LONG, type Type } from "../types/index";
import { modifiersOf } from "./access";
import { enumConstant } from "./creation";
import { into, placed } from "./expressions";
import { constant } from "./literals";
import { type ClassScope, scopeOf } from "./memberScope";
import { attempt, type Scope, unconverted } from "./scope";
import { shown } from "./shownTypes";
import { statementsOf } from "./statements";
import { annotation, classValue } from "./types";
import { classInitializer, type Initializer, initializing, movedStatics } from "./classInitialization";

const failures = memoize((_plan: Plan) => new Map<FieldSymbol, JavaProblem>());

/** What kept a field's initialiser from being converted. An initialiser that reads the field shares its fate. */
export function failureOf(plan: Plan, field: FieldSymbol): JavaProblem | undefined {
  return failures(plan).get(field);
}

/** Writes fields and blocks in their order, and collects the initialisers that move. */
export class Initializers {
  /** What the constructors run. */
  readonly ofInstance: Statement[] = [];
  private readonly ofClass: Statement[] = [];

  constructor(private readonly within: ClassScope) {}

  field(field: FieldSymbol): Member[] {
    const { plan } = this.within;
    const scope = scopeOf(this.within, field, field.isStatic);
    const node = field.declaration!;
    const [name, type, modifiers] = [
      memberNames(plan).of(field),
      annotation(scope, field.type),
      modifiersOf(scope, field),
    ];
    const at = node.start;
    return attempt(
      scope,
      node,
      (): Member[] => {
        const value = initialValue(scope, field);
        const isMoved = value !== undefined && this.moves(field);
        const holder = (): Expression => (field.isStatic ? classValue(scope, field.owner, node) : THIS);
        if (isMoved)
          (field.isStatic ? this.ofClass : this.ofInstance).push({ ...assign(member(holder(), name), value), at });
        if (!field.isStatic && isSeenUnfinished(plan, field.owner))
          return onPrototype(
            scope,
            { kind: "field", modifiers, name, type, at },
            (!isMoved && value) || defaultOf(scope, field),
          );
        // TypeScript lets only a declaration or a constructor assign a `readonly` field.
        const readonly = field.isFinal && (!field.isStatic || (value !== undefined && !isMoved)) ? ["readonly"] : [];
        const own: Member = {
          kind: "field",
          modifiers: [...modifiers, ...readonly],
          name,
          type,
          value: isMoved ? undefined : value,
          at,
        };
        return [own, ...accessors(scope, field, type)];
      },
      (problems) => {
        failures(plan).set(field, problems[0]);
        return [
          ...unreadable(modifiers, name, type, unconverted(scope, problems, "field")),
          ...accessors(scope, field, type),
        ];
      },
    );
  }

  /** @param leading The comments above it, which go where it goes. */
  block(node: Java.Initializer, leading: Statement): Member[] {
    const body = statementsOf(scopeOf(this.within, undefined, node.isStatic, [node]), node.body);
    if (!this.moves(node)) return [leading as Member, { kind: "static", body, at: node.start }];
    const hasVariables = body.some(({ kind }) => kind === "variables");
    (node.isStatic ? this.ofClass : this.ofInstance).push(leading, ...(hasVariables ? [block(body)] : body));
    return [];
  }

  /** The member that runs the static initialisers that moved. */
  closing(): Member[] {
    return classInitializer(this.within, this.ofClass);
  }

  private moves(initializer: Initializer): boolean {
    const { plan, owner } = this.within;
    if (initializer.isStatic) return movedStatics(plan, owner).has(initializer);
    return defersInitializers(plan, owner) && (initializer.kind !== "field" || initializer.constant === undefined);
  }
}

function initialValue(scope: Scope, field: FieldSymbol): Expression | undefined {
  const node = field.declaration!;
  if (node.kind === "Variable" && !node.initializer) return undefined;
  const ofModule = scope.constants.get(field);
  if (ofModule) return word(ofModule);
  const value =
    node.kind === "EnumConstant"
      ? enumConstant(scope, node)
      : placed(
          scope,
          into(scope, node.initializer!, shown(scope.plan, field.type), field.type),
          node.nameStart,
          node.initializer!,
        );
  return withPending(scope, value, field.type);
}

/** A value for a place that has no statements, with the declarations that it has asked for. */
export function withPending(scope: Scope, value: Expression, type: Type): Expression {
  return scope.pending.length > 0
    ? call(arrow([], [...scope.pending, returns(value)], annotation(scope, type)))
    : value;
}

export function defaultOf(scope: Scope, { type }: FieldSymbol): Expression {
  return type.kind === "primitive"
    ? constant(scope, type === BOOLEAN ? false : type === LONG ? 0n : 0, type).code
    : NULL;
}

function onPrototype({ imports, owner }: Scope, field: Field, value: Expression): Member[] {
  const prototype = member(word(imports.sourceClass(owner, true)), "prototype");
  return [
    { ...field, modifiers: [...field.modifiers, "declare"] },
    { kind: "static", body: [assign(member(prototype, field.name), value)] },
  ];
}

function unreadable(modifiers: readonly string[], name: string, type: string, failure: Expression): Member[] {
  const body: Statement[] = [{ kind: "jump", keyword: "throw", value: failure }];
  return [
    { kind: "method", modifiers: [...modifiers, "get"], name, parameters: [], result: type, body },
    { kind: "method", modifiers: [...modifiers, "set"], name, parameters: [{ name: "_value", type }], body },
  ];
}

/** A lazy class's field initialises the class when it is used from outside. */
function accessors(scope: Scope, field: FieldSymbol, type: string): Member[] {
  const { plan, owner } = scope;
  const name = memberNames(plan).facadeOf(field);
  if (!name) return [];
  const place = member(initializing(scope, owner), memberNames(plan).of(field));
  const getter: Member = {
    kind: "method",
    modifiers: ["static", "get"],
    name,
    parameters: [],
    result: type,
    body: [returns(place)],
  };
  const parameters = [{ name: "value", type }];
  return field.isFinal
    ? [getter]
    : [
        getter,
        { kind: "method", modifiers: ["static", "set"], name, parameters, body: [assign(place, word("value"))] },
      ];
}
