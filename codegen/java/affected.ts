// Follows what cannot be converted back through its callers, initialisers and constructors.
import type { AffectedMember } from "./api";
import { alwaysRuns, codeAround, type Runnable, type Step, stepsFrom } from "./plan/callGraph";
import { codeOf, withOuterClasses } from "./plan/classes";
import { addTo, closure, memoize } from "./plan/collections";
import type { Plan } from "./plan/plan";
import { type Gap, holderOf } from "./translate/gaps";
import { type FieldSymbol, type MethodSymbol, typeText } from "./types/index";

type Member = MethodSymbol | FieldSymbol;

/** The steps that lead to each piece of code, and to each field, turned round. */
const usersIn = memoize((plan: Plan) => {
  const callers = new Map<Runnable, Step[]>();
  const readers = new Map<Runnable, Step[]>();
  // A test's subclass says nothing about the library.
  for (const symbol of plan.classes.filter(({ unit }) => !plan.units.get(unit!)!.isExposed)) {
    for (const from of [symbol, ...codeOf(symbol)]) {
      const { calls, fields } = stepsFrom(plan, from);
      for (const { target, isCertain } of calls) addTo(callers, target, { target: from, isCertain });
      for (const { target, isCertain } of fields) addTo(readers, target, { target: from, isCertain });
    }
  }
  return { callers, readers };
});

/** The members that can reach one of the gaps. */
export function affectedBy(plan: Plan, gaps: readonly Gap[]): AffectedMember[] {
  const { callers, readers } = usersIn(plan);
  const inLibrary = gaps.filter(({ owner }) => !plan.units.get(owner.unit!)!.isExposed);
  const first = inLibrary.flatMap(({ problem: { node }, blocks, owner }): readonly Step[] => {
    const code = codeAround(node);
    if (blocks === "class" || (!code && blocks === "statement"))
      return owner.constructors.map((target) => ({ target, isCertain: true }));
    if (!code) return [];
    // Such a field throws when it is used, and not when its class or object is initialised.
    if (blocks === "field") return readers.get(code) ?? [];
    return [{ target: code, isCertain: alwaysRuns(holderOf(node) ?? node, code) }];
  });
  const reaching = (counts: (step: Step) => boolean): Set<Runnable> => {
    const targetsOf = (steps: readonly Step[] = []): Runnable[] => steps.filter(counts).map(({ target }) => target);
    return closure(targetsOf(first), (one) => targetsOf(callers.get(one)));
  };
  const unusable = inLibrary.flatMap(({ blocks, problem }) => (blocks === "field" && codeAround(problem.node)) || []);
  const certain = new Set([...unusable, ...membersAmong(reaching(({ isCertain }) => isCertain))]);
  return [...new Set([...certain, ...membersAmong(reaching(() => true))])]
    .filter((one) => one.kind !== "Initializer")
    .map((member) => ({
      className: member.owner.binaryName,
      member: describe(member),
      isCertain: certain.has(member),
      isPublic: isPublic(plan, member),
    }));
}

/** A static field fails with the initialisation of its class. An instance's has no object to be read from. */
function membersAmong(found: ReadonlySet<Runnable>): Member[] {
  return [...found].flatMap((one): Member[] => {
    if (one.kind === "class") return one.fields.filter(({ isStatic, constant }) => isStatic && constant === undefined);
    return one.kind === "method" ? [one] : [];
  });
}

function describe(member: Member): string {
  if (member.kind === "field") return member.name;
  const name = member.isConstructor ? `new ${member.owner.name}` : member.name;
  return `${name}(${member.parameters.map((type) => typeText(type)).join(", ")})`;
}

function isPublic(plan: Plan, member: Member): boolean {
  const isVisible = [member, ...withOuterClasses(member.owner)].every((one) => one.isPublic || one.isProtected);
  return isVisible && plan.units.get(member.owner.unit!)!.origin !== "sourcePath";
}
