// From the typed Java of one file to the tree of its module.
import { classNames } from "../plan/classNames";
import { groupBy, memoize, memoizePair } from "../plan/collections";
import { isReified } from "../plan/interfaces";
import { layoutOf, leaderOf } from "../plan/layout";
import type { Plan } from "../plan/plan";
import { BLANK_LINE, comment } from "../print/build";
import type { Declarator, Item } from "../print/tree";
import type { CompilationUnit } from "../syntax/tree";
import { walk } from "../syntax/walk";
import type { ClassSymbol } from "../types/index";
import { classItems } from "./classes";
import { Comments, headerEnd } from "./comments";
import type { Gap, Warning } from "./gaps";
import { Imports } from "./imports";
import { afterFollowers } from "./classInitialization";
import type { ClassScope } from "./memberScope";
import { moduleConstants } from "./moduleConstants";
import type { ModuleScope } from "./scope";

export interface TranslatedModule {
  readonly items: readonly Item[];
  readonly gaps: readonly Gap[];
  readonly warnings: readonly Warning[];
}

const classesByUnit = memoize((plan: Plan) => groupBy(plan.classes, ({ unit }) => unit!));
const commentsOf = memoizePair(
  (plan: Plan, unit: CompilationUnit) => new Comments(unit, classesByUnit(plan).get(unit) ?? []),
);

export function translateModule(plan: Plan, unit: CompilationUnit, resourcesModule?: string): TranslatedModule {
  const classes = layoutOf(plan).modules.get(unit) ?? [];
  const ownClasses = new Set(classes.map((symbol) => classNames(plan).get(symbol)!));
  const units = new Set([unit, ...classes.map((symbol) => symbol.unit!)]);
  const imports = new Imports(plan, plan.units.get(unit)!.path, [...ownClasses, ...[...units].flatMap(declaredNames)]);
  const module: ModuleScope = {
    plan,
    imports,
    ownClasses,
    constants: new Map(),
    movedConstants: new Set(),
    borrowed: new Map(),
    casts: new Map(),
    gaps: [],
    warnings: [],
    resourcesModule,
  };
  const scopeFor = (owner: ClassSymbol): ClassScope => ({ ...module, owner, comments: commentsOf(plan, owner.unit!) });
  const comments = commentsOf(plan, unit);
  // What stands before the package or the imports, such as a licence, stays at the top.
  const header = comments.gap(0, headerEnd(unit));
  const own = classesByUnit(plan).get(unit) ?? [];
  if (own.length > 0 && classes.length === 0) return { ...module, items: [header, ...reexports(module, own)] };

  const constants = moduleConstants(classes, scopeFor);
  const body = classes.flatMap((symbol, index): Item[] => {
    const leader = leaderOf(symbol);
    const isLast = index === classes.length - 1 || leaderOf(classes[index + 1]) !== leader;
    return [BLANK_LINE, ...withComments(scopeFor(symbol)), ...(isLast ? afterFollowers(module, leader) : [])];
  });
  const rest = [...units].flatMap((one) =>
    commentsOf(plan, one).leftovers({ start: one === unit ? 0 : headerEnd(one), end: one.text.length }, undefined),
  );
  const top = [...declared(module.borrowed), ...constants, ...declared(module.casts)];
  const items = [header, ...imports.links(), BLANK_LINE, ...top, ...body, BLANK_LINE, ...rest];
  return { ...module, items };
}

function declared(declarators: ReadonlyMap<unknown, Declarator>): Item[] {
  return [...declarators.values()].map((one) => ({ kind: "variables", keyword: "const", declarators: [one] }));
}

function declaredNames(unit: CompilationUnit): string[] {
  const names: string[] = [];
  walk(unit, (node) => {
    const isField =
      node.kind === "Variable" && node.symbol?.kind === "field" && node.parent.kind === "VariableDeclaration";
    if (node.kind === "TypeParameter" || (node.kind === "Variable" && !isField)) names.push(node.name);
  });
  return names;
}

/** A class takes along the comments above it and those on its last line. */
function withComments(scope: ClassScope): Item[] {
  const { owner, comments } = scope;
  const node = owner.declaration!;
  if (owner.isAnonymous) return [...classItems(scope), ...comments.leftovers(node, owner)];
  const { start, end } = comments.spanOf(owner);
  const [leading, trailing] = [comments.gap(start, node.start), comments.gap(node.end, end)];
  const [first, ...others] = classItems(scope);
  return [leading, ...comments.leftovers(node, owner), first, trailing, ...others];
}

function reexports({ plan, imports }: ModuleScope, classes: readonly ClassSymbol[]): Item[] {
  const named = classes.filter(({ isAnonymous }) => !isAnonymous);
  const names = named.map((symbol) => (isReified(plan, symbol) ? "" : "type ") + classNames(plan).get(symbol));
  const from = imports.specifier(plan.units.get(layoutOf(plan).hostOf(classes[0].unit!))!.path);
  return [
    comment("// Declared there, since the two modules would each need the other loaded first."),
    { kind: "link", keywords: "export", names, from },
  ];
}
