// What the steps of the translation know of the place at which they are.
import { basename } from "node:path";
import { lastAtOrBefore } from "../../pass/edits/textEdit";
import { freeName } from "../../pass/emitted/overloadNames";
import { RESERVED_WORDS, spellable } from "../plan/classNames";
import { memoize } from "../plan/collections";
import type { Plan } from "../plan/plan";
import { call, evaluate, prefix, text, variable, word } from "../print/build";
import type { Declarator, Expression, Statement } from "../print/tree";
import { blame, Crash } from "../syntax/crash";
import type { CompilationUnit, Node, Yield } from "../syntax/tree";
import { walk } from "../syntax/walk";
import type { ClassSymbol, FieldSymbol, JavaProblem, LocalSymbol, MethodSymbol, Type } from "../types/index";
import type { Comments } from "./comments";
import { type Blocked, causeOf, type Gap, holderOf, problemsByHolder, Refusal, stubbed, type Warning } from "./gaps";
import type { Imports } from "./imports";

export interface ModuleScope {
  readonly plan: Plan;
  readonly imports: Imports;
  readonly ownClasses: ReadonlySet<string>;
  /** The constants that the module holds in a `const`. */
  readonly constants: Map<FieldSymbol, string>;
  /** The declarations that stand there in place of their class's members. */
  readonly movedConstants: Set<Node>;
  /** The constants of other modules that it has a name of its own for. */
  readonly borrowed: Map<FieldSymbol, Declarator>;
  /** The functions that check a cast to one class each. */
  readonly casts: Map<ClassSymbol, Declarator>;
  readonly gaps: Gap[];
  readonly warnings: Warning[];
  /** The module to load before a resource is asked for. */
  readonly resourcesModule: string | undefined;
}

export interface Scope extends ModuleScope {
  readonly owner: ClassSymbol;
  readonly comments: Comments;
  /** The method or field whose code this is. */
  readonly member: MethodSymbol | FieldSymbol | undefined;
  readonly isStatic: boolean;
  readonly locals: Locals;
  /** Declarations that go before the current statement. */
  readonly pending: Statement[];
  /** In a constructor, the parameters that hold the enclosing instance and the captured variables. */
  readonly surroundings?: ReadonlyMap<ClassSymbol | LocalSymbol, string>;
  /** The shown type that `return` converts to. */
  readonly result?: Type;
  readonly yields?: (scope: Scope, node: Yield) => Statement[];
}

/** Translated code, with the type that TypeScript sees. */
export interface Value {
  readonly code: Expression;
  readonly type: Type;
}

/** The variables of one member. */
export class Locals {
  private readonly names = new Map<LocalSymbol, string>();
  private readonly used = new Set<string>();
  private readonly repeated = new Set<string>();

  constructor(
    private readonly module: ModuleScope,
    roots: readonly Node[],
  ) {
    for (const root of roots) {
      walk(root, (node) => {
        if (node.kind === "Variable") (this.used.has(node.name) ? this.repeated : this.used).add(node.name);
        if (node.kind === "Labeled") this.used.add(node.label);
        return node.kind !== "ClassDeclaration";
      });
    }
  }

  nameOf(symbol: LocalSymbol): string {
    const { name } = symbol;
    if (!this.names.has(symbol)) {
      const isFine = name !== "_" && !this.isReserved(name) && spellable(name) === name;
      this.names.set(symbol, isFine ? name : this.fresh(name === "_" ? name : `_${name}`));
    }
    return this.names.get(symbol)!;
  }

  rename(symbol: LocalSymbol, name: string): void {
    this.names.set(symbol, name);
  }

  /** The name for a variable that is declared earlier than in the Java, and so may meet a namesake. */
  hoist(symbol: LocalSymbol): string {
    if (this.repeated.has(symbol.name)) this.rename(symbol, this.fresh(symbol.name));
    return this.nameOf(symbol);
  }

  /** A name that nothing in the member has. */
  fresh(wanted: string): string {
    const name = this.unused(wanted);
    this.used.add(name);
    return name;
  }

  /** As `fresh`, for a variable in whose scope no other is added. */
  unused(wanted: string): string {
    return freeName(spellable(wanted), (name) => this.used.has(name) || this.isReserved(name));
  }

  private isReserved(name: string): boolean {
    return RESERVED_WORDS.has(name) || this.module.ownClasses.has(name);
  }
}

export function runtime({ imports }: ModuleScope, name: string): Expression {
  return word(imports.runtime(name));
}

export function helper(scope: ModuleScope, name: string, ...args: Expression[]): Expression {
  return call(runtime(scope, name), args);
}

/** A variable that is declared before the current statement. */
export function temporary(scope: Scope, wanted: string, type: string): Expression {
  const name = scope.locals.fresh(wanted);
  scope.pending.push(variable("let", name, type));
  return word(name);
}

export const lineStartsOf = memoize(({ text: content }: { readonly text: string }): number[] => [
  0,
  ...Array.from(content.matchAll(/\n/g), ({ index }) => index + 1),
]);

/** The Java file and line. */
export function placeOf(unit: CompilationUnit, offset: number): string {
  return `${basename(unit.source.path)}:${lastAtOrBefore(lineStartsOf(unit), offset) + 1}`;
}

/** Records the problems, and gives the call that throws in place of what they block. */
export function unconverted(scope: Scope, problems: readonly JavaProblem[], blocks: Blocked): Expression {
  const { owner, member } = scope;
  for (const problem of problems) scope.gaps.push({ problem, blocks, owner, member: member?.name });
  const [first] = problems;
  return {
    ...helper(scope, "unconverted", text(placeOf(owner.unit!, first.start)), text(causeOf(first))),
    at: first.start,
  };
}

/** `void` hides from TypeScript that the code below cannot be reached, where it would narrow no type. */
export function failing(failure: Expression): Statement {
  return evaluate(prefix("void ", failure));
}

/** Translates a statement or an initialiser, or else gives `instead` the problems that keep it from that. */
export function attempt<T>(
  scope: Scope,
  node: Node,
  translate: () => T,
  instead: (all: readonly JavaProblem[]) => T,
): T {
  const known = stubbed.has(node) ? [stubbed.get(node)!] : problemsByHolder(scope.owner.unit!).get(node);
  if (known) return instead(known);
  try {
    return translate();
  } catch (error) {
    if (error instanceof Refusal) return instead(error.problems);
    const crash = blame(node, error);
    if (crash instanceof Crash && holderOf(crash.node) === node) return instead([crash.problem]);
    throw crash;
  }
}
