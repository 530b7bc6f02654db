// JLS 12.5, for several constructors in one. All that `this(…)` and `super(…)` evaluate comes first, from the chosen
// constructor on, and each step leaves its arguments in `args`. After the one `super(…)`, the bodies run in reverse.
import { calledFirst, explicitInvocation } from "../plan/construction";
import { hasLookAlikes, signatureOf } from "../plan/constructorOverloads";
import { parameterWords } from "../plan/overloadSuffixes";
import {
  array,
  as,
  assign,
  binary,
  block,
  index,
  joined,
  member,
  prefix,
  text,
  variable,
  when,
  word,
} from "../print/build";
import type { Expression, Statement } from "../print/tree";
import { aroundCall } from "../syntax/prologue";
import { walk } from "../syntax/walk";
import type { LocalSymbol, MethodSymbol } from "../types/index";
import { choosing } from "./constructorChoice";
import { type Assembly, followable, type Parts } from "./constructorParts";
import { ARGS } from "./overloadTests";
import type { Scope } from "./scope";
import { ANY_ARGUMENTS, noOverload } from "./signatures";
import { annotation } from "./types";
import { mentions } from "./variables";

/** `args`, for a call that TypeScript can only check against an overload with as many parameters. */
export function spreadAs(list: Expression, count: number): Expression {
  return prefix("...", as(list, `[${Array(count).fill("never").join(", ")}]`));
}

export class OverloadedConstructors {
  private readonly chosen: (Expression & { kind: "word" }) | undefined;
  /** Those that begin with `this(…)`, each before the one that it calls. */
  private readonly chained: MethodSymbol[];
  /** Those that begin with `super(…)`. */
  private readonly last: MethodSymbol[];
  /** The variable that takes the values of a prologue's variables past `super(…)`. */
  private readonly carriers = new Map<MethodSymbol, string>();

  constructor(
    private readonly scope: Scope,
    private readonly parts: ReadonlyMap<MethodSymbol, Parts>,
  ) {
    const { plan, owner, locals } = scope;
    const all = [...parts.keys()];
    const isChained = (one: MethodSymbol): boolean => parts.get(one)!.first.target?.owner === owner;
    const depthOf = (one: MethodSymbol, depth = 0): number =>
      isChained(one) && depth < all.length ? depthOf(calledFirst(one)!, depth + 1) : depth;
    this.chained = all.filter(isChained).sort((a, b) => depthOf(b) - depthOf(a));
    this.last = all.filter((one) => !isChained(one));
    const needsName = all.some((one) => hasLookAlikes(plan, one));
    this.chosen = needsName ? { kind: "word", text: locals.fresh("chosen") } : undefined;
  }

  assemble(): Assembly {
    const { scope, chosen } = this;
    const steps = this.chained.map((one) => this.chainStep(one));
    const later = steps.flatMap(({ after }) => after).reverse();
    const end = this.last.length === 1 ? this.onlyEnd(later.length > 0) : this.severalEnds(later.length > 0);
    const isNone = joined(
      "&&",
      this.last.map((one) => binary(member(ARGS, "length"), "!==", arity(one))),
    );
    return {
      ...end,
      parameters: ANY_ARGUMENTS,
      before: [
        ...(chosen ? choosing(scope, chosen) : []),
        ...[...this.carriers.values()].map((name) => variable("let", name, "any[]")),
        ...steps.flatMap(({ before }) => before),
        ...(chosen ? [] : [when(isNone, noOverload(scope, `new ${scope.owner.name}`))]),
        ...end.before,
      ],
      body: [...end.body, ...later],
    };
  }

  private chainStep(constructor: MethodSymbol): { before: Statement[]; after: Statement[] } {
    const { first, body } = this.parts.get(constructor)!;
    const carrying = this.carrying(constructor);
    const step = (keeping: readonly Statement[], changed: readonly Statement[]): Statement =>
      this.onlyFor(constructor, [
        ...this.declarations(constructor, changed.length > 0 ? "all" : "call"),
        ...keeping,
        ...first.comments,
        ...first.before,
        { ...assign(ARGS, array(first.args)), at: first.at },
        ...(this.chosen ? [assign(this.chosen, text(signatureOf(first.target!)))] : []),
        ...changed,
        ...carrying,
        ...(hasCode(body) ? [] : body),
      ]);
    if (!hasCode(body)) return { before: [step([], [])], after: [] };
    const name = this.scope.locals.fresh(`given${parameterWords(constructor) || "Nothing"}`);
    const kept = word(name);
    const changed = this.changedValues(constructor, kept);
    return {
      before: [
        variable("let", name, "any[] | undefined"),
        step(changed.length > 0 ? [] : [assign(kept, ARGS)], changed),
      ],
      after: [when(kept, block([...this.declarations(constructor, "body", kept), ...followable(constructor, body)]))],
    };
  }

  private onlyEnd(isFollowed: boolean): Omit<Assembly, "parameters"> {
    const [constructor] = this.last;
    const { first, body } = this.parts.get(constructor)!;
    return {
      before: [...this.declarations(constructor, "all"), ...first.comments, ...first.before],
      superCall: first,
      body: isFollowed ? followable(constructor, body) : body,
    };
  }

