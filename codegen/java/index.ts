// The Java front end: load and type, plan, translate, print, and lower with the pass.
import { hasErrors } from "../diagnostic";
import { withTempFolder } from "../files/tempFolder";
import type { Conversion, ConvertOptions } from "./api";
import { convertedClasses, mainClassOf, spellingOf } from "./exports";
import { Library } from "./library/index";
import { load } from "./load";
import { type EmittedModule, lowerModules } from "./lower";
import { Plan } from "./plan/plan";
import { printModule } from "./print/index";
import { causesOf, diagnosticsOf, mistakesIn, problemsIn } from "./report";
import type { Gap, Warning } from "./translate/gaps";
import { translateModule } from "./translate/index";

export type * from "./api";

/** Converts Java to lowered TypeScript. Writes nothing outside a temporary folder. */
export async function convertJava(options: ConvertOptions): Promise<Conversion> {
  const { partial = false, resourcesModule } = options;
  const loaded = load(options);
  const { program, units } = loaded;
  const isInvalid = program.units.some((unit) => mistakesIn(unit, partial).length > 0);
  const plan = new Plan(program, new Library(), isInvalid ? new Map() : units);
  const gaps: Gap[] = [];
  const warnings: Warning[] = [];
  const modules = [...plan.units].map(([unit, { path }]): EmittedModule => {
    const module = translateModule(plan, unit, resourcesModule);
    gaps.push(...module.gaps);
    warnings.push(...module.warnings);
    return { path, unit, printed: printModule(module.items, unit) };
  });
  const errors = partial
    ? program.units.flatMap((unit) => mistakesIn(unit, true))
    : [...program.units.flatMap(problemsIn), ...gaps.map(({ problem }) => problem)];
  const found = diagnosticsOf(program.units, [...errors, ...warnings]);
  const classes = convertedClasses(plan, loaded);
  const conversion = { files: [], diagnostics: found, causes: causesOf(gaps), classes, spelling: spellingOf(plan) };
  if (hasErrors(found)) return conversion;

  const { files, diagnostics } = await withTempFolder((folder) => lowerModules(folder, modules, options));
  return {
    ...conversion,
    files: hasErrors(diagnostics) ? [] : files,
    diagnostics: [...found, ...diagnostics],
    main: "entry" in options ? mainClassOf(classes, loaded) : undefined,
  };
}
