// Reflection's tables. A converted class has its own as its last member, and a module of the program has the JRE's.
import { posix } from "node:path";
import type { ProgramTables } from "../../../runtime/java/lang/reflect/tableFormat";
import { catalogueNames, jreClass } from "../catalogue/index";
import { isSource } from "../plan/classes";
import { groupBy, memoize } from "../plan/collections";
import type { Plan } from "../plan/plan";
import { array, arrow, BLANK_LINE, call, comment, invoke, member, word } from "../print/build";
import type { Expression, Item, Member } from "../print/tree";
import { classesInTable, describedClasses, reflectedClasses } from "../reflection/described";
import { isUpdater, questionsOf } from "../reflection/questions";
import { tableOf } from "../reflection/table";
import type { CompilationUnit, Node } from "../syntax/tree";
import { unitOf } from "../syntax/walk";
import type { ClassSymbol, MethodSymbol } from "../types/index";
import { Imports } from "./imports";
import type { ClassScope } from "./memberScope";
import type { Scope } from "./scope";

const TABLES_MODULE = "jre.tables.ts";

/** In single quotes, so that JSON's own need no escape. */
function jsonText(data: unknown): Expression {
  const escaped = JSON.stringify(data).replace(/[\\']/g, "\\$&");
  return word(`'${escaped.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}'`);
}

export function tableMembers({ plan, owner, imports }: ClassScope): Member[] {
  const parts = describedClasses(plan).get(owner);
  if (!parts) return [];
  const named = classesInTable(plan, owner).filter(isSource);
  const values = [...named.map((one) => word(imports.sourceClass(one, true))), jsonText(tableOf(plan, owner, parts))];
  const modifiers = ["protected", "static", "readonly"];
  const field: Member = {
    kind: "field",
    modifiers,
    name: '"~table"',
    type: "() => unknown[]",
    value: arrow([], array(values)),
  };
  return [BLANK_LINE, comment("// What reflection knows of this class."), field];
}

/** At the root of the file's packages. */
function tablesPathFor(plan: Plan, unit: CompilationUnit): string {
  let folder = posix.dirname(plan.units.get(unit)!.path);
  for (const name of unit.packageName.split(".").reverse())
    if (posix.basename(folder) === name) folder = posix.dirname(folder);
  return posix.join(folder, TABLES_MODULE);
}

const askers = memoize((plan: Plan): ReadonlySet<Node> => new Set(questionsOf(plan).askers));

/** The export of the runtime that serves a call, once the tables that it may need are there. */
export function withTables({ plan, imports }: Scope, node: Node, holder: Expression): Expression {
  if (!askers(plan).has(node)) return holder;
  return call(word(imports.ofModule(tablesPathFor(plan, unitOf(node)), "reflecting")), [holder]);
}

const CHECKS_ACCESS =
  /^java\.lang\.reflect\.(Field\.[gs]et(Boolean|Byte|Char|Short|Int|Long|Float|Double)?|Method\.invoke|Constructor\.newInstance|AccessibleObject\.canAccess)$/;

function ownClass({ imports, owner }: Scope): Expression {
  return member(word(imports.sourceClass(owner, true)), "class");
}

/** JLS 6.6: what reflection may use depends on the class that asks. */
export function withCaller(scope: Scope, { owner, name }: MethodSymbol, receiver: Expression): Expression {
  return CHECKS_ACCESS.test(`${owner.binaryName}.${name}`) ? invoke(receiver, "usedBy", ownClass(scope)) : receiver;
}

export function callerArguments(scope: Scope, { owner, name }: MethodSymbol): Expression[] {
  const takesCaller = isUpdater(owner)
    ? name === "newUpdater"
    : owner.binaryName === "java.lang.Class" && name === "newInstance";
  return takesCaller ? [ownClass(scope)] : [];
}

/** One for each root whose code reflects. */
export function tablesModules(plan: Plan): { path: string; unit: CompilationUnit; items: Item[] }[] {
  const units = groupBy(new Set(questionsOf(plan).askers.map(unitOf)), (unit) => tablesPathFor(plan, unit));
  return [...units].map(([path, [unit]]) => ({ path, unit, items: tablesModule(plan, path) }));
}

const programTables = memoize((plan: Plan): ProgramTables => {
  const ofJre = [...describedClasses(plan)].filter(([symbol]) => !isSource(symbol));
  const inRuntime = catalogueNames()
    .map(jreClass)
    .filter((one) => one.isPublic && plan.library.classOf(one));
  const byPackage = groupBy([...plan.classes, ...inRuntime], ({ packageName }) => packageName && `${packageName}.`);
  const namesIn = (prefix: string, all: readonly ClassSymbol[]): string =>
    all.map(({ binaryName }) => binaryName.slice(prefix.length)).join(" ");
  return {
    tables: Object.fromEntries(ofJre.map(([symbol, parts]) => [symbol.binaryName, tableOf(plan, symbol, parts)])),
    others: Object.fromEntries([...byPackage].map(([prefix, all]) => [prefix, namesIn(prefix, all)])),
  };
});

function tablesModule(plan: Plan, path: string): Item[] {
  const imports = new Imports(plan, path, ["reflecting", "TABLES", "exported", "holder"]);
  const data = programTables(plan);
  const classes = [...reflectedClasses(plan)].flatMap((symbol) => {
    const linked = plan.library.classOf(symbol);
    const isObject = symbol.binaryName === "java.lang.Object";
    return linked?.isValue ? [[symbol.binaryName, isObject ? ["JavaObject"] : linked.path] as const] : [];
  });
  const members = Object.values(data.tables).flatMap((one) =>
    [one.fields ?? [], one.methods ?? [], one.constructors ?? []].flat(),
  );
  const holders = [...new Set(members.flatMap(({ access }) => access?.holder ?? []))].map(
    (one) => [one, one.split(".")] as const,
  );
  const properties = [...new Map([...classes, ...holders])].map(
    ([key, one]) => `  ${JSON.stringify(key)}: ${imports.library({ path: one }, true)},\n`,
  );
  const code = `const TABLES: string = ${(jsonText(data) as { text: string }).text};

const exported = (): { [name: string]: object } => ({\n${properties.join("")}});

export function reflecting<T>(holder: T): T {
  ${imports.runtime("describeClasses")}(TABLES, exported);
  return holder;
}`;
  return [comment("// What reflection knows of the JRE's classes."), ...imports.links(), BLANK_LINE, comment(code)];
}