  private severalEnds(isFollowed: boolean): Omit<Assembly, "parameters"> {
    const all = this.last.map((one) => ({ constructor: one, carrying: this.carrying(one), ...this.parts.get(one)! }));
    const body = all.reduceRight<Statement | undefined>((rest, { constructor, first, body: own }) => {
      const statements = [...first.comments, ...(isFollowed ? followable(constructor, own) : own)];
      if (!statements.some((one) => one.kind !== "gap" || one.trivia.some((piece) => piece.trim()))) return rest;
      return this.onlyFor(constructor, [...this.declarations(constructor, "body"), ...statements], rest);
    }, undefined);
    const [{ first: some }] = all;
    const isAlike = all.every(
      ({ constructor, first }) =>
        first.target === some.target && first.before.length === 0 && !explicitInvocation(constructor)?.args.length,
    );
    if (isAlike) return { before: [], superCall: some, body: body ? [body] : [] };
    const name = this.scope.locals.fresh("forSuper");
    const computing = all.reduceRight<Statement | undefined>((rest, { constructor, first, carrying }) => {
      const changed = this.changedValues(constructor, ARGS);
      const statements = [
        ...this.declarations(constructor, changed.length > 0 ? "all" : "call"),
        ...first.before,
        { ...assign(word(name), array(first.args)), at: first.at },
        ...changed,
        ...carrying,
      ];
      return this.onlyFor(constructor, statements, rest);
    }, undefined);
    return {
      before: [variable("let", name, "any[]"), computing!],
      superCall: { args: [spreadAs(word(name), some.args.length)] },
      body: body ? [body] : [],
    };
  }

  private onlyFor(constructor: MethodSymbol, body: readonly Statement[], otherwise?: Statement): Statement {
    const test = this.chosen
      ? binary(this.chosen, "===", text(signatureOf(constructor)))
      : binary(member(ARGS, "length"), "===", arity(constructor));
    return when(test, block(body), otherwise);
  }

  /** The parameters that the first call or the body uses, as variables. */
  private declarations(constructor: MethodSymbol, part: "call" | "body" | "all", list = ARGS): Statement[] {
    const { parameters, opening } = this.parts.get(constructor)!;
    const { declaration, parameterSymbols } = constructor;
    const end = explicitInvocation(constructor)?.end ?? 0;
    const nodes = declaration?.body?.statements.filter(({ start }) => start < end === (part === "call")) ?? [];
    const needsAll = part === "all" || opening.length > 0 || !declaration || declaration.isCompact;
    const variables = parameters.flatMap(({ name, type }, at) => {
      const symbol = parameterSymbols[at];
      if (!needsAll && !nodes.some((node) => mentions(node, symbol))) return [];
      return [variable(symbol.isAssigned ? "let" : "const", name, type, index(list, word(`${at}`)))];
    });
    const carried = (part === "body" ? prologueVariables(constructor) : []).map((symbol, at) => {
      const value = index(word(this.carriers.get(constructor)!), word(`${at}`));
      return variable("let", this.scope.locals.nameOf(symbol), annotation(this.scope, symbol.type), value);
    });
    return [...variables, ...opening, ...carried];
  }

  /** Notes the prologue's variables for the rest of the body. */
  private carrying(constructor: MethodSymbol): Statement[] {
    const values = prologueVariables(constructor).map((symbol) => word(this.scope.locals.nameOf(symbol)));
    if (values.length === 0) return [];
    this.carriers.set(constructor, this.scope.locals.fresh("declared"));
    return [assign(word(this.carriers.get(constructor)!), array(values))];
  }

  /** Notes the parameters for the body, if the prologue may have changed one. */
  private changedValues(constructor: MethodSymbol, list: Expression): Statement[] {
    const { declaration, parameterSymbols } = constructor;
    const first = explicitInvocation(constructor);
    const early = first ? [...aroundCall(declaration!)[0], first] : [];
    const isChanged = (one: LocalSymbol): boolean => one.isAssigned && early.some((node) => mentions(node, one));
    if (!parameterSymbols.some(isChanged)) return [];
    const values = parameterSymbols.map((symbol) => word(this.scope.locals.nameOf(symbol)));
    return [assign(list, array(values))];
  }
}

/** The variables of the prologue that the rest of the constructor can use, also through a local class. */
function prologueVariables({ declaration }: MethodSymbol): LocalSymbol[] {
  const [prologue, epilogue] = declaration ? aroundCall(declaration) : [[], []];
  const users = [...prologue.filter(({ kind }) => kind === "ClassDeclaration"), ...epilogue];
  const declared: LocalSymbol[] = [];
  for (const statement of prologue) {
    walk(statement, (node) => {
      if (node.kind === "Variable" && node.symbol?.kind === "local") declared.push(node.symbol);
      return node.kind !== "ClassDeclaration";
    });
  }
  return declared.filter((symbol) => users.some((node) => mentions(node, symbol)));
}

function arity({ parameters }: MethodSymbol): Expression {
  return word(`${parameters.length}`);
}

function hasCode(body: readonly Statement[]): boolean {
  return body.some(({ kind }) => kind !== "gap");
}
