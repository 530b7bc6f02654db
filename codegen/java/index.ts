// The Java front end: load and type, plan, translate, print, and lower with the pass.
import { hasErrors } from "../diagnostic";
import { withTempFolder } from "../files/tempFolder";
import type { Conversion, ConvertOptions } from "./api";
import { classPatterns } from "./classPath/patterns";
import { emit } from "./emit";
import { convertedClasses, mainClassOf, spellingOf } from "./exports";
import { load } from "./load";
import { lowerModules } from "./lower";
import { canRun } from "./plan/callable";
import { rewrittenCode } from "./processors";
import {
  causesOf,
  diagnosticsOf,
  mayBeOurFault,
  mistakesIn,
  problemsIn,
  stubWarnings,
  uncheckedCauses,
} from "./report";
import { Stubs } from "./stubs";
import { holderOf } from "./translate/gaps";
import type { JavaProblem } from "./types/index";

export type * from "./api";

/** A stub can bring up another fault, but a fault that no few stubs get round is everywhere. */
const MOST_ROUNDS = 12;

/** Converts Java to lowered TypeScript. Writes nothing outside a temporary folder. */
export async function convertJava(options: ConvertOptions): Promise<Conversion> {
  const stubs = new Stubs();
  for (let round = 1; ; round++) {
    const { conversion, faults } = await convertWith(stubs, options);
    if (!options.partial || round === MOST_ROUNDS || !stubs.add(faults)) return conversion;
  }
}

/** One conversion, and the faults in it that stubs might get round. */
async function convertWith(
  stubs: Stubs,
  options: ConvertOptions,
): Promise<{ conversion: Conversion; faults: readonly JavaProblem[] }> {
  const { partial = false, resourcesModule } = options;
  const loaded = load(options, stubs);
  const { program } = loaded;
  const rewritten = rewrittenCode(program.units);
  const mistakes = rewritten.length > 0 ? rewritten : program.units.flatMap((unit) => mistakesIn(unit, partial));
  const valid = mistakes.length > 0 ? { ...loaded, units: new Map() } : loaded;
  const { plan, modules, warnings, crashes, ...emitted } = emit(valid, resourcesModule, {
    isProgram: "entry" in options,
    isKept: classPatterns(options.reflect).test,
  });
  const matters = ({ code, node }: JavaProblem): boolean =>
    code === "invalid-java" || code === "internal" || canRun(plan, node);
  const gaps = crashes.length > 0 ? [] : emitted.gaps.filter(({ problem }) => matters(problem));
  const blocking =
    partial || crashes.length + rewritten.length > 0 ? [] : program.units.flatMap(problemsIn).filter(matters);
  const errors = [...mistakes, ...crashes, ...blocking, ...(partial ? [] : gaps.map(({ problem }) => problem))];
  const found = [
    ...diagnosticsOf(program.units, [...errors, ...warnings]),
    ...(partial ? stubWarnings(gaps, stubs) : []),
  ];
  const classes = crashes.length > 0 ? [] : convertedClasses(plan, loaded);
  const conversion = {
    files: [],
    diagnostics: found,
    causes: causesOf(plan, gaps, stubs),
    classes,
    spelling: spellingOf(plan),
    resourceFolders: loaded.resourceFolders,
    namedApart: loaded.namedApart,
  };
  // A step that all files share has failed, and leaving them all out would be no conversion.
  const isEverywhere = modules.length === 0 && crashes.length > 1 && crashes.every(({ node }) => !node.parent);
  if (rewritten.length > 0 || isEverywhere) return { conversion, faults: [] };
  if (hasErrors(found)) return { conversion, faults: errors.every((one) => mayBeOurFault(one, loaded)) ? errors : [] };

  const { files, refusals, typeErrors } = await withTempFolder((folder) => lowerModules(folder, modules, options));
  // Only code can throw, so an error in a declaration's types is left to its warning.
  const inCode = typeErrors.filter(({ node }) => holderOf(node) && !stubs.has(holderOf(node)!));
  const unchecked = typeErrors.map((one) => ({ ...one, message: `${one.message}, so its module is left unchecked` }));
  return {
    conversion: {
      ...conversion,
      files: refusals.length > 0 ? [] : files,
      diagnostics: [...found, ...diagnosticsOf(program.units, [...refusals, ...unchecked])],
      causes: [...conversion.causes, ...uncheckedCauses(unchecked)],
      main: "entry" in options ? mainClassOf(classes, loaded) : undefined,
    },
    faults: refusals.every((one) => mayBeOurFault(one, loaded)) ? [...refusals, ...inCode] : [],
  };
}
