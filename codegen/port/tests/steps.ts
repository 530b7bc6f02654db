// What a test class does around its tests, as statements of its Jest file.
import {
  annotationsOf,
  type ClassSymbol,
  type FieldSymbol,
  isClass,
  type MethodSymbol,
  missingSupertype,
  type Type,
  typeText,
} from "../../java/types/index";
import { enumNameOf, JUNIT4, JUPITER, Unsupported } from "./annotations";
import { annotatedFields, inheritedAnnotation, lifecycleOf, visibleMethods } from "./discovery";
import type { Linker } from "./linker";
import { argumentOf } from "./sources";

const TEMP_DIR = `${JUPITER}io.TempDir`;
const MOMENTS = [
  ["Before", "All"],
  ["Before", "Each"],
  ["After", "Each"],
  ["After", "All"],
] as const;

export function stepsOf(symbol: ClassSymbol, linker: Linker): string[] {
  const sharesInstance = enumNameOf(inheritedAnnotation(symbol, `${JUPITER}TestInstance`)) === "PER_CLASS";
  return [
    ...(sharesInstance ? ["tests.sharesInstance = true;"] : []),
    ...annotatedFields(symbol, TEMP_DIR).map((field) => {
      const step = field.isStatic ? "beforeAll.push(()" : "beforeEach.push((it)";
      return `tests.${step} => (${linker.field(field, "it")} = ${temporaryFolder(field.type, linker)}));`;
    }),
    ...annotatedFields(symbol, `${JUNIT4}Rule`).map((field) => rule(field, symbol, linker)),
    ...MOMENTS.flatMap(([when, scope]) =>
      lifecycleOf(symbol, when, scope).map((step) => {
        const [parameter, instance] = scope === "All" ? ["", "tests.instance"] : ["it", "it"];
        const call = linker.call(step, instance, argumentsOf(step, linker));
        return `tests.${when.toLowerCase()}${scope}.push((${parameter}) => ${call});`;
      }),
    ),
  ];
}

/** What JUnit would pass to a test, a step or a constructor. */
export function argumentsOf(method: MethodSymbol, linker: Linker, hasRow = false): string[] {
  return method.parameters.map((type, index) => {
    const annotations = annotationsOf(method.parameterSymbols[index]);
    if (annotations.some(({ name }) => name === TEMP_DIR)) return temporaryFolder(type, linker);
    const refused = annotations.find(({ name }) => name.startsWith(JUNIT4));
    if (refused) throw new Unsupported(`@${refused.name} is not supported`);
    if (type.kind === "error") throw new Unsupported(`${typeText(type, "qualified")} is missing`);
    if (!hasRow) throw new Unsupported(`a parameter of type ${typeText(type, "qualified")} is not supported`);
    return argumentOf(type, index, linker);
  });
}

function rule(field: FieldSymbol, testClass: ClassSymbol, linker: Linker): string {
  const { type } = field;
  const methods = type.kind === "class" && !missingSupertype(type.symbol) ? visibleMethods(type.symbol) : [];
  const apply = methods.find(({ name, parameters }) => name === "apply" && parameters.length === 2);
  if (!apply) throw new Unsupported(`the rule ${typeText(type, "qualified")} is not supported`);
  const statement = linker.classValue(linker.findClass(`${JUNIT4}runners.model.Statement`).rawType);
  const [describe] = linker.findClass(`${JUNIT4}runner.Description`).constructors;
  const applied = linker.call(apply, linker.field(field, "it"), [
    `${linker.runtime("implement")}<${statement}>(${statement}, { evaluate: rest })`,
    linker.construct(describe, [JSON.stringify(testClass.binaryName), "name"]),
  ]);
  return `tests.rules.push((it, rest, name) => () => ${applied}.evaluate());`;
}

function temporaryFolder(type: Type, linker: Linker): string {
  const folder = "tests.temporaryFolder()";
  if (isClass(type, "java.io.File")) return `new ${linker.runtime("java")}.io.File(${folder})`;
  return `${linker.runtime("java")}.nio.file.Paths.get(${folder})`;
}
