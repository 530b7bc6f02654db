// Plans, translates and prints a typed program.
import { Library } from "./library/index";
import type { Loaded } from "./load";
import type { EmittedModule } from "./lower";
import { codeAround } from "./plan/callGraph";
import type { Code } from "./plan/classes";
import { layoutOf } from "./plan/layout";
import { Plan, type PlanSettings } from "./plan/plan";
import { printModule } from "./print/index";
import { surviving } from "./syntax/crash";
import type { Gap, Warning } from "./translate/gaps";
import { translateModule } from "./translate/index";
import { tablesModules } from "./translate/reflection";
import type { JavaProblem } from "./types/index";

export interface Emitted {
  readonly plan: Plan;
  readonly modules: readonly EmittedModule[];
  readonly gaps: readonly Gap[];
  readonly warnings: readonly Warning[];
  /** Each has cost a whole module. */
  readonly crashes: readonly JavaProblem[];
}

/** Only translating finds every gap. If one is in code that would run as its module loads, that code must wait. */
export function emit(loaded: Loaded, resourcesModule: string | undefined, settings: PlanSettings): Emitted {
  const plan = new Plan(loaded.program, new Library(), loaded.units, settings);
  const gaps: Gap[] = [];
  const warnings: Warning[] = [];
  const crashes: JavaProblem[] = [];
  const modules = [...plan.units].flatMap(([unit, { path }]): EmittedModule[] => {
    const printed = surviving(unit, crashes, () => {
      const module = translateModule(plan, unit, resourcesModule);
      gaps.push(...module.gaps);
      warnings.push(...module.warnings);
      return printModule(module.items, unit);
    });
    return printed ? [{ path, unit, printed }] : [];
  });
  for (const { path, unit, items } of crashes.length > 0 ? [] : tablesModules(plan))
    modules.push({ path, unit, printed: printModule(items, unit) });
  const failing = new Set<Code>(gaps.flatMap(({ problem }) => codeAround(problem.node) ?? []));
  if (crashes.length > 0 || ![...failing].some((code) => layoutOf(plan).runsAtLoad(code)))
    return { plan, modules, gaps, warnings, crashes };
  return emit(loaded, resourcesModule, { ...settings, failing: new Set([...plan.failing, ...failing]) });
}
