// What a caller needs to know of the converted classes, in order to write code that uses them.
import { basename } from "node:path";
import type { ConvertedClass, MainClass, Spelling } from "./api";
import type { Loaded } from "./load";
import { isMain, isSource, withOuterClasses } from "./plan/classes";
import { classNames } from "./plan/classNames";
import { hasLookAlikes, signatureOf } from "./plan/constructorOverloads";
import { isReified } from "./plan/interfaces";
import { memberNames } from "./plan/memberNames";
import type { Plan } from "./plan/plan";
import { keepsOuter } from "./plan/surroundings";
import type { ClassSymbol } from "./types/index";
import { methodsNamed } from "./types/relations/members";

type Startable = ConvertedClass & Pick<MainClass, "method">;

export function convertedClasses(plan: Plan, { units }: Loaded): Startable[] {
  return plan.classes
    .filter((symbol) => !withOuterClasses(symbol).some(({ isLocal }) => isLocal))
    .map((symbol) => ({
      symbol,
      javaName: symbol.binaryName,
      path: units.get(symbol.unit!)!.path,
      exportName: classNames(plan).get(symbol)!,
      isValue: isReified(plan, symbol),
      isPublic: withOuterClasses(symbol).every(({ isPublic }) => isPublic),
      origin: units.get(symbol.unit!)!.origin,
      method: mainMethodOf(plan, symbol),
    }));
}

/** JLS 12.1.4: `main(String[])` comes before `main()`. One that is not static needs an instance. */
function mainMethodOf(plan: Plan, symbol: ClassSymbol): MainClass["method"] {
  const candidates = methodsNamed(symbol, "main").filter((one) => isMain(one) && isSource(one.owner));
  const main = candidates.find(({ parameters }) => parameters.length > 0) ?? candidates[0];
  const canCreate =
    !symbol.isAbstract && symbol.constructors.some((one) => !one.isPrivate && one.parameters.length === 0);
  if (!main || (!main.isStatic && !canCreate)) return undefined;
  return { name: memberNames(plan).of(main), isStatic: main.isStatic, takesArguments: main.parameters.length > 0 };
}

/** The class named like the first file, or else its first class with a `main`. */
export function mainClassOf(classes: readonly Startable[], { program }: Loaded): MainClass | undefined {
  const [unit] = program.units;
  const runnable = classes.filter(({ symbol, method }) => symbol.unit === unit && !symbol.outer && method);
  return runnable.find(({ symbol }) => `${symbol.name}.java` === basename(unit.source.path)) ?? runnable[0];
}

export function spellingOf(plan: Plan): Spelling {
  return {
    construct(constructor, classValue, args, outer, runtime) {
      const signature = JSON.stringify(signatureOf(constructor));
      const own = hasLookAlikes(plan, constructor)
        ? [`${runtime("overload")}(${[signature, ...args].join(", ")})`]
        : args;
      return `new ${classValue}(${(keepsOuter(plan, constructor.owner) ? [outer!, ...own] : own).join(", ")})`;
    },
    call(method, target, args) {
      const name = isSource(method.owner) ? memberNames(plan).of(method) : method.name;
      return `${target}.${name}(${args.join(", ")})`;
    },
    field(field, target) {
      return `${target}.${memberNames(plan).facadeOf(field) ?? memberNames(plan).of(field)}`;
    },
  };
}
